// Grows the seeds of one block into rows.
#pragma once

#include <vector>

#include "lib/repeats/align/aligner.hpp"
#include "lib/repeats/seeded/seeds.hpp"

namespace lyndon::approximate {

// An alignment stops a few periods outside `block`, and a row that might go on further has is_open
// set. Seeds inside the `known` rows grow only if they might beat those rows.
std::vector<Row> grow_seeds(Bytes text, Interval block, const Rules& rules,
                            std::span<const Row> known, std::vector<Seed> seeds);

}  // namespace lyndon::approximate
