// Finds seeds: places where the text resembles the text one period further on, so that a tandem
// repeat may lie there.
#pragma once

#include <cstddef>
#include <vector>

#include "lib/core/ranked.hpp"
#include "lib/repeats/rules.hpp"

namespace lyndon::approximate {

// Each position in [start, end) is a candidate for the start of a copy of the repeat's unit, which
// is `period` symbols long.
struct Seed {
  std::size_t start;
  std::size_t end;
  std::size_t period;
};

// find_short_seeds tries every period up to this, each in a vector lane and a bit of a 64-bit mask.
// Longer periods are left to find_long_seeds.
inline constexpr std::size_t kLanePeriods = 64;

// Each function appends the seeds that start in or just before the stretch `block`, unsorted.
void find_short_seeds(Bytes text, Interval block, const Rules& rules, std::vector<Seed>& out);
void find_long_seeds(Bytes text, Interval block, const Rules& rules, std::vector<Seed>& out);

}  // namespace lyndon::approximate
