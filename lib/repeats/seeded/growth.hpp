// Grows the seeds of one block into rows.
#pragma once

#include <vector>

#include "repeats/align/aligner.hpp"
#include "repeats/seeded/seeds.hpp"

namespace lyndon::approximate {

struct Grown {
  std::vector<Row> rows;
  std::vector<Run> hopeful;  // the trials that were promising, or nearly so, with or without a row
};

// Reorders `seeds`. An alignment stops a few periods and a small margin outside `block`, and a row
// that might go on further has is_open set.
// Seeds inside the `known` rows grow only if they might beat those rows.
Grown grow_seeds(Bytes text, Interval block, const Rules& rules, std::span<const Row> known,
                 std::vector<Seed>& seeds);

}  // namespace lyndon::approximate
