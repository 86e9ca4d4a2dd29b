// Chooses among overlapping rows, so that each repeat is reported once.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "repeats/align/aligner.hpp"

namespace lyndon::approximate {

// To stay beside a row of a shorter period, a row has to score this many times as much. A larger
// factor hides more real longer units; a smaller factor reports more mere multiples of a period.
inline constexpr double kBetter = 1.1;

// Whether the row with the longer period scores at least kBetter times as much, in integers.
inline bool beats(const Row& longer, const Row& shorter) {
  return 10 * longer.score >= 11 * shorter.score;
}

// Whether two periods are close enough to count as the same, since gaps make the copies of a long
// unit differ in length. More tolerance merges distinct repeats; less reports a repeat twice.
inline bool is_same_period(std::size_t a, std::size_t b) {
  return std::max(a, b) - std::min(a, b) <= std::min(std::min(a, b) / 10, 8 + std::min(a, b) / 32);
}

// Whether at least `percent` percent of `part` lies in `whole`.
bool lies_in(const Run& part, const Run& whole, std::size_t percent);

// Whether at least 70% of `a` lies in `b`, and at least 70% of `b` in `a`.
bool is_same_stretch(const Run& a, const Run& b);

// Whether `row` adds nothing to `kept`. The period of `kept` is shorter than that of `row`, or
// nearly the same.
bool is_redundant(const Row& row, const Row& kept);

// Sorts by start and then period.
void sort_by_start(std::vector<Row>& rows);

// Drops the redundant rows, and sorts the rest by start. `range` is the part of the text to index;
// rows may reach outside `range`. Rows of the complete search always stay.
void drop_redundant(std::vector<Row>& rows, Interval range);

// Drops each row that lies in a much longer row of a shorter period, and does not score a tenth
// more than that row's unit does in the same place. drop_redundant goes by the longer row's
// average, which a few long insertions elsewhere can lower. `rows` keep their order.
void drop_needless_periods(Bytes text, const Rules& rules, std::vector<Row>& rows, Interval range);

// Drops each row of a false period: one that lies for 70% or more in another row which scores twice
// as much a symbol, unless the other's period is near a multiple of its own. A row of the complete
// search may stick out of the other row; `sticks_out` is then called with the dropped row's run and
// the other's. `rows` keep their order.
void drop_false_periods(
    std::vector<Row>& rows, Interval range,
    const std::function<void(const Run& dropped, const Run& other)>& sticks_out);

}  // namespace lyndon::approximate
