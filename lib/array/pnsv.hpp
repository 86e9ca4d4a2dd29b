// PNSV* (paper, section 4): next smaller values over ranges, compared by their Parikh vectors.
//
// As printed it is quadratic on ((ab)^h ac)^2, because MATCH walks the same ranges again for each
// position. Here each position on the stack ACTIVE remembers how far it matches the one below it,
// and where a repetition that it starts ends. That takes the place of `nextequal` and `period`.
//
// Invariant: the suffixes on ACTIVE increase from the bottom. MATCH resumes where the last match
// with the same position stopped and skips known repetitions, so it walks no more than the shorter
// of the two words that it decides to join: O(n log n) time for any alphabet.
// One integer a symbol, and four for each position on the stack.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "array/work_meter.hpp"
#include "core/memory.hpp"

namespace lyndon {

// The Parikh vector of every suffix of every range. A range never decreases, so the copies of a
// letter in it are adjacent: position p keeps the count of x[p] in the rest of its range, and the
// next non-zero count is that many positions on. Zero counts take no room.
template <class Symbol, class Index>
class ParikhVectors {
 public:
  explicit ParikhVectors(std::span<const Symbol> x) : x_(x), count_(x.size()) {
    Index count = 0;
    Symbol next = 0;
    for (std::size_t p = x.size(); p-- > 0; next = x[p]) {
      count_[p] = count = 1 + count * static_cast<Index>(x[p] == next);
    }
  }

  // How many letters from j and from i > j on agree, count by count. Ranges with equal vectors end
  // together, and the walk goes on into the next two: COMP is its first part, and MATCH the rest.
  std::size_t match(std::size_t j, std::size_t i) {
    std::size_t k = 0;
    for (bool equal = true; equal && i + k < x_.size() && x_[j + k] == x_[i + k];
         ++counts_compared_) {
      equal = count_[j + k] == count_[i + k];
      k += std::min(count_[j + k], count_[i + k]);
    }
    return k;
  }

  [[nodiscard]] std::size_t counts_compared() const { return counts_compared_; }

 private:
  std::span<const Symbol> x_;
  Uninitialized<Index> count_;
  std::size_t counts_compared_ = 0;
};

template <class Symbol, class Index>
void pnsv(std::span<const Symbol> x, std::span<Index> lambda, WorkMeter& meter) {
  struct Active {
    Index position;
    Index matched;     // letters in common with the position below
    Index period;      // if not 0, the text from one period back repeats
    Index period_end;  // up to here
  };
  const std::size_t n = x.size();
  ParikhVectors<Symbol, Index> parikh(x);
  const Uninitialized<Active> active(n);
  std::size_t depth = 0;

  for (std::size_t i = 0; i < n; ++i) {
    Active current{static_cast<Index>(i), 0, 0, 0};
    for (std::size_t known = 0; depth > 0; --depth) {
      const Active& top = active[depth - 1];
      const std::size_t j = top.position;
      if (top.period == i - j) {
        known = top.period_end - i;
      } else {
        known += parikh.match(j + known, i + known);
      }
      if (known >= i - j) {
        current.period = static_cast<Index>(i - j);
        current.period_end = static_cast<Index>(i + known);
      }
      if (i + known < n && x[j + known] < x[i + known]) {
        current.matched = static_cast<Index>(known);
        break;
      }
      lambda[j] = static_cast<Index>(i - j);
      known = std::min<std::size_t>(known, top.matched);
    }
    active[depth++] = current;
  }
  meter.add(parikh.counts_compared());
  // The sentinel is smaller than every suffix.
  for (const Active& left : active.span().first(depth)) {
    lambda[left.position] = static_cast<Index>(n - left.position);
  }
}

}  // namespace lyndon
