// Finds the bucket boundaries for sorting a text's rotations by their first symbols.
#pragma once

#include <array>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

namespace lyndon::circles {

// Returns `edges`, where edges[s] counts the symbols in `text` that are less than s, for s from 0
// to the alphabet size `symbols`. So the bucket of symbol s is [edges[s], edges[s + 1]).
template <class Index, class Symbol>
std::vector<Index> bucket_edges(std::span<const Symbol> text, std::size_t symbols) {
  constexpr std::size_t kWays = 4;
  std::vector<Index> edges(symbols + 1);
  std::size_t i = 0;
  // With a small alphabet the same counter is often incremented twice in a row, and the second
  // increment has to wait for the first. So each byte value has kWays counters, used in turn.
  if (sizeof(Symbol) == 1 && text.size() > 4096) {
    std::array<std::array<Index, kWays>, 256> counts{};
    for (; i + kWays <= text.size(); i += kWays) {
      for (std::size_t k = 0; k < kWays; ++k) ++counts[text[i + k]][k];
    }
    for (std::size_t symbol = 0; symbol < symbols; ++symbol) {
      edges[symbol + 1] = std::reduce(counts[symbol].begin(), counts[symbol].end());
    }
  }
  for (; i < text.size(); ++i) ++edges[text[i] + std::size_t{1}];
  std::partial_sum(edges.begin(), edges.end(), edges.begin());
  return edges;
}

}  // namespace lyndon::circles
