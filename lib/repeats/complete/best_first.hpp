// Chooses repeats that do not overlap, greedily: the best local alignment to any of a set of units,
// then the best in what is left of the text, and so on while they reach min_score.
//
// The best alignment is the one of highest *rank*: its score times the weight of its Pattern
// (align/table.hpp). So each stretch that reaches min_score overlaps a chosen repeat of at least
// the stretch's own rank, unless `min_copies` or `rivals` intervene (see take_best_first).
#pragma once

#include <functional>
#include <vector>

#include "lib/repeats/align/table.hpp"
#include "lib/repeats/select.hpp"

namespace lyndon::approximate {

class PatternSet {
 public:
  virtual ~PatternSet() = default;

  // Aligns `window` to all patterns. If an alignment reaches min_score, and all its prefixes and
  // suffixes score above 0, the entry of `track` (align/score_track.hpp) at its end gets at least
  // its rank. Every entry that is set stands for a real alignment in `window`.
  virtual void scan(Interval window, ScoreTrack& track) = 0;

  virtual const Pattern& pattern(std::size_t number) = 0;
};

// The repeats of `window`, unsorted. `track` comes from a scan of the window, and is used up. An
// alignment with fewer than `min_copies` copies is skipped, in favour of the next best. `rivals` is
// null, or holds repeats from other searches. If one of them shows that an alignment has a false
// period (select.hpp), the alignment is cut down to the part inside that rival, and the rest of its
// text stays available.
std::vector<Row> take_best_first(Bytes text, PatternSet& patterns, const Scoring& scoring,
                                 Interval window, ScoreTrack& track, double min_copies,
                                 const RowIndex* rivals);

using WindowSearch = std::function<std::vector<Row>(Interval)>;
// Returns every pattern that reaches the given score somewhere on the circle, and perhaps others.
using PatternsReaching = std::function<std::vector<Pattern>(std::int64_t)>;

// As take_best_first, on a circle whose text is unrolled to two turns. `search` returns the repeats
// of one window of that text. The repeats in the result start in the first turn.
std::vector<Row> around_circle(Bytes text, const Rules& rules, const WindowSearch& search,
                               const PatternsReaching& reaching);

}  // namespace lyndon::approximate
