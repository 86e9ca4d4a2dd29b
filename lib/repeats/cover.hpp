// Keeps the promise that every wanted exact run lies in some row. The search from seeds is a
// heuristic, and may miss a run.
#pragma once

#include <span>
#include <vector>

#include "repeats/align/aligner.hpp"

namespace lyndon::approximate {

// Lengthens or adds rows until each of `runs` lies in one of `rows`. Both lists come sorted by
// start, and `rows` is left sorted. `size` is the length of the original text: for a circle, `text`
// is the longer, unrolled copy.
void cover_exact_runs(Bytes text, std::size_t size, const Rules& rules, std::span<const Run> runs,
                      std::vector<Row>& rows);

}  // namespace lyndon::approximate
