// Finds the runs with periods up to kShort (selection.hpp), by vector comparisons of the text with
// shifted copies of itself.
#pragma once

#include <vector>

#include "lib/core/ordered.hpp"
#include "lib/runs/selection.hpp"

namespace lyndon::runs {

// Appends, sorted, the runs with short periods that start in `range` and that `selection` admits.
void find_short_runs(const OrderedText& text, Interval range, const Selection& selection,
                     std::vector<Run>& out);

}  // namespace lyndon::runs
