// Computes a result for each block of a text on a team of threads, and visits the results in the
// order of the blocks.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "lyndon/team.hpp"

namespace lyndon::runs {

// For each block below `count`, calls compute(block, result) on any thread, and then visit(result)
// on the calling thread. The work goes in rounds: up to 8 blocks per thread are computed, and then
// visited. That bounds the number of results that wait in memory.
template <class Result, class Compute, class Visit>
void in_rounds(std::size_t count, Team& team, const Compute& compute, const Visit& visit) {
  const std::size_t round = count < 2 || team.size() == 1 ? 1 : std::size_t{8} * team.size();
  std::vector<Result> results;
  for (std::size_t first = 0; first < count; first += round) {
    results.resize(std::min(round, count - first));
    team.for_each(results.size(), [&](std::size_t k) { compute(first + k, results[k]); });
    std::for_each(results.begin(), results.end(), visit);
  }
}

}  // namespace lyndon::runs
