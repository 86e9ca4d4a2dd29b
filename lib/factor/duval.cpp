// The vectorized forms of leading_power, which is the inner step of Duval's algorithm.
//
// For bytes, suppose that the text starts with r copies of the symbol c. A later suffix can be
// smaller than the text only if it starts with r copies of c too, or if it starts with fewer copies
// (perhaps none) and then has a smaller symbol or ends. A vector scan skips to such suffixes, and
// only those are compared with the text.
#include "lib/factor/duval.hpp"

#include <hwy/foreach_target.h>

#include <bit>

#include "lib/core/lce.hpp"
#include "lib/core/masks-inl.hpp"
#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

// Skips the suffixes from `from` on that are surely greater than the text, and returns the first
// position that needs a comparison. The text starts with `copies` equal symbols.
HWY_INLINE std::size_t skip_greater(Bytes text, std::size_t from, std::size_t copies) {
  constexpr std::size_t kAhead = 2048;
  constexpr std::size_t kMostCopies = 32;
  const std::uint8_t first = text[0];
  copies = std::min(copies, kMostCopies);
  std::size_t j = from;
  for (; j + 64 <= text.size(); j += 64 - copies) {
    __builtin_prefetch(text.data() + std::min(j + kAhead, text.size()));
    // Bit k of `streak` ends up set if these 64 bytes have `copies` copies of `first` from j + k.
    std::uint64_t streak = equal_bits(&text[j], first);
    for (std::size_t seen = 1; seen < copies; seen *= 2) {
      streak &= streak >> std::min(seen, copies - seen);
    }
    const std::uint64_t found = streak | less_bits(&text[j], first);
    if (found != 0) {
      j += static_cast<std::size_t>(std::countr_zero(found));
      break;
    }
  }
  while (j < text.size() && text[j] > first) ++j;
  while (j > from && text[j - 1] == first) --j;
  return j;
}

// As skip_greater, for a text as short as a sequencing read, where the vector scan would stop too
// often. Compares the first eight bytes of each suffix as one number. The text has at least eight
// bytes.
HWY_INLINE std::size_t skip_by_keys(Bytes text, std::size_t j) {
  const auto key = [&](std::size_t i) { return __builtin_bswap64(load_word(&text[i])); };
  const std::uint64_t first = key(0);
  const std::size_t last = text.size() - 8;
  while (j < last && key(j) > first) ++j;
  while (j >= last && j < text.size() && key(last) << (8 * (j - last)) > first) ++j;
  return j;
}

LyndonPower power_kernel(Bytes text) {
  constexpr std::size_t kRead = 256;
  const std::size_t n = text.size();
  std::size_t copies = 0;
  // text[0, j) is a Lyndon word.
  for (std::size_t j = 1; j < n;) {
    if (n >= 8 && n <= kRead) j = skip_by_keys(text, j);
    if (j == n) break;
    const std::size_t lce = common_prefix(text.data(), &text[j], n - j);
    if (j + lce == n || text[j + lce] < text[lce]) return {j, j + lce};
    if (j == 1) copies = lce + 1;
    j += lce + 1;
    if (n > kRead) j = skip_greater(text, j, copies);
  }
  return {n, n};
}

// For symbols wider than a byte, this inlines the generic leading_power of duval.hpp, so that the
// compiler vectorizes it for each instruction set.
template <class Rank>
HWY_FLATTEN LyndonPower wide_power_kernel(Flipped<Rank> text) {
  return leading_power<Flipped<Rank>>(text);
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon {

LyndonPower leading_power(Bytes text) { return LYNDON_DISPATCH(power_kernel)(text); }

LyndonPower leading_power(Flipped<std::uint16_t> text) {
  return LYNDON_DISPATCH(wide_power_kernel<std::uint16_t>)(text);
}

LyndonPower leading_power(Flipped<std::uint32_t> text) {
  return LYNDON_DISPATCH(wide_power_kernel<std::uint32_t>)(text);
}

LyndonPower leading_power(Flipped<std::uint64_t> text) {
  return LYNDON_DISPATCH(wide_power_kernel<std::uint64_t>)(text);
}

}  // namespace lyndon
#endif
