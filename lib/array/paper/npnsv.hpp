// NPNSV* (paper, section 4): next smaller values over ranges, compared letter by letter.
//
// A range is a longest non-decreasing stretch. This follows the printed pseudocode line by line,
// with its names, and with positions counted from 1 so that 0 can mean "none".
// Two integers a symbol and the stack. Quadratic at worst, on a^n b for one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "array/paper/work_meter.hpp"

namespace lyndon {

template <class Symbol, class Index>
class NsvStar {
 public:
  NsvStar(std::span<const Symbol> x, std::span<Index> lambda, WorkMeter& meter)
      : x_(x), lambda_(lambda), meter_(meter), nextequal_(x.size() + 1), period_(x.size() + 1) {}

  void run() {
    std::vector<Index> active{0, 1};
    for (std::size_t i = 2; i <= x_.size() + 1; ++i) {
      std::size_t prev = 0;
      std::size_t j = active.back();
      int delta2 = 1;
      for (; j != 0; j = active.back()) {
        const int delta1 = comp(j, i).sign;
        if (delta1 < 0) break;
        if (delta1 == 0) delta2 = match(j, i);
        if (delta2 <= 0) break;
        assign(j, prev, i);
        active.pop_back();
        prev = j;
      }
      if (delta2 == 0) nextequal_[j] = static_cast<Index>(i);
      active.push_back(static_cast<Index>(i));
    }
  }

  // How many pairs of ranges MATCH has compared.
  [[nodiscard]] std::uint64_t range_matches() const { return range_matches_; }
  [[nodiscard]] std::span<const Index> nextequal() const {
    return std::span(nextequal_).subspan(1);
  }

 private:
  struct Comparison {
    int sign;
    std::size_t length;  // of both ranges, if they are equal
  };

  [[nodiscard]] Symbol letter(std::size_t i) const { return x_[i - 1]; }
  Index& lambda(std::size_t i) { return lambda_[i - 1]; }

  // Whether position i is in the same range as the one before.
  [[nodiscard]] bool continues(std::size_t i) const {
    return i <= x_.size() && letter(i) >= letter(i - 1);
  }

  // COMP: the rest of j's range against the rest of i's. A proper prefix is smaller.
  Comparison comp(std::size_t j, std::size_t i) {
    bool left = true;
    bool right = i <= x_.size();
    std::size_t k = 0;
    while (left && right && letter(j + k) == letter(i + k)) {
      ++k;
      left = continues(j + k);
      right = continues(i + k);
    }
    meter_.add(k + 1);
    if (left && right) return {letter(j + k) < letter(i + k) ? -1 : 1, k};
    return {static_cast<int>(left) - static_cast<int>(right), k};
  }

  // MATCH: both sides a range at a time, until the left one reaches i.
  int match(std::size_t j, std::size_t i) {
    for (std::size_t k = 0; j + k < i;) {
      ++range_matches_;
      const Comparison ranges = comp(j + k, i + k);
      if (ranges.sign != 0) return ranges.sign;
      k += ranges.length;
    }
    return 0;
  }

  // Sets the length at j, which i pops right after prev.
  void assign(std::size_t j, std::size_t prev, std::size_t i) {
    if (prev == 0 || nextequal_[j] != prev) {
      lambda(j) = static_cast<Index>(i - j);
      return;
    }
    const auto offset = static_cast<Index>(prev - j);
    lambda(j) = offset;
    if (period_[prev] == 0) {
      if (lambda(prev) > offset) lambda(j) += lambda(prev);
    } else if (lambda(prev) != offset) {
      lambda(j) += period_[prev];
    }
    if (lambda(prev) == offset) {  // j is part of a periodic substring
      period_[j] = period_[prev] == 0 ? 2 * offset : period_[prev] + offset;
    }
  }

  std::span<const Symbol> x_;
  std::span<Index> lambda_;
  WorkMeter& meter_;
  std::vector<Index> nextequal_;
  std::vector<Index> period_;
  std::uint64_t range_matches_ = 0;
};

template <class Symbol, class Index>
void npnsv(std::span<const Symbol> x, std::span<Index> lambda, WorkMeter& meter) {
  NsvStar<Symbol, Index>(x, lambda, meter).run();
}

}  // namespace lyndon
