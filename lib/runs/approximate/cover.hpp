// The promise that no exact run is lost, which the heuristic alone cannot give.
#pragma once

#include <span>
#include <vector>

#include "runs/approximate/aligner.hpp"

namespace lyndon::approximate {

// Sees to it that each of `runs` lies in one of `rows`. Both are sorted, before and after. A circle
// of `size` symbols comes unrolled.
void cover_exact_runs(Bytes text, std::size_t size, const Rules& rules, std::span<const Run> runs,
                      std::vector<Row>& rows);

}  // namespace lyndon::approximate
