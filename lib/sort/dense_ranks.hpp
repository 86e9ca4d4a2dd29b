// Replaces symbols by their ranks, for the algorithms that sort by counting.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "lib/core/ranked.hpp"
#include "lib/sort/radix_sort.hpp"

namespace lyndon {

// Writes each symbol's rank among the distinct symbols of `text`, counted from 1, and returns the
// largest rank.
template <class Index>
std::size_t dense_ranks(Keys text, std::span<Index> ranks) {
  std::vector<Index> places(text.size());
  std::iota(places.begin(), places.end(), Index{0});
  radix_sort(places, [&](Index i) { return text.subspan(i, 1); });
  Index rank = 0;
  for (std::size_t k = 0; k < places.size(); ++k) {
    if (k == 0 || text[places[k]] != text[places[k - 1]]) ++rank;
    ranks[places[k]] = rank;
  }
  return rank;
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
