// Replaces symbols by their ranks, for the algorithms that sort by counting.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "core/ranked.hpp"

namespace lyndon {

// Writes each symbol's rank among those that occur, from 1, and returns the largest.
template <class Index>
std::size_t dense_ranks(Keys text, std::span<Index> ranks) {
  std::vector<std::uint64_t> alphabet(text.begin(), text.end());
  std::sort(alphabet.begin(), alphabet.end());
  alphabet.erase(std::unique(alphabet.begin(), alphabet.end()), alphabet.end());
  std::transform(text.begin(), text.end(), ranks.begin(), [&](std::uint64_t symbol) {
    return static_cast<Index>(std::upper_bound(alphabet.begin(), alphabet.end(), symbol) -
                              alphabet.begin());
  });
  return alphabet.size();
}

template <class Index>
std::size_t dense_ranks(Bytes text, std::span<Index> ranks) {
  std::array<Index, 256> rank{};
  for (const std::uint8_t symbol : text) rank[symbol] = 1;
  for (std::size_t symbol = 1; symbol < rank.size(); ++symbol) rank[symbol] += rank[symbol - 1];
  std::transform(text.begin(), text.end(), ranks.begin(), [&](std::uint8_t x) { return rank[x]; });
  return rank.back();
}

}  // namespace lyndon
