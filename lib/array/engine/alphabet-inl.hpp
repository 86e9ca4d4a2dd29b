// Prepares a block of text for near_pass.cpp: if the block's alphabet is small, replaces each
// symbol by its rank in that alphabet, which has fewer bits. Included once for each Highway target.
#if defined(LYNDON_ENGINE_ALPHABET_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LYNDON_ENGINE_ALPHABET_INL
#undef LYNDON_ENGINE_ALPHABET_INL
#else
#define LYNDON_ENGINE_ALPHABET_INL
#endif

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>

#include "lib/array/engine/slices-inl.hpp"
#include "lib/core/masks-inl.hpp"
#include "lib/core/ranked.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

// The ranks of an alphabet whose symbols all differ in their low four bits, as those of DNA do.
// Those bits index a table of 16 entries, so one byte shuffle ranks a whole vector.
class SmallAlphabet {
 public:
  // Collects the symbols of `text`. Returns false if two of them share their low four bits, or if
  // the text is shorter than a vector.
  bool learn(Bytes text) {
    if (kByteLanes < 16 || text.size() < kByteLanes) return false;
    // Entry k is for the symbol whose low four bits are k. The entry starts as k + 1, which equals
    // no such symbol, so at first every symbol is found to be new.
    std::iota(symbols_.begin(), symbols_.end(), 1);
    const auto strangers = [&](const std::uint8_t* from) {
      return hn::Xor(load_bytes(from), look_up(table(symbols_), load_bytes(from)));
    };
    for (std::size_t i = 0; i < text.size();) {
      for (; i + 4 * kByteLanes <= text.size(); i += 4 * kByteLanes) {
        ByteVector any = splat(0);
        for (std::size_t k = 0; k < 4; ++k) any = hn::Or(any, strangers(&text[i + k * kByteLanes]));
        if (!hn::AllTrue(ByteTag(), hn::Eq(any, splat(0)))) break;
      }
      i = std::min(i, text.size() - kByteLanes);
      const std::uint64_t strange = to_bits(hn::Ne(strangers(&text[i]), splat(0)));
      if (strange == 0) {
        i += kByteLanes;
        continue;
      }
      const std::uint8_t symbol = text[i + static_cast<std::size_t>(std::countr_zero(strange))];
      if ((taken_ >> symbol % 16 & 1) != 0) return false;
      taken_ |= 1U << symbol % 16;
      symbols_[symbol % 16] = symbol;
    }
    for (unsigned rest = taken_; rest != 0; rest &= rest - 1) {
      const std::uint8_t symbol = symbols_[static_cast<std::size_t>(std::countr_zero(rest))];
      for (std::size_t k = 0; k < 16; ++k) ranks_[k] += symbol < symbols_[k];
      least_symbol_ = std::min(least_symbol_, symbol);
    }
    return true;
  }

  [[nodiscard]] unsigned size() const { return static_cast<unsigned>(std::popcount(taken_)); }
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

  alignas(16) Table symbols_{};
  alignas(16) Table ranks_{};
  unsigned taken_ = 0;  // bit k says that entry k of the tables is in use
  std::uint8_t least_symbol_ = UINT8_MAX;
};

// The number of symbols that one call of write_ranks takes.
inline constexpr std::size_t kRankStep = 64 * kParts;

// Writes the ranks of kRankStep symbols, in `bits` bits each. Ranks of 8 bits go to ascending
// addresses from `place` on. Ranks of 1 or 2 bits go to descending addresses below `place`, which
// is the layout of engine::Packed (keys.hpp).
HWY_INLINE void write_ranks(const SmallAlphabet& alphabet, const std::uint8_t* symbols,
                            std::size_t bits, std::uint8_t* place) {
  if (bits == 8) {
    for (std::size_t k = 0; k < kRankStep; k += kByteLanes) {
      hn::StoreU(alphabet.rank(load_bytes(symbols + k)), ByteTag(), place + k);
    }
  } else if (bits == 1) {
    for (std::size_t k = 0; k < kRankStep; k += 64) {
      const std::uint64_t word = bits_from_the_top(symbols + k, [&](ByteVector some) {
        return hn::Ne(some, splat(alphabet.least_symbol()));
      });
      std::memcpy(place -= 8, &word, 8);
    }
  } else {
#if HWY_TARGET != HWY_SCALAR
    // A 32-bit lane holds four ranks of 2 bits, one in each byte. The multiplication gathers them
    // in the top byte. Each turn of the loop shifts one such byte into `packed`.
    const hn::Repartition<std::uint32_t, ByteTag> fours;
    auto packed = hn::Zero(fours);
    for (std::size_t k = 0; k < 64; k += kPart) {
      const ByteVector ranks =
          alphabet.rank(hn::BitCast(ByteTag(), load_parts(symbols + kRankStep - 64 + k, -64)));
      const auto product = hn::Mul(hn::BitCast(fours, ranks), hn::Set(fours, 0x40100401));
      packed = hn::Or(hn::ShiftRight<8>(packed), hn::And(product, hn::Set(fours, 0xFF000000)));
    }
    alignas(16) static constexpr std::uint8_t kFalling[16] = {15, 11, 7, 3, 14, 10, 6, 2,
                                                              13, 9,  5, 1, 12, 8,  4, 0};
    hn::StoreU(
        hn::TableLookupBytes(hn::BitCast(ByteTag(), packed), hn::LoadDup128(ByteTag(), kFalling)),
        ByteTag(), place - kByteLanes);
#endif
  }
}

// Turns `column` into a BitString (slices-inl.hpp). `column` has one byte for each symbol of a
// block, as in Digits::columns (core/digits.hpp). The result holds ranks if those bytes form a
// SmallAlphabet, and else the bytes unchanged. With `may_pack`, ranks of 1 or 2 bits are packed.
// The result has `reach` symbols; those past the end of `column` are 0, and so no greater than any
// symbol. `room` is scratch space of reach + kRankStep bytes.
inline BitString bits_of_column(Bytes column, std::size_t reach, bool may_pack,
                                std::uint8_t* room) {
  SmallAlphabet alphabet;
  if (!alphabet.learn(column)) {
    std::uint8_t varying = 0;
    for (const std::uint8_t symbol : column) {
      varying |= static_cast<std::uint8_t>(symbol ^ column[0]);
    }
    if (column.size() < reach) std::fill(std::ranges::copy(column, room).out, room + reach, 0);
    return {column.size() < reach ? room : column.data(), 8, std::max<unsigned>(varying, 1)};
  }
  const auto planes = static_cast<std::size_t>(std::bit_width((alphabet.size() - 1) | 1));
  const std::size_t bits = may_pack && planes <= 2 ? planes : 8;
  std::uint8_t* const top = room + reach + kRankStep;
  std::uint8_t padded[kRankStep];
  for (std::size_t i = 0; i < reach; i += kRankStep) {
    const bool is_whole = i + kRankStep <= column.size();
    if (!is_whole) {
      std::memset(padded, alphabet.least_symbol(), kRankStep);
      std::ranges::copy(column.subspan(std::min(i, column.size())), padded);
    }
    write_ranks(alphabet, is_whole ? &column[i] : padded, bits,
                bits == 8 ? room + i : top - i * bits / 8);
  }
  return {bits == 8 ? room : top - 1, bits, (1U << planes) - 1};
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
