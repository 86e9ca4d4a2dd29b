// Which rows stay: one for each repeat, and enough of them to cover every exact run.
#pragma once

#include <algorithm>
#include <vector>

#include "runs/approximate/aligner.hpp"

namespace lyndon::approximate {

// A longer period has to score this many times as much as a shorter one.
inline constexpr double kBetter = 1.1;

inline bool beats(const Row& longer, const Row& shorter) {
  return 10 * longer.score >= 11 * shorter.score;
}

// Gaps make the copies of a long unit differ in length.
inline bool is_same_period(std::size_t a, std::size_t b) {
  return std::max(a, b) - std::min(a, b) <= std::min(std::min(a, b) / 10, 8 + std::min(a, b) / 32);
}

inline bool has_copies(const Run& run, double copies) {
  return static_cast<double>(run.size()) / static_cast<double>(run.period) >= copies;
}

// Whether most of each lies in the other.
bool is_same_stretch(const Run& a, const Run& b);

// Whether `row` adds nothing to `kept`, whose period is no longer.
bool is_redundant(const Row& row, const Row& kept);

// Then by period.
void sort_by_start(std::vector<Row>& rows);

// Drops the redundant rows, and sorts the rest by start. They lie in `range`.
void drop_redundant(std::vector<Row>& rows, Interval range);

}  // namespace lyndon::approximate
