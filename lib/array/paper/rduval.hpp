// Recursive Duval (paper, section 3.2): factorize, which gives the length at each factor's first
// position; then drop each factor's first letter and factorize the rest.
//
// Time is n times the depth: n log n on random text, quadratic on a^n b. That depth also reaches
// n, so the recursion is a stack of its own.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "array/paper/work_meter.hpp"
#include "lyndon/text.hpp"

namespace lyndon {

template <class Symbol, class Index>
void rduval(std::span<const Symbol> x, std::span<Index> lambda, WorkMeter& meter) {
  std::vector<Interval> pending{{0, x.size()}};
  while (!pending.empty()) {
    std::size_t start = pending.back().start;
    const std::size_t end = pending.back().end;
    pending.pop_back();
    meter.add(end - start);
    while (start < end) {
      // x[start, j) is a power of the Lyndon word of length j - k, then a prefix of that word.
      std::size_t k = start;
      std::size_t j = start + 1;
      for (; j < end && x[k] <= x[j]; ++j) k = x[k] < x[j] ? start : k + 1;
      const std::size_t length = j - k;
      for (; start <= k; start += length) {
        lambda[start] = static_cast<Index>(length);
        if (length > 1) pending.push_back({start + 1, start + length});
      }
    }
  }
}

}  // namespace lyndon
