// Finds the repeats of units that the user names (SearchOptions::align), with no heuristic.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "lib/repeats/align/table.hpp"

namespace lyndon::approximate {

// The repeats that take_best_first (best_first.hpp) chooses, unsorted and unfiltered. Row::pattern
// is twice the index of the repeat's unit, plus one for the reverse complement. For a circle,
// `text` is unrolled to two turns.
std::vector<Row> align_to_units(Bytes text, std::span<const std::string> units, const Rules& rules,
                                Team& team);

// The total frequency of the bases that the IUPAC code `symbol` matches. `shares` has the frequency
// of each byte, and the frequency given for T has to include that of U.
double share_of_code(char symbol, const std::array<double, 256>& shares);

}  // namespace lyndon::approximate
