// The heuristic part of the search: finds seeds (seeds.hpp) and grows them into rows, which are
// candidate repeats (row.hpp). The text is cut into blocks of a fixed size, which are searched in
// parallel, so the rows do not depend on the number of threads.
//
// A block's alignments stop a little past its edges. The few rows that this cuts short are extended
// afterwards, once for each repeat, so the time is linear however long a satellite is.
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
