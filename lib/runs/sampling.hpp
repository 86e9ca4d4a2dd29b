// Finds the runs with periods above kShort (selection.hpp) in a text as short as a sequencing read.
// There, trying every period at sampled positions costs less than setting up two Lyndon arrays.
#pragma once

#include <vector>

#include "lib/core/ordered.hpp"
#include "lib/runs/selection.hpp"

namespace lyndon::runs {

// The length of the longest text that is searched by sampling.
inline constexpr std::size_t kSampledText = 320;

// Appends the runs of `text` that have periods above kShort and that `selection` admits, unsorted.
void sample_long_periods(const OrderedText& text, const Selection& selection,
                         std::vector<Run>& out);

}  // namespace lyndon::runs
