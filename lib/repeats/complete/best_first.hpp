// From a set of units to rows that do not overlap: the best local alignment to any unit, then the
// best in what is left of the text, and so on while they reach the least score.
//
// So each stretch that reaches the least score overlaps a row of at least the stretch's own rank.
#pragma once

#include <functional>
#include <vector>

#include "lib/repeats/align/table.hpp"
#include "lib/repeats/select.hpp"

namespace lyndon::approximate {

class PatternSet {
 public:
  virtual ~PatternSet() = default;

  // Raises `curve`, at the end of each trimmed alignment in `window` that reaches the least score,
  // to at least that alignment's mark. Every mark that it sets is of a true alignment in `window`.
  virtual void scan(Interval window, Curve& curve) = 0;

  virtual const Pattern& pattern(std::size_t number) = 0;
};

// The rows of `window`, unsorted. `curve` comes from a scan of the window, and is used up. An
// alignment of fewer than `min_copies` is passed over, and leaves its place to the next best. One
// that `rivals` mark as false takes only its part in the true row, and leaves the rest.
std::vector<Row> take_best_first(Bytes text, PatternSet& patterns, const Scoring& scoring,
                                 Interval window, Curve& curve, double min_copies,
                                 const RowIndex* rivals);

using WindowSearch = std::function<std::vector<Row>(Interval)>;
// At least the patterns that reach a score in two turns of the circle.
using PatternsReaching = std::function<std::vector<Pattern>(std::int64_t)>;

// The same on a circle, whose text is unrolled to two turns. The rows start in the first turn.
std::vector<Row> around_circle(Bytes text, const Rules& rules, const WindowSearch& search,
                               const PatternsReaching& reaching);

}  // namespace lyndon::approximate
