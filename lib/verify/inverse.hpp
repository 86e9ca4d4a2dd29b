// The inverse Lyndon array for the check: a plain loop over lengths that were certified first.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace lyndon::verify {

// `values` come in as the Lyndon array under the opposite order. Each grows by the longest common
// extension of its position and the position after its Lyndon word. array/inverse.hpp says why that
// gives the inverse array, and why so few symbols have to be read.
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
