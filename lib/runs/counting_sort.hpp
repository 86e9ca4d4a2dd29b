// Sorting runs in linear time.
#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

#include "lyndon/runs.hpp"

namespace lyndon::runs {

// Sets `out` to `runs`, stably sorted by one field whose values lie in `range`.
inline void counting_sort(const std::vector<Run>& runs, decltype(&Run::start) field, Interval range,
                          std::vector<Run>& out) {
  std::vector<std::size_t> places(range.size() + 1);
  for (const Run& run : runs) ++places[run.*field - range.start + 1];
  std::partial_sum(places.begin(), places.end(), places.begin());
  out.resize(runs.size());
  for (const Run& run : runs) out[places[run.*field - range.start]++] = run;
}

}  // namespace lyndon::runs
