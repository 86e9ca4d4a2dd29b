// How few bits tell the symbols of a block apart. Included once for each Highway target.
#if defined(LYNDON_ENGINE_ALPHABET_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LYNDON_ENGINE_ALPHABET_INL
#undef LYNDON_ENGINE_ALPHABET_INL
#else
#define LYNDON_ENGINE_ALPHABET_INL
#endif

#include <algorithm>
#include <array>

#include "core/masks-inl.hpp"
#include "core/ranked.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

// Ranks for an alphabet whose symbols all differ in their low four bits, as those of DNA do. One
// vector instruction then looks them up.
class SmallAlphabet {
 public:
  // Returns false if `text` is not over such an alphabet.
  bool learn(Bytes text) {
    if (kByteLanes < 16) return false;
    constexpr std::size_t kStride = 4 * kByteLanes;
    // An entry that is still free holds a symbol that cannot land on it.
    for (std::size_t k = 0; k < symbols_.size(); ++k) {
      symbols_[k] = static_cast<std::uint8_t>(k + 1);
    }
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

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
