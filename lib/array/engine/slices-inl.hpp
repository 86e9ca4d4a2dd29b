// Converts a block of text to the bit-sliced form on which the near pass works, and converts the
// resulting lengths of Lyndon words back to bytes. Included once for each Highway target.
//
// The block is cut into equal segments, one for each bit of a vector. Row r consists of position r
// of every segment. A plane holds one bit of every symbol, or of every length, as one vector for
// each row. near_pass.cpp has a picture.
//
// Each conversion transposes a bit matrix in two steps. One step exchanges bits among eight
// vectors, and the other exchanges bytes among sixteen vectors. A byte shuffle stays within each 16
// bytes of a vector, and such a group of 16 bytes is called a part here.
#if defined(LYNDON_ENGINE_SLICES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LYNDON_ENGINE_SLICES_INL
#undef LYNDON_ENGINE_SLICES_INL
#else
#define LYNDON_ENGINE_SLICES_INL
#endif

#include <algorithm>
#include <bit>
#include <cstring>

#include "lib/array/engine/outline.hpp"
#include "lib/core/masks-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

// The number of segments: one for each bit of a vector. Bit 0 is the block's last segment, so that
// an addition in start_rows (near_pass.cpp) carries from later segments to earlier ones.
inline constexpr std::size_t kSegments = 64 * kWordLanes;
// The size of a part, in bytes. On the scalar target, a whole vector has only 8 bytes.
inline constexpr std::size_t kPart = kByteLanes > 1 ? 16 : 8;
inline constexpr std::size_t kParts = 8 * kWordLanes / kPart;
inline constexpr std::size_t kLengthPlanes = 6;  // a length up to kNear + 1 fits this many bits

// How many consecutive parts are loaded from each segment, or stored to it, at a time. Together
// they fill one cache line, so each line is read or written only once.
inline constexpr std::size_t kStrip = 64 / kPart;

// Loads a vector whose part k comes from the address first + k * step.
template <class Tag = WordTag>
HWY_INLINE hn::Vec<Tag> load_parts(const std::uint8_t* first,
                                   [[maybe_unused]] std::ptrdiff_t step) {
#if HWY_TARGET != HWY_SCALAR
  if constexpr (constexpr std::ptrdiff_t kHalf = 4 * hn::MaxLanes(Tag()) / kPart; kHalf > 0) {
    return hn::Combine(Tag(), load_parts<hn::Half<Tag>>(first + kHalf * step, step),
                       load_parts<hn::Half<Tag>>(first, step));
  }
#endif
  return hn::LoadU(Tag(), reinterpret_cast<const std::uint64_t*>(first));
}

// Stores the parts of `v` in reverse order, `step` bytes apart: the last part goes to `first`.
template <class Tag = WordTag>
HWY_INLINE void store_parts(hn::Vec<Tag> v, std::uint8_t* first,
                            [[maybe_unused]] std::size_t step) {
#if HWY_TARGET != HWY_SCALAR
  if constexpr (constexpr std::size_t kHalf = 4 * hn::MaxLanes(Tag()) / kPart; kHalf > 0) {
    store_parts<hn::Half<Tag>>(hn::UpperHalf(hn::Half<Tag>(), v), first, step);
    return store_parts<hn::Half<Tag>>(hn::LowerHalf(v), first + kHalf * step, step);
  }
#endif
  hn::StoreU(v, Tag(), reinterpret_cast<std::uint64_t*>(first));
}

// Tests the 64 bytes at `from`, with a `test` that takes a vector and returns a mask. Bit 63 - k of
// the result is for byte k.
template <class Test>
HWY_INLINE std::uint64_t bits_from_the_top(const std::uint8_t* from, const Test& test) {
  std::uint64_t bits = 0;
  for (std::size_t k = 0; k < 64; k += kByteLanes) {
#if HWY_TARGET == HWY_SCALAR
    const ByteVector turned = load_bytes(from + (k ^ 7));
#else
    alignas(16) static constexpr std::uint8_t kWithinWords[16] = {7,  6,  5,  4,  3,  2,  1, 0,
                                                                  15, 14, 13, 12, 11, 10, 9, 8};
    const ByteVector turned =
        hn::TableLookupBytes(load_bytes(from + k), hn::LoadDup128(ByteTag(), kWithinWords));
#endif
    bits |= to_bits(test(turned)) << k;
  }
  return __builtin_bswap64(bits);
}

// One step of a bit transposition. For each bit index i with (i & kBit) == 0, swaps bit i + kBit of
// `low` with bit i of `high`.
template <int kBit>
HWY_INLINE void swap_bits(WordVector& low, WordVector& high) {
  const WordVector others = hn::Set(WordTag(), UINT64_MAX / ((std::uint64_t{1} << kBit) + 1));
  const WordVector change = hn::And(hn::Xor(hn::ShiftRight<kBit>(low), high), others);
  high = hn::Xor(high, change);
  low = hn::Xor(low, hn::ShiftLeft<kBit>(change));
}

