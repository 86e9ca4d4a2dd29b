// Maps the symbols of a text to small ranks, which can serve as bucket numbers in the transform and
// its inverse, and maps ranks back to symbols.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <numeric>
#include <span>
#include <vector>

#include "lib/core/ordered.hpp"
#include "lib/core/ranked.hpp"
#include "lib/sort/dense_ranks.hpp"

namespace lyndon::circles {

class ByteAlphabet {
 public:
  using Rank = std::uint8_t;

  ByteAlphabet(Text text, const Order& order) : ranked_(text, order) {
    std::array<std::uint8_t, 256> all{};
    std::iota(all.begin(), all.end(), std::uint8_t{0});
    const OrderedText ordered({all.data(), all.size(), 1, text.is_signed()}, order);
    for (const std::uint8_t byte : all) symbols_[ordered.rank(byte)] = std::byte{byte};
  }

  [[nodiscard]] std::span<const Rank> ranks() const { return ranked_.bytes(); }
  [[nodiscard]] std::size_t size() const { return symbols_.size(); }

  template <class Number>
  void spell(std::span<const Number> ranks, std::byte* out) const {
    for (const Number rank : ranks) *out++ = symbols_[rank];
  }

 private:
  RankedText ranked_;
  std::array<std::byte, 256> symbols_{};
};

// The alphabet of a text whose symbols are wider than a byte. Only the symbols that occur in the
// text get ranks.
template <class Index>
class WideAlphabet {
 public:
  using Rank = Index;

  WideAlphabet(Text text, const Order& order) : width_(text.width()), ranks_(text.size()) {
    symbols_.resize(dense_ranks(RankedText(text, order).keys(), ranks_.span()) + 1);
    for (std::size_t i = 0; i < text.size(); ++i) symbols_[ranks_[i]] = text[i];
  }

  [[nodiscard]] std::span<const Rank> ranks() const { return ranks_.span(); }
  [[nodiscard]] std::size_t size() const { return symbols_.size(); }

  void spell(std::span<const Index> ranks, std::byte* out) const {
    for (const Index rank : ranks) {
      std::memcpy(out, &symbols_[rank], width_);
      out += width_;
    }
  }

 private:
  std::size_t width_;
  Uninitialized<Index> ranks_;
  std::vector<std::int64_t> symbols_;
};

}  // namespace lyndon::circles
