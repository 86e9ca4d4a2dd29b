// Runs with periods up to kShort, from vector comparisons of the text with itself.
#pragma once

#include <vector>

#include "lib/core/ordered.hpp"
#include "lib/runs/selection.hpp"

namespace lyndon::runs {

// Appends, sorted, the runs that start in `range` and are as long as `selection` asks.
void find_short_runs(const OrderedText& text, Interval range, const Selection& selection,
                     std::vector<Run>& out);

}  // namespace lyndon::runs
