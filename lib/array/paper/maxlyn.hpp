// Iterated MaxLyn (the paper by Franek et al., section 3.1): finds the longest Lyndon word at each
// position separately, in constant extra space and quadratic time at worst.
//
// max_lyn returns the length of the word at j. The paper's pseudocode returns the word's end
// position instead, and returns nothing if its outer loop reaches the end of the text.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "lib/array/paper/observer.hpp"
#include "lib/verify/prefix_table.hpp"

namespace lyndon {

template <class Symbol, class Watcher>
std::size_t max_lyn(std::span<const Symbol> x, std::size_t j, Watcher& observer) {
  const std::size_t n = x.size();
  std::size_t i = j + 1;
  std::size_t k = 0;
  for (; i < n; i += k + 1) {
    k = 0;
    while (i + k < n && x[j + k] == x[i + k]) ++k;
    const bool ends = i + k == n || x[j + k] > x[i + k];
    observer.compared(k + 1);
    observer.step("compare", "j={}\ti={}\tk={}\tx'[{}] {} x'[{}]", j + 1, i + 1, k, j + k + 1,
                  ends ? ">" : "<", i + k + 1);
    if (ends) break;
  }
  observer.meter.add(i - j + k);
  return i - j;
}

template <class Symbol, class Index, class Watcher>
void maxlyn(std::span<const Symbol> x, std::span<Index> lambda, Watcher& observer) {
  observer.table("prefix", [&] {
    std::vector<std::size_t> pi(x.size());
    verify::prefix_table(x, std::span(pi));
    return pi;
  });
  for (std::size_t j = 0; j < x.size(); ++j) {
    lambda[j] = static_cast<Index>(max_lyn(x, j, observer));
    observer.step("set", "lambda[{}]={}", j + 1, lambda[j]);
  }
}

}  // namespace lyndon
