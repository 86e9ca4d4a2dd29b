// Chooses among overlapping rows (candidate repeats, row.hpp), so that each repeat is reported once
// and with its true period. A row has a *false period* if it lies mostly inside a row that scores
// 1.5 times as much per symbol, and whose period is not close to a multiple of its own. The exact
// rules are under "Promises" in lyndon-runs(1).
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "lib/core/ranked.hpp"
#include "lib/repeats/row.hpp"
#include "lib/repeats/rules.hpp"
#include "lib/repeats/stretch_index.hpp"

namespace lyndon::approximate {

// If two rows of different periods cover much the same stretch, the row with the longer period
// loses (see loses_to) unless it scores at least this many times as much as the other.
inline constexpr double kBetter = 1.1;

// Whether `longer` scores at least kBetter times as much as `shorter`.
inline bool beats(const Row& longer, const Row& shorter) {
  return 10 * longer.score >= 11 * shorter.score;
}

// Whether two periods count as one. Gaps make the copies of a long unit differ in length.
inline bool is_same_period(std::size_t a, std::size_t b) {
  return std::max(a, b) - std::min(a, b) <= std::min(std::min(a, b) / 10, 8 + std::min(a, b) / 32);
}

// The longest period of a row that can show `period` to be false. A longer period cannot, because
// is_same_period counts it as equal to some multiple of `period`.
inline std::size_t longest_rival(std::size_t period) { return period * (period <= 16 ? 6 : 16); }

// Whether at least `percent` percent of `part` lies in `whole`.
bool lies_in(const Run& part, const Run& whole, std::size_t percent);

// A row and the stretch at which it is indexed. On a circular text, the index spans three turns of
// the circle, and a row is indexed once in each turn.
struct Placed {
  Run run;
  Row* row;
};

// Whether `other` describes the text of `row` better, so that `row` should give way to `other`.
bool loses_to(const Placed& row, const Placed& other);

// An index of rows by position, on a line or a circle. It keeps pointers, so the rows must not
// move.
class RowIndex {
 public:
  explicit RowIndex(const Rules& rules);

  void add(Row& row);

  // The stretch at which to look up the neighbours of `run`: on a circle, `run` moved to the middle
  // of the three indexed turns.
  [[nodiscard]] Run place_of(const Run& run) const;

  [[nodiscard]] const StretchIndex<Placed>& places() const { return places_; }

  // A row that holds all of `run` and scores at least `score`, or null.
  [[nodiscard]] Row* holder_of(const Run& run, std::int64_t score = 0) const;

  // If an indexed row shows that `row` has a false period, sets row.true_row to the best such row,
  // and cuts row.run down to the part inside that row. Indexed rows with has_lost set are ignored.
  void mark_if_false(Row& row) const;

 private:
  std::size_t turn_;  // the size of a circle, or 0
  StretchIndex<Placed> places_;
};

Row exact_row(Bytes text, const Run& run, const Scoring& scoring);

struct Candidates {
  std::vector<Row> seeded;
  // The exact runs. They are found one block of the text at a time, and a run is left out if it
  // lies inside a run that comes before it in that block's sorted list.
  std::vector<Row> exact;
  std::vector<Row> complete;  // the microsatellites, even those that have a false period
};

// Sets has_lost in each seeded candidate that loses_to a seeded or exact candidate. Returns an
// index of all seeded and exact candidates.
RowIndex rank_candidates(const Rules& rules, Candidates& candidates);

// Chooses the rows to report, sorted by start and then period. Call rank_candidates first.
std::vector<Row> select_rows(Bytes text, const Rules& rules, Candidates& candidates);

void sort_by_start(std::vector<Row>& rows);

}  // namespace lyndon::approximate
