// The complete search for repeats of up to six bases. Each stretch that reaches the least score
// against such a unit overlaps a row whose needed_score is at least nine tenths of its own score.
#pragma once

#include <vector>

#include "lib/repeats/complete/short_units.hpp"
#include "lib/repeats/select.hpp"

namespace lyndon::approximate {

// The rows, with those marked whose period `rivals` show to be false. A circle comes unrolled.
std::vector<Row> find_microsatellites(Bytes text, const Rules& rules, const RowIndex& rivals,
                                      Team& team);

}  // namespace lyndon::approximate
