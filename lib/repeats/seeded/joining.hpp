// Makes one row of an array that an insertion or a deletion has cut in two.
#pragma once

#include <vector>

#include "repeats/align/aligner.hpp"

namespace lyndon::approximate {

// Extends each row over the next one of its period, wherever the whole scores more than either, and
// drops that next row. `rows` are sorted by start, before and after.
void join_neighbours(Bytes text, const Rules& rules, std::vector<Row>& rows);

}  // namespace lyndon::approximate
