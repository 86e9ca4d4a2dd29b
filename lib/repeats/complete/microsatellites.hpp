// The complete search, with no heuristic, for repeats whose units have up to six bases. Each
// stretch that reaches min_score against such a unit overlaps a Row whose needed_score is at least
// nine tenths of the stretch's score.
#pragma once

#include <vector>

#include "lib/repeats/complete/short_units.hpp"
#include "lib/repeats/select.hpp"

namespace lyndon::approximate {

// The microsatellites. If one of `rivals` shows that a Row has a false period, Row::true_row is
// set. For a circle, `text` is unrolled to two turns.
std::vector<Row> find_microsatellites(Bytes text, const Rules& rules, const RowIndex& rivals,
                                      Team& team);

}  // namespace lyndon::approximate