// Transposes 8 by 8 matrices whose elements have kBits bits: in each group of eight elements,
// element j of v[k] becomes element k of v[j].
template <int kBits>
HWY_INLINE void transpose_eight(WordVector* v) {
  for (const std::size_t k : {0U, 2U, 4U, 6U}) swap_bits<kBits>(v[k], v[k + 1]);
  for (const std::size_t k : {0U, 1U, 4U, 5U}) swap_bits<2 * kBits>(v[k], v[k + 2]);
  for (const std::size_t k : {0U, 1U, 2U, 3U}) swap_bits<4 * kBits>(v[k], v[k + 4]);
}

#if HWY_TARGET != HWY_SCALAR
// Within each part, interleaves the lanes of `a` and `b`, taken as type Lane. `a` gets the lower
// half of the result, and `b` the upper half.
template <class Lane>
HWY_INLINE void zip(WordVector& a, WordVector& b) {
  const hn::Repartition<Lane, WordTag> tag;
  const auto first = hn::BitCast(tag, a);
  const auto second = hn::BitCast(tag, b);
  a = hn::BitCast(WordTag(), hn::InterleaveLower(tag, first, second));
  b = hn::BitCast(WordTag(), hn::InterleaveUpper(tag, first, second));
}
#endif

// Transposes a matrix of bytes in each part: byte j of in[k] becomes byte k of out[j * step].
HWY_INLINE void transpose_bytes(const WordVector* HWY_RESTRICT in, WordVector* HWY_RESTRICT out,
                                std::ptrdiff_t step) {
  WordVector halves[2][8];  // eight vectors at a time fit the registers
#if HWY_TARGET == HWY_SCALAR
  std::copy_n(in, 8, halves[0]);
  transpose_eight<8>(halves[0]);
  for (std::ptrdiff_t k = 0; k < 8; ++k) out[k * step] = halves[0][k];
#else
  for (WordVector* const v : halves) {
    for (std::size_t k = 0; k < 8; ++k) v[k] = *in++;
    for (const std::size_t k : {0U, 2U, 4U, 6U}) zip<std::uint8_t>(v[k], v[k + 1]);
    for (const std::size_t k : {0U, 1U, 4U, 5U}) zip<std::uint16_t>(v[k], v[k + 2]);
    for (const std::size_t k : {0U, 1U, 2U, 3U}) zip<std::uint32_t>(v[k], v[k + 4]);
  }
  // Each round of zips has split the bytes by one bit of their index j, from the highest bit down.
  // So the vectors are now in bit-reversed order of j.
  for (std::ptrdiff_t j = 0; const std::size_t k : {0U, 4U, 2U, 6U, 1U, 5U, 3U, 7U}) {
    zip<std::uint64_t>(halves[0][k], halves[1][k]);
    out[j++ * step] = halves[0][k];
    out[j++ * step] = halves[1][k];
  }
#endif
}

// A string of symbols with `bits` bits each. Symbols of 8 bits go to ascending addresses from
// `first`. Symbols of 1 or 2 bits go to descending addresses, as in engine::Packed (keys.hpp).
struct BitString {
  const std::uint8_t* first;
  std::size_t bits;
  unsigned varying;  // a mask of the bits in which symbols differ; each of them gets a plane
};

// Bit-slices `text`, whose segments have `rows` symbols each, a multiple of 16. Writes a plane for
// each varying bit, the least significant first, `stride` vectors apart. The near pass looks kNear
// symbols ahead, so each plane gets rows + kNear rows. The text is read in whole parts, so up to
// one more part is read for each segment, and the rows of those symbols are written too.
inline HWY_NOINLINE void slice(const BitString text, std::size_t rows, std::size_t stride,
                               WordVector* HWY_RESTRICT planes) {
  const int shift = std::countr_zero(8 / text.bits);  // log2 of the symbols in a byte
  const std::size_t parts = (((rows + engine::kNear) >> shift) + kPart - 1) / kPart;
  const std::ptrdiff_t direction = text.bits == 8 ? 1 : -1;
  // Which byte of a part, counted in the order of the text, has the lowest address.
  const std::size_t lowest = direction > 0 ? 0 : kPart - 1;
  const std::ptrdiff_t to_left = -direction * static_cast<std::ptrdiff_t>(rows >> shift);
  WordVector by_bit[kStrip][8][kPart];
  for (std::size_t first = 0; first < parts; first += kStrip) {
    const std::size_t count = std::min(kStrip, parts - first);
    for (std::size_t group = 0; group < kPart; ++group) {
      for (std::size_t part = 0; part < count; ++part) {
        const std::size_t byte =
            ((kSegments - 1 - 8 * group) * rows >> shift) + (first + part) * kPart + lowest;
        const std::uint8_t* const from = text.first + direction * static_cast<std::ptrdiff_t>(byte);
        WordVector v[8];
        for (std::ptrdiff_t k = 0; k < 8; ++k) {
          v[k] = load_parts(from + k * to_left, std::ptrdiff_t{8 * kPart} * to_left);
        }
        transpose_eight<1>(v);
        for (std::size_t bit = 0; bit < 8; ++bit) by_bit[part][bit][group] = v[bit];
      }
    }
    for (std::size_t part = 0; part < count; ++part) {
      for (std::size_t bit = 0; bit < 8; ++bit) {
        const unsigned own = 1U << (bit & (text.bits - 1));  // this bit's value within its symbol
        if ((text.varying & own) == 0) continue;
        const auto plane = static_cast<std::size_t>(std::popcount(text.varying & (own - 1)));
        const std::size_t row =
            (((first + part) * kPart + lowest) << shift) + ((7 - bit) >> (3 - shift));
        transpose_bytes(by_bit[part][bit], planes + plane * stride + row, direction * (1 << shift));
      }
    }
  }
}

