// The repeats of units that the user names, however far the repeats have diverged.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "lib/repeats/align/table.hpp"

namespace lyndon::approximate {

// The rows of best_first.hpp, unsorted and unfiltered. A row's pattern is twice the index of its
// unit, plus one for the reverse complement. A circle comes unrolled.
std::vector<Row> align_to_units(Bytes text, std::span<const std::string> units, const Rules& rules,
                                Team& team);

// The sum of `shares` over the bases that `symbol` matches in a unit of nucleotides. The share of T
// has to include that of U.
double share_of_code(char symbol, const std::array<double, 256>& shares);

}  // namespace lyndon::approximate
