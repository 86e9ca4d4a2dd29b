// Joins the pieces of one tandem array, which insertions, deletions or diverged stretches have cut
// into several rows.
#pragma once

#include <vector>

#include "lib/repeats/align/aligner.hpp"

namespace lyndon::approximate {

// Appends rows that each span several neighbouring rows of one period. `rows` come sorted by start.
// If a joined row replaces its best piece, that piece gets a score of 0.
void add_joined_rows(Bytes text, const Rules& rules, std::vector<Row>& rows);

}  // namespace lyndon::approximate
