// The Lyndon array by the dictionary of basic factors (the paper by Franek et al., appendix 3). A
// stack finds each position's next smaller suffix, and the dictionary compares two suffixes in
// constant time.
//
// Level t of the dictionary holds the rank of the substring of length 2^t (a basic factor) at each
// position. A radix sort of pairs of ranks gives the next level. The last level is the first whose
// ranks are all distinct, so the number of levels is about log2 of the length of the longest
// repeated substring. Time and space are O(n log n).
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <string>
#include <vector>

#include "lib/array/paper/checked_memory.hpp"
#include "lib/array/paper/observer.hpp"
#include "lib/core/bits.hpp"
#include "lib/sort/dense_ranks.hpp"

namespace lyndon {

template <class Index>
class BasicFactors {
 public:
  template <class Symbol>
  explicit BasicFactors(std::span<const Symbol> x) : n_(x.size()) {
    Uninitialized<Index> by_second = allocate();
    Uninitialized<Index> sorted = allocate();
    const Uninitialized<Index> buckets = allocate();
    levels_.push_back(allocate());
    std::size_t distinct = dense_ranks(x, levels_[0].span());
    std::iota(by_second.data(), by_second.data() + n_, Index{0});
    for (std::size_t half = 0; distinct < n_; half = std::max<std::size_t>(1, 2 * half)) {
      // The first round only sorts the letters.
      if (half > 0) order_by_second_half(sorted.span(), half, by_second.data());
      sort_by_rank(by_second.span(), buckets.span().first(distinct), sorted.data());
      if (half > 0) distinct = add_level(sorted.span(), half);
    }
  }

  // Whether the suffix at i is smaller than the suffix at j < i. Two overlapping basic factors
  // cover the shorter suffix, so at most two pairs of ranks are compared. If a factor of the last
  // level fits in that suffix, one pair decides, since the ranks of that level are all distinct.
  template <class Watcher>
  [[nodiscard]] bool smaller(std::size_t i, std::size_t j, Watcher& observer) const {
    const std::size_t length = n_ - i;
    const std::size_t t = std::min<std::size_t>(bits_of(length), levels_.size()) - 1;
    const Uninitialized<Index>& rank = levels_[t];
    const std::size_t shift = rank[i] != rank[j] ? 0 : length - (std::size_t{1} << t);
    const Index left = rank[j + shift];
    const Index right = rank[i + shift];
    observer.compared(shift == 0 ? 1 : 2);
    observer.step("compare", "j={}\ti={}\tD{}[{}] {} D{}[{}]\tstack={}", j + 1, i + 1, t,
                  j + shift + 1,
                  left < right   ? "<"
                  : left > right ? ">"
                                 : "=",
                  t, i + shift + 1, observer.stack());
    return right <= left;
  }

  void show(Unobserved& /*observer*/) const {}
  void show(Observer& observer) const {
    for (std::size_t t = 0; t < levels_.size(); ++t) {
      observer.table('D' + std::to_string(t), [&] { return levels_[t].span(); });
    }
  }

 private:
  [[nodiscard]] Uninitialized<Index> allocate() const {
    constexpr std::size_t kWorkingArrays = 3;
    const auto megabytes = [&](std::size_t levels) {
      return in_megabytes(static_cast<double>((levels + kWorkingArrays) * n_ * sizeof(Index)));
    };
    return allocate_checked<Index>(static_cast<double>(n_), [&] {
      return "dbf needs at least " + megabytes(levels_.size() + 1) + " MB and up to " +
             megabytes(std::size_t{1} + bits_of(n_)) + " MB for " + std::to_string(n_) + " symbols";
    });
  }

  // Writes all positions i to `out`, ordered by the newest level's rank at i + half. The positions
  // with i + half >= n come first. `sorted` lists the positions by their own ranks in that level.
  void order_by_second_half(std::span<const Index> sorted, std::size_t half, Index* out) const {
    for (std::size_t i = n_ - half; i < n_; ++i) *out++ = static_cast<Index>(i);
    for (const Index i : sorted) {
      if (i >= half) *out++ = static_cast<Index>(i - half);
    }
  }

  // Sorts `positions` by their ranks in the newest level, with a stable counting sort.
  void sort_by_rank(std::span<const Index> positions, std::span<Index> buckets, Index* out) const {
    const Uninitialized<Index>& rank = levels_.back();
    std::fill(buckets.begin(), buckets.end(), 0);
    for (const Index r : rank.span()) ++buckets[r - 1];
    std::exclusive_scan(buckets.begin(), buckets.end(), buckets.begin(), Index{0});
    for (const Index i : positions) out[buckets[rank[i] - 1]++] = i;
  }

  // Adds the next level. `sorted` lists the positions i in the order of their pairs of ranks, at i
  // and at i + half, in the level before. Returns the number of distinct ranks in the added level.
  std::size_t add_level(std::span<const Index> sorted, std::size_t half) {
    Uninitialized<Index> next = allocate();
    const Uninitialized<Index>& rank = levels_.back();
    std::pair<Index, Index> last{0, 0};
    Index distinct = 0;
    for (const Index i : sorted) {
      const std::pair<Index, Index> halves{rank[i], i + half < n_ ? rank[i + half] : 0};
      distinct += static_cast<Index>(halves != last);
      next[i] = distinct;
      last = halves;
    }
    levels_.push_back(std::move(next));
    return distinct;
  }

  std::size_t n_;
  std::vector<Uninitialized<Index>> levels_;
};

template <class Symbol, class Index, class Watcher>
void dbf(std::span<const Symbol> x, std::span<Index> lambda, Watcher& observer) {
  const BasicFactors<Index> dictionary(x);
  dictionary.show(observer);
  // From right to left, the stack needs no memory of its own. It holds j + 1, the next smaller
  // suffix of j + 1, and so on, and the lengths already found lead from each entry to the next.
  for (std::size_t j = x.size(); j-- > 0;) {
    std::size_t i = j + 1;
    for (; i < x.size() && !dictionary.smaller(i, j, observer); i += lambda[i]) observer.pop();
    lambda[j] = static_cast<Index>(i - j);
    observer.step("set", "lambda[{}]={}", j + 1, i - j);
    observer.push(j + 1);
  }
}

}  // namespace lyndon
