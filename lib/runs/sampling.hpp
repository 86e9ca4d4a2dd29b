// Runs with periods above kShort in a text as short as a read, where setting up two Lyndon arrays
// would cost more than trying every period.
#pragma once

#include <vector>

#include "lib/core/ordered.hpp"
#include "lib/runs/selection.hpp"

namespace lyndon::runs {

// The longest text that is searched in this way. The periods to try grow with the length.
inline constexpr std::size_t kSampledText = 320;

// Appends the runs of `text` that have periods above kShort and that `selection` admits, unsorted.
void sample_long_periods(const OrderedText& text, const Selection& selection,
                         std::vector<Run>& out);

}  // namespace lyndon::runs
