// The vector types of the kernels, and comparisons of 64 bytes that give one bit for each byte.
// Included once for each Highway target.
#if defined(LYNDON_CORE_MASKS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LYNDON_CORE_MASKS_INL
#undef LYNDON_CORE_MASKS_INL
#else
#define LYNDON_CORE_MASKS_INL
#endif

#include <hwy/highway.h>

#include <cstddef>
#include <cstdint>

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using ByteTag = hn::CappedTag<std::uint8_t, 64>;
using WordTag = hn::CappedTag<std::uint64_t, 8>;
using ByteVector = hn::Vec<ByteTag>;
using WordVector = hn::Vec<WordTag>;

// The kernels keep vectors in arrays and class members, and take MaxLanes for the number of lanes.
// Scalable vectors (SVE, RVV) allow neither.
static_assert((HWY_TARGET & (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)) == 0,
              "vectors must have a fixed size; see highway.cmake");

inline constexpr std::size_t kByteLanes = hn::MaxLanes(ByteTag());
inline constexpr std::size_t kWordLanes = hn::MaxLanes(WordTag());

HWY_INLINE ByteVector load_bytes(const std::uint8_t* from) { return hn::LoadU(ByteTag(), from); }
HWY_INLINE ByteVector splat(std::uint8_t byte) { return hn::Set(ByteTag(), byte); }

// Bit k is lane k of `mask`.
HWY_INLINE std::uint64_t to_bits(hn::Mask<ByteTag> mask) {
  std::uint64_t bits = 0;
  hn::StoreMaskBits(ByteTag(), mask, reinterpret_cast<std::uint8_t*>(&bits));
  return bits;
}

// Bit k says that a[k] equals b[k], for k below 64.
HWY_INLINE std::uint64_t equal_bits(const std::uint8_t* a, const std::uint8_t* b) {
  std::uint64_t bits = 0;
  for (std::size_t k = 0; k < 64; k += kByteLanes) {
    bits |= to_bits(hn::Eq(load_bytes(a + k), load_bytes(b + k))) << k;
  }
  return bits;
}

// Bit k says that a[k] is `byte`.
HWY_INLINE std::uint64_t equal_bits(const std::uint8_t* a, std::uint8_t byte) {
  std::uint64_t bits = 0;
  for (std::size_t k = 0; k < 64; k += kByteLanes) {
    bits |= to_bits(hn::Eq(load_bytes(a + k), splat(byte))) << k;
  }
  return bits;
}

// Bit k says that a[k] is less than `byte`.
HWY_INLINE std::uint64_t less_bits(const std::uint8_t* a, std::uint8_t byte) {
  std::uint64_t bits = 0;
  for (std::size_t k = 0; k < 64; k += kByteLanes) {
    bits |= to_bits(hn::Lt(load_bytes(a + k), splat(byte))) << k;
  }
  return bits;
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
