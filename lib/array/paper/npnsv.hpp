// NPNSV* (the paper by Franek et al., section 4): the NSV* of nsv_star.hpp, with ranges (maximal
// non-decreasing substrings) compared letter by letter. It is quadratic wherever NSV* is, and also
// on the text a^n b, which is one long range.
#pragma once

#include <cstddef>
#include <span>

#include "lib/array/paper/nsv_star.hpp"

namespace lyndon {

template <class Symbol, class Index, class Watcher>
void npnsv(std::span<const Symbol> x, std::span<Index> lambda, Watcher& observer) {
  const auto comp = [x, &observer](std::size_t j, std::size_t i) -> RangeOrder {
    const auto letter = [x](std::size_t p) { return x[p - 1]; };
    // Whether position p is in the same range as position p - 1.
    const auto continues = [&](std::size_t p) {
      return p <= x.size() && letter(p) >= letter(p - 1);
    };
    bool left = true;
    bool right = i <= x.size();
    std::size_t k = 0;
    while (left && right && letter(j + k) == letter(i + k)) {
      ++k;
      left = continues(j + k);
      right = continues(i + k);
    }
    observer.meter.add(k + 1);
    observer.compared(left && right ? k + 1 : k);
    if (left && right) return {letter(j + k) < letter(i + k) ? -1 : 1, k};
    return {static_cast<int>(left) - static_cast<int>(right), k};
  };
  nsv_star(x, lambda, comp, observer);
}

}  // namespace lyndon
