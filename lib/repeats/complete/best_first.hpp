// Chooses repeats that do not overlap, greedily: the best local alignment to any of a set of units,
// then the best in what is left of the text, and so on while they reach min_score.
//
// So each stretch that reaches min_score overlaps a chosen repeat of at least the stretch's own
// rank.
#pragma once

#include <functional>
#include <vector>

#include "lib/repeats/align/table.hpp"
#include "lib/repeats/select.hpp"

namespace lyndon::approximate {

class PatternSet {
 public:
  virtual ~PatternSet() = default;

  // Aligns `window` to all patterns. For each trimmed alignment that reaches min_score, the entry
  // of `track` at its end becomes at least as good as that alignment. Every entry that is set
  // stands for a real alignment in `window`.
  virtual void scan(Interval window, ScoreTrack& track) = 0;

  virtual const Pattern& pattern(std::size_t number) = 0;
};

// The repeats of `window`, unsorted. `track` comes from a scan of the window, and is used up. An
// alignment of fewer than `min_copies` is skipped, in favour of the next best. If one of `rivals`
// shows that an alignment has a false period, the alignment claims only the part of the text inside
// that rival.
std::vector<Row> take_best_first(Bytes text, PatternSet& patterns, const Scoring& scoring,
                                 Interval window, ScoreTrack& track, double min_copies,
                                 const RowIndex* rivals);

using WindowSearch = std::function<std::vector<Row>(Interval)>;
// Returns patterns that include all those which reach the given score somewhere on the circle.
using PatternsReaching = std::function<std::vector<Pattern>(std::int64_t)>;

// As take_best_first, on a circle whose text is unrolled to two turns. The repeats start in the
// first turn.
std::vector<Row> around_circle(Bytes text, const Rules& rules, const WindowSearch& search,
                               const PatternsReaching& reaching);

}  // namespace lyndon::approximate
