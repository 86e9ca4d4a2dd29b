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

// Ranks for an alphabet whose symbols all differ in their low four bits, as those of DNA do. One
// vector instruction then looks them up.
class SmallAlphabet {
 public:
  // Returns false if `text` is not over such an alphabet.
  bool learn(Bytes text) {
    if (kByteLanes < 16) return false;
    constexpr std::size_t kStride = 4 * kByteLanes;
    // An entry that is still free holds a symbol that cannot land on it.
    for (std::size_t k = 0; k < symbols_.size(); ++k)
      symbols_[k] = static_cast<std::uint8_t>(k + 1);
    ByteVector known = table(symbols_);
    for (std::size_t i = 0; i < text.size(); i += kStride) {
      if (i + kStride <= text.size()) {
        ByteVector strange = splat(0);
        for (std::size_t k = 0; k < kStride; k += kByteLanes) {
          const ByteVector some = load_bytes(&text[i + k]);
          strange = hn::Or(strange, hn::Xor(some, look_up(known, some)));
        }
        if (hn::AllTrue(ByteTag(), hn::Eq(strange, splat(0)))) continue;
      }
      for (const std::uint8_t symbol : text.subspan(i, std::min(kStride, text.size() - i))) {
        if (symbols_[symbol % 16] == symbol) continue;
        if (is_taken(symbol % 16)) return false;
        symbols_[symbol % 16] = symbol;
      }
      known = table(symbols_);
    }
    rank_symbols();
    return true;
  }

  [[nodiscard]] unsigned largest_rank() const { return largest_rank_; }
  [[nodiscard]] std::uint8_t least_symbol() const { return least_symbol_; }
  [[nodiscard]] HWY_INLINE ByteVector rank(ByteVector symbols) const {
    return look_up(table(ranks_), symbols);
  }

 private:
  using Table = std::array<std::uint8_t, 16>;

  static HWY_INLINE ByteVector table(const Table& entries) {
    return hn::LoadDup128(ByteTag(), entries.data());
  }
  static HWY_INLINE ByteVector look_up(ByteVector entries, ByteVector symbols) {
    return hn::TableLookupBytes(entries, hn::And(symbols, splat(15)));
  }

  [[nodiscard]] bool is_taken(std::size_t k) const { return symbols_[k] % 16 == k; }

  void rank_symbols() {
    for (std::size_t k = 0; k < symbols_.size(); ++k) {
      if (!is_taken(k)) continue;
      for (std::size_t other = 0; other < symbols_.size(); ++other) {
        if (is_taken(other) && symbols_[other] < symbols_[k]) ++ranks_[k];
      }
      if (ranks_[k] == 0) least_symbol_ = symbols_[k];
      largest_rank_ = std::max<unsigned>(largest_rank_, ranks_[k]);
    }
  }

  alignas(16) Table symbols_{};
  alignas(16) Table ranks_{};
  unsigned largest_rank_ = 0;
  std::uint8_t least_symbol_ = 0;
};

// The bits in which the symbols of `text` differ.
inline unsigned varying_bits(Bytes text) {
  ByteVector any = splat(0);
  std::size_t i = 0;
  for (; i + kByteLanes <= text.size(); i += kByteLanes) {
    any = hn::Or(any, hn::Xor(splat(text[0]), load_bytes(&text[i])));
  }
  std::array<std::uint8_t, kByteLanes> lanes{};
  hn::StoreU(any, ByteTag(), lanes.data());
  unsigned varying = 0;
  for (const std::uint8_t lane : lanes) varying |= lane;
  for (; i < text.size(); ++i) varying |= static_cast<unsigned>(text[0] ^ text[i]);
  return varying;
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
