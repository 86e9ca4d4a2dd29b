// The score of a stretch against a unit repeated without end, by the whole table: no band, no
// seeds, no vectors. The table wraps around, as in Fischetti, Landau, Schmidt and Sellers (1993).
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "lyndon/repeats.hpp"

namespace lyndon::verify {

// The best score of all of `stretch` against any part of `unit` repeated. A symbol of the stretch
// matches a symbol of the unit if matches(symbol, unit's symbol), unless the symbol is excluded.
template <class Matches>
std::int64_t best_score(const std::vector<std::int64_t>& stretch,
                        const std::vector<std::int64_t>& unit, const RepeatOptions& options,
                        const Matches& matches) {
  const auto [match, mismatch, gap, unused] = *options.scoring;
  const std::vector<std::int64_t>& excluded = options.filter.exclude;
  const std::size_t p = unit.size();
  std::vector<std::int64_t> above(p);  // cell j: the alignment has last used symbol j of the unit
  std::vector<std::int64_t> row(p);
  for (const std::int64_t symbol : stretch) {
    const int gain = std::count(excluded.begin(), excluded.end(), symbol) > 0 ? -mismatch : match;
    for (std::size_t j = 0, before = p - 1; j < p; before = j++) {
      row[j] =
          std::max(above[before] + (matches(symbol, unit[j]) ? gain : -mismatch), above[j] - gap);
      if (j > 0) row[j] = std::max(row[j], row[before] - gap);
    }
    for (std::size_t j = 0, before = p - 1; j < p && row[before] - gap > row[j]; before = j++) {
      row[j] = row[before] - gap;
    }
    above.swap(row);
  }
  return *std::max_element(above.begin(), above.end());
}

}  // namespace lyndon::verify
