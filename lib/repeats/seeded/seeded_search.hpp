// The heuristic part of the search: seeds and their growth, a block at a time on all threads.
//
// A block's rows reach only a little past its edges. The few rows that reach further are then
// followed to their ends, each repeat once. So the time is linear however long a satellite is, and
// the rows do not depend on the number of threads.
#pragma once

#include <vector>

#include "repeats/align/aligner.hpp"
#include "runs/exact_runs.hpp"

namespace lyndon::approximate {

struct Findings {
  std::vector<Row> rows;
  std::vector<Run> exact;  // the exact runs that some row has to cover
};

// Adds rows to `known`, the sorted rows of the complete search. The rows returned are unsorted, and
// may still be redundant. `size` is the length of the text, or of one turn if `text` has two.
Findings search_by_seeds(Bytes text, std::size_t size, const Rules& rules,
                         const runs::ExactRuns& exact, std::vector<Row> known, Team& team);

}  // namespace lyndon::approximate
