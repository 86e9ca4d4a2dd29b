// Insertions, deletions or diverged stretches can cut one tandem array into several rows (candidate
// repeats, row.hpp), which are called its pieces. This file joins the pieces.
#pragma once

#include <vector>

#include "lib/repeats/align/aligner.hpp"

namespace lyndon::approximate {

// Appends rows that each span several neighbouring rows of one period. `rows` come sorted by start.
// If a joined row makes the best of its pieces redundant, the score of that piece is set to 0, so
// that the caller drops the piece.
void add_joined_rows(Bytes text, const Rules& rules, std::vector<Row>& rows);

}  // namespace lyndon::approximate
