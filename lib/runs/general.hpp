// Runs over wide symbols, in linear time for any ordered alphabet.
//
// Each position is extended both ways against its next smaller suffix, under both orders (see
// long_periods.hpp). Extensions to the right come with array/general.hpp. Those to the left are
// made from right to left, and copied from one match further right wherever that was already read.
//
// After Ellert and Fischer, "Linear Time Runs over General Ordered Alphabets" (ICALP 2021).
#pragma once

#include <vector>

#include "runs/selection.hpp"

namespace lyndon::runs {

// Sets `out` to the sorted runs that are as long as `selection` asks.
void find_general_runs(Text text, const Selection& selection, std::vector<Run>& out);

}  // namespace lyndon::runs
