#include "lib/core/lce.hpp"

#include <hwy/foreach_target.h>

#include "lib/core/masks-inl.hpp"
#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

// False on the scalar target, which compares 64-bit words instead.
constexpr bool kHasVectors = kByteLanes > 1;

std::size_t prefix_kernel(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit) {
  std::size_t k = 0;
  for (; kHasVectors && k + 64 <= limit; k += 64) {
    const std::uint64_t equal = equal_bits(a + k, b + k);
    if (equal != UINT64_MAX) return k + static_cast<std::size_t>(std::countr_one(equal));
  }
  while (k + 8 <= limit && load_word(a + k) == load_word(b + k)) k += 8;
  while (k < limit && a[k] == b[k]) ++k;
  return k;
}

std::size_t suffix_kernel(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit) {
  std::size_t k = 0;
  for (; kHasVectors && k + 64 <= limit; k += 64) {
    const std::uint64_t equal = equal_bits(a - k - 64, b - k - 64);
    if (equal != UINT64_MAX) return k + static_cast<std::size_t>(std::countl_one(equal));
  }
  while (k + 8 <= limit && load_word(a - k - 8) == load_word(b - k - 8)) k += 8;
  while (k < limit && *(a - k - 1) == *(b - k - 1)) ++k;
  return k;
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon {

std::size_t scan_common_prefix(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit) {
  return LYNDON_DISPATCH(prefix_kernel)(a, b, limit);
}

std::size_t scan_common_suffix(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit) {
  return LYNDON_DISPATCH(suffix_kernel)(a, b, limit);
}

}  // namespace lyndon
#endif
