// The complete search for repeats of up to six bases. Each stretch that reaches the least score
// against such a unit overlaps a row whose `owed` is at least nine tenths of the stretch's score.
#pragma once

#include <vector>

#include "repeats/complete/short_units.hpp"

namespace lyndon::approximate {

// The rows of `window` for units of up to rules.max_period bases, sorted.
std::vector<Row> find_microsatellites(Bytes text, Interval window, const Rules& rules, Team& team);

// Of such rows, drops each that lies inside one of at least its rank, and sorts the rest by start.
void drop_contained(std::vector<Row>& rows);

}  // namespace lyndon::approximate
