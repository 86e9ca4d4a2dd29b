// From the seeds of one block to rows.
#pragma once

#include <vector>

#include "runs/approximate/aligner.hpp"
#include "runs/approximate/seeds.hpp"

namespace lyndon::approximate {

// No row reaches more than a few periods outside `block`; one that might is marked open.
std::vector<Row> grow_seeds(Bytes text, Interval block, const Rules& rules,
                            std::vector<Seed>& seeds);

}  // namespace lyndon::approximate
