// PNSV* exactly as in the paper by Franek et al., section 4: the NSV* of nsv_star.hpp, with two
// ranges (maximal non-decreasing substrings) compared by their whole Parikh vectors. A comparison
// takes O(sigma) time for sigma distinct letters. Beside the memory of NSV*, this needs sigma + 1
// integers for each range and three for each symbol. It is quadratic wherever NSV* is; pnsv.hpp has
// a version that is not.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>

#include "lib/array/paper/checked_memory.hpp"
#include "lib/array/paper/nsv_star.hpp"
#include "lib/sort/dense_ranks.hpp"

namespace lyndon {

// Stores the Parikh vector P_r of each range r. The vector of a suffix of range r is derived when
// needed: its counts are 0 for the letters below the suffix's first letter, the number of remaining
// copies for that letter, and the counts of P_r for greater letters.
template <class Index>
class WholeParikhVectors {
 public:
  template <class Symbol>
  explicit WholeParikhVectors(std::span<const Symbol> x)
      : letters_(x.size()),
        copies_(x.size()),
        range_(x.size()),
        sigma_(dense_ranks(x, letters_.span())) {
    std::size_t m = 0;
    for (std::size_t p = 0; p < x.size(); ++p) {
      m += p == 0 || x[p] < x[p - 1] ? 1U : 0U;
      range_[p] = static_cast<Index>(m - 1);
    }
    // Each vector has sigma counts, and one more cell for the end of its range.
    const double cells = static_cast<double>(m) * static_cast<double>(sigma_ + 1);
    vectors_ = allocate_checked<Index>(cells, [&] {
      return "pnsv-printed needs " + in_megabytes(cells * sizeof(Index)) + " MB for " +
             std::to_string(m) + " ranges over " + std::to_string(sigma_) +
             " letters; pnsv keeps no zero counts";
    });
    std::ranges::fill(vectors_.span(), 0);
    for (std::size_t p = x.size(); p-- > 0;) {
      Index* const vector = vector_at(p);
      copies_[p] = ++vector[--letters_[p]];
      if (vector[sigma_] == 0) vector[sigma_] = static_cast<Index>(p + 1);
    }
  }

  // The paper's COMP, with positions counted from 0: compares the rest of j's range with the rest
  // of i's. At the first count that differs, the side with fewer copies either ends, which makes it
  // a proper prefix and smaller, or goes on with a greater letter, which makes it greater.
  template <class Watcher>
  RangeOrder compare(std::size_t j, std::size_t i, Watcher& observer) const {
    observer.meter.add(1);
    if (i == letters_.size()) return {1, 0};
    std::size_t equal = 0;  // the number of letters matched so far
    for (std::size_t letter = 0; letter < sigma_; ++letter) {
      observer.compared();
      const std::size_t left = count(j, letter);
      const std::size_t right = count(i, letter);
      equal += std::min(left, right);
      if (left < right) return {j + equal == vector_at(j)[sigma_] ? -1 : 1, equal};
      if (left > right) return {i + equal == vector_at(i)[sigma_] ? 1 : -1, equal};
    }
    return {0, equal};
  }

 private:
  [[nodiscard]] Index* vector_at(std::size_t p) const {
    return &vectors_[range_[p] * (sigma_ + 1)];
  }

  [[nodiscard]] std::size_t count(std::size_t p, std::size_t letter) const {
    return letter < letters_[p] ? 0 : letter == letters_[p] ? copies_[p] : vector_at(p)[letter];
  }

  Uninitialized<Index> letters_;  // the rank of the letter at each position, counted from 0
  Uninitialized<Index> copies_;   // how often x[p] occurs from position p to the end of its range
  Uninitialized<Index> range_;
  std::size_t sigma_;
  Uninitialized<Index> vectors_;
};

template <class Symbol, class Index, class Watcher>
void pnsv_printed(std::span<const Symbol> x, std::span<Index> lambda, Watcher& observer) {
  const WholeParikhVectors<Index> parikh(x);
  const auto comp = [&](std::size_t j, std::size_t i) {
    return parikh.compare(j - 1, i - 1, observer);
  };
  nsv_star(x, lambda, comp, observer);
}

}  // namespace lyndon
