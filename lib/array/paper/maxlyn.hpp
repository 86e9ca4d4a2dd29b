// Iterated MaxLyn (paper, section 3.1): the longest Lyndon word at each position, found afresh.
//
// Invariant: x[j, i) is a Lyndon word. Constant extra space; quadratic time at worst.
// The printed `max` is an end position; the length is i - j, and the loop's end returns it too.
#pragma once

#include <cstddef>
#include <span>

#include "array/paper/work_meter.hpp"

namespace lyndon {

template <class Symbol>
std::size_t max_lyn(std::span<const Symbol> x, std::size_t j, WorkMeter& meter) {
  const std::size_t n = x.size();
  std::size_t i = j + 1;
  std::size_t k = 0;
  for (; i < n; i += k + 1) {
    k = 0;
    while (i + k < n && x[j + k] == x[i + k]) ++k;
    if (i + k == n || x[j + k] > x[i + k]) break;
  }
  meter.add(i - j + k);
  return i - j;
}

template <class Symbol, class Index>
void maxlyn(std::span<const Symbol> x, std::span<Index> lambda, WorkMeter& meter) {
  for (std::size_t j = 0; j < x.size(); ++j) lambda[j] = static_cast<Index>(max_lyn(x, j, meter));
}

}  // namespace lyndon
