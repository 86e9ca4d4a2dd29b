// Scores the alignment of a stretch of text to a unit repeated without end, by wraparound dynamic
// programming (Fischetti, Landau, Schmidt and Sellers, 1993). Every cell of the table is computed,
// with no band, seeds or SIMD.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "lyndon/repeats.hpp"

namespace lyndon::verify {

// The best score of an alignment of the whole of `stretch` to any substring of `unit` repeated. A
// symbol s of the stretch matches a symbol u of the unit if matches(s, u) holds and s is not in
// options.filter.exclude.
template <class Matches>
std::int64_t best_score(const std::vector<std::int64_t>& stretch,
                        const std::vector<std::int64_t>& unit, const RepeatOptions& options,
                        const Matches& matches) {
  const auto [match, mismatch, gap, unused] = *options.scoring;
  const std::vector<std::int64_t>& excluded = options.filter.exclude;
  const std::size_t p = unit.size();
  // The previous and the current row of the table. Cell j is the best score of an alignment whose
  // last symbol from the unit is unit[j].
  std::vector<std::int64_t> above(p);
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