// The bit-sliced lengths of kStrip * kPart rows. Entry [b][r] has bit b of the length at row r of
// each segment.
using LengthPlanes = WordVector[kLengthPlanes][kStrip * kPart];

// Turns count * kPart rows of `planes` back into one byte for each length. The bytes of the first
// segment go to `lengths`, and those of each further segment `rows` bytes later.
inline HWY_NOINLINE void unslice(const LengthPlanes& planes, std::size_t count, std::size_t rows,
                                 std::uint8_t* HWY_RESTRICT lengths) {
  WordVector by_group[kStrip][kPart][kLengthPlanes];
  for (std::size_t part = 0; part < count; ++part) {
    for (std::size_t bit = 0; bit < kLengthPlanes; ++bit) {
      transpose_bytes(&planes[bit][part * kPart], &by_group[part][0][bit], kLengthPlanes);
    }
  }
  for (std::size_t group = kPart; group-- > 0; lengths += 8 * rows) {
    for (std::size_t part = 0; part < count; ++part) {
      WordVector v[8];
      for (std::size_t k = 0; k < 8; ++k) {
        v[k] = k < kLengthPlanes ? by_group[part][group][k] : hn::Zero(WordTag());
      }
      transpose_eight<1>(v);
      for (std::size_t k = 0; k < 8; ++k) {
        store_parts(v[7 - k], lengths + k * rows + part * kPart, 8 * kPart * rows);
      }
    }
  }
}

// As `slice`, for a text so short that each segment has only one position. Row 0 of a plane then
// holds the bits of consecutive symbols, and row r is that string of bits shifted by r.
inline HWY_NOINLINE void slice_one_row(const BitString text, std::size_t stride,
                                       WordVector* planes) {
  std::uint64_t words[8][kWordLanes + 1];
  std::size_t count = 0;
  for (unsigned rest = text.varying; rest != 0; rest &= rest - 1, ++count) {
    const ByteVector bit = splat(static_cast<std::uint8_t>(rest & -rest));
    for (std::size_t w = 0; w <= kWordLanes; ++w) {
      words[count][w] = bits_from_the_top(text.first + kSegments - 64 * w,
                                          [&](ByteVector some) { return hn::TestBit(some, bit); });
    }
  }
  for (std::size_t p = 0; p < count; ++p, planes += stride) {
    const WordVector own = planes[0] = hn::LoadU(WordTag(), words[p] + 1);
    const WordVector right = hn::LoadU(WordTag(), words[p]);
#pragma GCC unroll 32
    for (int r = 1; r <= int{engine::kNear}; ++r) {
      planes[r] = hn::Or(hn::ShiftLeftSame(own, r), hn::ShiftRightSame(right, 64 - r));
    }
  }
}

inline HWY_NOINLINE void unslice_one_row(const LengthPlanes& planes, std::uint8_t* lengths) {
  WordVector v[8];
  for (std::size_t k = 0; k < 8; ++k) v[k] = k < kLengthPlanes ? planes[k][0] : hn::Zero(WordTag());
  transpose_eight<1>(v);
  transpose_eight<8>(v);
  // Each 64-bit lane of v[k] now holds eight lengths, one in each byte. They are the lengths whose
  // bits were in byte k of that lane in `planes`.
  for (std::size_t i = 0; i < kSegments / 8; ++i) {
    const std::uint64_t word =
        __builtin_bswap64(load_word(reinterpret_cast<const std::uint8_t*>(&v[i % 8]) + i / 8 * 8));
    std::memcpy(lengths + kSegments - 8 - 8 * i, &word, 8);
  }
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
