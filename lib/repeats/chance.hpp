// The E-value of a repeat: how often random symbols would give one as strong.
#pragma once

#include "lib/repeats/align/aligner.hpp"

namespace lyndon::approximate {

// The expected number of repeats at least as strong as the repeat `row` that a million random
// symbols would give, if they had the composition of the text around `row`. `given_units` is the
// number of units that the text was aligned to, or 0 if the search chose the unit.
double chance_of(Bytes text, const Rules& rules, const Row& row, std::size_t given_units);

}  // namespace lyndon::approximate
