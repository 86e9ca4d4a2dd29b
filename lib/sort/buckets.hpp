// Where each symbol's rotations start in the sorted table.
#pragma once

#include <array>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

namespace lyndon::circles {

// Entry s counts the symbols in `text` that are less than s, for s from 0 to `symbols`. So bucket s
// is [edges[s], edges[s + 1]).
template <class Index, class Symbol>
std::vector<Index> bucket_edges(std::span<const Symbol> text, std::size_t symbols) {
  constexpr std::size_t kWays = 4;
  std::vector<Index> edges(symbols + 1);
  std::size_t i = 0;
  // With a small alphabet, each increment of a count would wait for the increment before it. So
  // bytes are counted in kWays separate tables.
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
