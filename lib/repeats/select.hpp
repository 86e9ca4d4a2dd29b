// Chooses among overlapping rows, so that each repeat is reported once and with its true period.
// lyndon-runs(1) states the rules as its promises.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "lib/core/ranked.hpp"
#include "lib/repeats/row.hpp"
#include "lib/repeats/rules.hpp"
#include "lib/repeats/stretch_index.hpp"

namespace lyndon::approximate {

// To stay beside a row of a shorter period, a row has to score this many times as much.
inline constexpr double kBetter = 1.1;

// The same, in integers.
inline bool beats(const Row& longer, const Row& shorter) {
  return 10 * longer.score >= 11 * shorter.score;
}

// Whether two periods count as one. Gaps make the copies of a long unit differ in length.
inline bool is_same_period(std::size_t a, std::size_t b) {
  return std::max(a, b) - std::min(a, b) <= std::min(std::min(a, b) / 10, 8 + std::min(a, b) / 32);
}

// A row of a longer period than this cannot show that `period` is false, since it is near a
// multiple.
inline std::size_t longest_rival(std::size_t period) { return period * (period <= 16 ? 6 : 16); }

// Whether at least `percent` percent of `part` lies in `whole`.
bool lies_in(const Run& part, const Run& whole, std::size_t percent);

// A row at one of its places. On a circle, a row has a place in each turn.
struct Placed {
  Run run;
  Row* row;
};

// Whether `row` has to go if `other` stays.
bool loses_to(const Placed& row, const Placed& other);

// Rows by their places on a line or a circle. The rows have to stay where they are in memory.
class RowIndex {
 public:
  explicit RowIndex(const Rules& rules);

  void add(Row& row);

  // The place from which `run` sees all its neighbours.
  [[nodiscard]] Run place_of(const Run& run) const;

  [[nodiscard]] const StretchIndex<Placed>& places() const { return places_; }

  // A row that holds all of `run` and scores at least `score`, or null.
  [[nodiscard]] Row* holder_of(const Run& run, std::int64_t score = 0) const;

  // If a row here that has not lost shows that `row` has a false period, sets row.true_row to the
  // best such row, and cuts row.run to the part in that row.
  void mark_if_false(Row& row) const;

 private:
  std::size_t turn_;  // the size of a circle, or 0
  StretchIndex<Placed> places_;
};

// The row of an exact run.
Row exact_row(Bytes text, const Run& run, const Scoring& scoring);

struct Candidates {
  std::vector<Row> seeded;
  std::vector<Row> exact;     // the runs that lie in no other
  std::vector<Row> complete;  // the microsatellites, some marked as false
};

// Sets has_lost of the seeded candidates, and returns an index of those and the exact ones.
RowIndex rank_candidates(const Rules& rules, Candidates& candidates);

// The rows that stay, sorted by start and then period. The candidates have been ranked.
std::vector<Row> select_rows(Bytes text, const Rules& rules, Candidates& candidates);

void sort_by_start(std::vector<Row>& rows);

}  // namespace lyndon::approximate
