// The heuristic part of the search: seeds and their growth, a block at a time on all threads.
//
// A block's rows reach only a little past its edges. The few rows that reach further are then
// followed to their ends, each repeat once. So the time is linear however long a satellite is, and
// the rows do not depend on the number of threads.
#pragma once

#include <vector>

#include "lib/repeats/align/aligner.hpp"
#include "lyndon/team.hpp"

namespace lyndon::approximate {

// The candidate rows from seeds, which may still overlap. `exact` has the exact runs of each block.
// For a circle, `text` is unrolled, and the rows start in the first turn and are at most one turn
// long.
std::vector<Row> search_by_seeds(Bytes text, const Rules& rules,
                                 std::span<const std::vector<Run>> exact, Team& team);

}  // namespace lyndon::approximate
