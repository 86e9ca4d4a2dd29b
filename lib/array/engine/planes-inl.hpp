// From bytes to bit planes and back. Included once for each Highway target.
//
// A word of a plane holds one bit of each of 64 positions, the last position in the lowest bit.
// Planes are stored for the vector code: kWordLanes words apart, one for each segment.
#if defined(LYNDON_ENGINE_PLANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LYNDON_ENGINE_PLANES_INL
#undef LYNDON_ENGINE_PLANES_INL
#else
#define LYNDON_ENGINE_PLANES_INL
#endif

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "array/engine/alphabet-inl.hpp"
#include "core/masks-inl.hpp"
#include "core/ranked.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

// A near length less one has this many bits.
inline constexpr std::size_t kLengthPlanes = 5;

HWY_INLINE WordVector load_words(const std::uint64_t* planes, std::size_t plane) {
  return hn::Load(WordTag(), planes + plane * kWordLanes);
}

HWY_INLINE void store_words(WordVector words, std::uint64_t* planes, std::size_t plane) {
  hn::Store(words, WordTag(), planes + plane * kWordLanes);
}

HWY_INLINE std::uint64_t* align_to_line(std::uint64_t* words) {
  return words + (-reinterpret_cast<std::uintptr_t>(words) % 64) / sizeof *words;
}

HWY_INLINE ByteVector reverse_bytes(ByteVector bytes) {
#if HWY_TARGET == HWY_SCALAR
  return bytes;
#else
  alignas(16) static constexpr std::uint8_t kWithinWords[16] = {7,  6,  5,  4,  3,  2,  1, 0,
                                                                15, 14, 13, 12, 11, 10, 9, 8};
  const ByteVector swapped = hn::TableLookupBytes(bytes, hn::LoadDup128(ByteTag(), kWithinWords));
  return hn::BitCast(ByteTag(), hn::Reverse(WordTag(), hn::BitCast(WordTag(), swapped)));
#endif
}

// The planes of the first `size` symbols of a text: of their ranks if the alphabet is small, else
// of the bits that vary. Past the end of the text every plane is 0, no greater than any symbol.
class BitPlanes {
 public:
  BitPlanes(Bytes text, std::size_t size)
      : text_(text.first(std::min(size, text.size()))), ranked_(alphabet_.learn(text_)) {
    unsigned bits =
        ranked_ ? (1U << std::bit_width(alphabet_.largest_rank())) - 1 : varying_bits(text_);
    for (bits = std::max(bits, 1U); bits != 0; bits &= bits - 1) {
      bits_[count_++] = static_cast<std::uint8_t>(bits & -bits);
    }
  }

  [[nodiscard]] std::size_t count() const { return count_; }

  // Writes all planes, lowest first, of each of `words` words from `first` on.
  void split(std::size_t first, std::size_t words, std::uint64_t* HWY_RESTRICT out) const {
    for (std::size_t i = 64 * first; i < 64 * (first + words); i += 64) {
      if (i + 64 <= text_.size()) {
        split_word(&text_[i], out);
      } else {
        std::array<std::uint8_t, 64> padded{};
        if (ranked_) padded.fill(alphabet_.least_symbol());
        if (i < text_.size()) std::memcpy(padded.data(), &text_[i], text_.size() - i);
        split_word(padded.data(), out);
      }
      out += count_ * kWordLanes;
    }
  }

 private:
  HWY_INLINE void split_word(const std::uint8_t* symbols, std::uint64_t* HWY_RESTRICT out) const {
    ByteVector reversed[64 / kByteLanes];
    for (std::size_t k = 0; k < 64; k += kByteLanes) {
      const ByteVector some = load_bytes(symbols + 64 - kByteLanes - k);
      reversed[k / kByteLanes] = reverse_bytes(ranked_ ? alphabet_.rank(some) : some);
    }
    for (std::size_t plane = 0; plane < count_; ++plane) {
      std::uint64_t word = 0;
      for (std::size_t k = 0; k < 64; k += kByteLanes) {
        word |= to_bits(hn::TestBit(reversed[k / kByteLanes], splat(bits_[plane]))) << k;
      }
      out[plane * kWordLanes] = word;
    }
  }

  Bytes text_;
  SmallAlphabet alphabet_;
  bool ranked_;
  std::array<std::uint8_t, 8> bits_{};
  std::size_t count_ = 0;
};

// Asks for the cache lines of 64 lengths, so that they arrive while those are computed.
template <class Index>
HWY_INLINE void prefetch_lengths(Index* out, std::size_t first, std::size_t size) {
  if (first + 64 > size) return;
  for (std::size_t k = 0; k < 64; k += 64 / sizeof(Index)) __builtin_prefetch(out + first + k, 1);
}

// Writes the 64 lengths, or the first `room`, whose planes (of the length less one) are given.
template <class Index>
HWY_INLINE void join_lengths(const std::uint64_t* planes, Index* HWY_RESTRICT out,
                             std::size_t room) {
  HWY_ALIGN std::uint8_t lengths[64];
  for (std::size_t k = 0; k < 64; k += kByteLanes) {
    ByteVector sum = splat(1);
    for (std::size_t plane = 0; plane < kLengthPlanes; ++plane) {
      const std::uint64_t bits = planes[plane * kWordLanes] >> k;
      const auto set = hn::LoadMaskBits(ByteTag(), reinterpret_cast<const std::uint8_t*>(&bits));
      sum = hn::Add(sum, hn::IfThenElseZero(set, splat(static_cast<std::uint8_t>(1U << plane))));
    }
    hn::Store(reverse_bytes(sum), ByteTag(), lengths + 64 - kByteLanes - k);
  }
  if constexpr (sizeof(Index) == 4) {
    if (room >= 64) {
      const hn::CappedTag<Index, 16> wide;
      const hn::Rebind<std::uint8_t, decltype(wide)> narrow;
      for (std::size_t k = 0; k < 64; k += hn::Lanes(wide)) {
        hn::StoreU(hn::PromoteTo(wide, hn::Load(narrow, lengths + k)), wide, out + k);
      }
      return;
    }
  }
  std::copy_n(lengths, std::min<std::size_t>(room, 64), out);
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
