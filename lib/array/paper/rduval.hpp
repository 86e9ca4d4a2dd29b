// Recursive Duval (the paper by Franek et al., section 3.2). The Lyndon factorization gives the
// Lyndon array's value at the first position of each factor. Each factor is then factorized again
// without its first letter, and so on.
//
// The time is at most n times the depth of the recursion: n log n on random text, and quadratic on
// a^n b. The depth can reach n, so the recursion uses an explicit stack, which takes the factors
// from right to left.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "lib/array/paper/observer.hpp"
#include "lyndon/text.hpp"

namespace lyndon {

template <class Symbol, class Index, class Watcher>
void rduval(std::span<const Symbol> x, std::span<Index> lambda, Watcher& observer) {
  struct Call {
    Index start;
    Index end;
    Index level;
  };
  std::vector<Call> pending{{0, static_cast<Index>(x.size()), 0}};
  while (!pending.empty()) {
    std::size_t start = pending.back().start;
    const std::size_t end = pending.back().end;
    const Index level = pending.back().level;
    pending.pop_back();
    observer.meter.add(end - start);
    observer.step("duval", "level={}\t{}", level, Interval{start, end});
    while (start < end) {
      // x[start, j) is a power of the Lyndon word of length j - k, then a prefix of that word.
      std::size_t k = start;
      std::size_t j = start + 1;
      for (; j < end && x[k] <= x[j]; ++j) k = x[k] < x[j] ? start : k + 1;
      observer.compared(std::min(j, end - 1) - start);
      const std::size_t length = j - k;
      for (; start <= k; start += length) {
        lambda[start] = static_cast<Index>(length);
        observer.factor_at_level(level, {start, start + length});
        observer.step("set", "lambda[{}]={}", start + 1, length);
        if (length > 1) {
          pending.push_back(
              {static_cast<Index>(start + 1), static_cast<Index>(start + length), level + 1});
        }
      }
    }
  }
}

}  // namespace lyndon
