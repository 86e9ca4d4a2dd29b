// Grows seeds (seeds.hpp) into rows, which are candidate repeats (row.hpp).
#pragma once

#include <vector>

#include "lib/repeats/align/aligner.hpp"
#include "lib/repeats/seeded/seeds.hpp"

namespace lyndon::approximate {

// Returns the rows that `seeds` grow into. `block` is the stretch of text in which the seeds were
// sought. An alignment stops a little outside `block`, and a row that might go on further has
// is_open set. A seed inside one of the `known` rows grows only if it might score more per symbol
// than that row, or reach past its end.
std::vector<Row> grow_seeds(Bytes text, Interval block, const Rules& rules,
                            std::span<const Row> known, std::vector<Seed> seeds);

}  // namespace lyndon::approximate
