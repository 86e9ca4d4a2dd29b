// Seeds: places where the text resembles the text one period further on.
#pragma once

#include <cstddef>
#include <vector>

#include "core/ranked.hpp"
#include "runs/approximate/rules.hpp"

namespace lyndon::approximate {

// Any position in [start, end) may be the start of a good copy of the unit.
struct Seed {
  std::size_t start;
  std::size_t end;
  std::size_t period;
};

// Periods up to this have a vector lane each.
inline constexpr std::size_t kLanePeriods = 64;

// Longer periods than this have no seeds, so only their exact runs are found.
inline constexpr std::size_t kLongestSeeded = 16'000;

// Both append the seeds in or just before `block`, in no order.
void find_short_seeds(Bytes text, Interval block, const Rules& rules, std::vector<Seed>& out);
void find_long_seeds(Bytes text, Interval block, const Rules& rules, std::vector<Seed>& out);

}  // namespace lyndon::approximate
