// Makes one row of an array that insertions, deletions or damage have cut in pieces.
#pragma once

#include <vector>

#include "lib/repeats/align/aligner.hpp"

namespace lyndon::approximate {

// Appends rows that span neighbouring rows of one period. `rows` come sorted by start. The piece
// whose unit such a row replaces gets a score of 0.
void add_joined_rows(Bytes text, const Rules& rules, std::vector<Row>& rows);

}  // namespace lyndon::approximate
