// The complete search, with no heuristic, for microsatellites: repeats whose units have up to six
// bases. Each stretch that reaches min_score against such a unit overlaps a repeat that is found,
// and that repeat's Row::needed_score (row.hpp) is at least nine tenths of the stretch's score.
// lyndon-runs(1) has the exact terms.
#pragma once

#include <vector>

#include "lib/repeats/complete/short_units.hpp"
#include "lib/repeats/select.hpp"

namespace lyndon::approximate {

// Returns the microsatellites. `rivals` are the repeats that the other searches found. If one of
// them shows that a microsatellite has a false period (select.hpp), the microsatellite's
// Row::true_row is set. For a circle, `text` is unrolled to two turns.
std::vector<Row> find_microsatellites(Bytes text, const Rules& rules, const RowIndex& rivals,
                                      Team& team);

}  // namespace lyndon::approximate
