// Computes the inverse Lyndon array that check_array compares its input with, by a plain loop over
// a Lyndon array that has already been checked.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace lyndon::verify {

// Turns `values` from the Lyndon array under the opposite order into the inverse Lyndon array. Each
// values[i] grows by the longest common extension of i and i + values[i]. array/inverse.hpp says
// why that gives the inverse Lyndon array, and why the time is linear.
template <class Symbols, class Index>
void extend_words(Symbols x, std::span<Index> values) {
  std::vector<Index> shared_with(x.size() + 1);
  for (std::size_t i = x.size(); i-- > 0;) {
    const Index length = values[i];
    const std::size_t next = i + length;
    Index shared = shared_with[next];
    while (shared < length && next + shared < x.size() && x[i + shared] == x[next + shared]) {
      ++shared;
    }
    shared_with[next] = shared;
    values[i] += shared == length ? values[next] : shared;
  }
}

}  // namespace lyndon::verify
