// The search fills only a band of the table, and of equal alignments prefers the fewest gaps. Here
// the whole table is filled, and the walk back prefers a pair to an insertion and that to a
// deletion. Of the six orders, that one gives TRF's percentages in 99% of repeats with gaps.
#include "trf/realign.hpp"

#include <algorithm>

namespace lyndon::tools {

std::optional<Realigned> realign(std::string_view text, const Run& run, std::string_view unit,
                                 const Scoring& scoring) {
  // More cells would take more memory, and on satellites more time than the search.
  constexpr std::size_t kMostCells = std::size_t{1} << 21;
  const std::size_t p = run.period;
  if (run.size() > kMostCells / p) return std::nullopt;
  const auto before = [&](std::size_t j) { return (j == 0 ? p : j) - 1; };
  const auto gain = [&](std::size_t i, std::size_t j) {
    const char base = text[i];
    const bool is_base = base == 'A' || base == 'C' || base == 'G' || base == 'T';
    return is_base && base == unit[j] ? scoring.match : -scoring.mismatch;
  };

  // Cell j of a row is the best alignment of the symbols so far that has last used unit[j].
  std::vector<int> table((run.size() + 1) * p);
  int* row = table.data();
  for (std::size_t j = 0; j + 1 < p; ++j) row[j] = -scoring.gap * static_cast<int>(j + 1);
  for (std::size_t i = run.start; i < run.end; ++i) {
    const int* const above = row;
    row += p;
    int left = INT32_MIN / 2;
    for (std::size_t j = 0; j < p; ++j) {
      row[j] = left =
          std::max(above[before(j)] + gain(i, j), std::max(above[j], left) - scoring.gap);
    }
    // Deletions may wrap round the end of the unit.
    for (std::size_t j = 0; (left -= scoring.gap) > row[j]; ++j) row[j] = left;
  }

  auto j = static_cast<std::size_t>(std::max_element(row, row + p) - row);
  Realigned best{row[j], {}};
  for (std::size_t i = run.end; i > run.start;) {
    const int* const above = row - p;
    if (row[j] == above[before(j)] + gain(i - 1, j)) {
      if (gain(i - 1, j) < 0) best.differences.emplace_back(i - 1, Difference::mismatch);
      j = before(j);
    } else if (row[j] == above[j] - scoring.gap) {
      best.differences.emplace_back(i - 1, Difference::insertion);
    } else {
      best.differences.emplace_back(i, Difference::deletion);
      j = before(j);
      continue;
    }
    --i;
    row -= p;
  }
  best.differences.insert(best.differences.end(), (j + 1) % p, {run.start, Difference::deletion});
  std::ranges::reverse(best.differences);
  return best;
}

}  // namespace lyndon::tools
