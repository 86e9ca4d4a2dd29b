// Runs with periods above kShort in a text as short as a read, where setting up two Lyndon arrays
// would cost more than trying every period.
#pragma once

#include <vector>

#include "core/ordered.hpp"
#include "runs/selection.hpp"

namespace lyndon::runs {

inline constexpr std::size_t kSampledText = 320;

// Appends them in no order.
void sample_long_periods(const OrderedText& text, const Selection& selection,
                         std::vector<Run>& out);

}  // namespace lyndon::runs
