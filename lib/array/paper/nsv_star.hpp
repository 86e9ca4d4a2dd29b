// NSV* (the paper by Franek et al., section 4): finds each position's next smaller suffix with a
// stack, and compares suffixes range by range. A range is a maximal non-decreasing substring. The
// two variants, npnsv.hpp and pnsv_printed.hpp, differ only in COMP, which compares two ranges.
//
// This code follows the paper's pseudocode line by line and uses its names. Positions count from 1,
// so that 0 can mean "none". The extra memory is the stack, and the arrays `nextequal` and `period`
// of n integers each. The time is quadratic at worst, for example on the text ((ab)^h ac)^2.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "lib/array/paper/observer.hpp"

namespace lyndon {

// The result of COMP(j, i), which compares the text from j to the end of j's range with the text
// from i to the end of i's range. A proper prefix is smaller.
struct RangeOrder {
  int sign;            // -1, 0 or 1 as the string at j is smaller, equal or greater
  std::size_t length;  // the length of both strings, if they are equal
};

template <class Symbol>
std::vector<Interval> ranges_of(std::span<const Symbol> x) {
  std::vector<Interval> ranges;
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (i == 0 || x[i] < x[i - 1]) ranges.push_back({i, i});
    ++ranges.back().end;
  }
  return ranges;
}

// comp(j, i) is COMP, and returns a RangeOrder. It has to treat position n + 1 as an empty range.
template <class Index, class Comp, class Watcher>
class NsvStar {
 public:
  NsvStar(std::span<Index> lambda, Comp comp, Watcher& observer)
      : lambda_(lambda),
        comp_(comp),
        observer_(observer),
        nextequal_(lambda.size() + 1),
        period_(lambda.size() + 1) {}

  void run() {
    std::vector<Index> active{0, 1};
    observer_.push(1);
    for (std::size_t i = 2; i <= lambda_.size() + 1; ++i) {
      std::size_t prev = 0;
      std::size_t j = active.back();
      int delta2 = 1;
      for (; j != 0; j = active.back()) {
        const int delta1 = comp_(j, i).sign;
        if (delta1 == 0) delta2 = match(j, i);
        show_comparison(i, j, delta1, delta2);
        if (delta1 < 0 || delta2 <= 0) break;
        assign(j, prev, i);
        observer_.step("set", "lambda[{}]={}", j, lambda(j));
        active.pop_back();
        observer_.pop();
        prev = j;
      }
      if (delta2 == 0) {
        nextequal_[j] = static_cast<Index>(i);
        observer_.step("set", "nextequal[{}]={}", j, i);
      }
      active.push_back(static_cast<Index>(i));
      observer_.push(i);
    }
    observer_.table("nextequal", [&] { return std::span(nextequal_).subspan(1); });
    observer_.table("period", [&] { return std::span(period_).subspan(1); });
  }

 private:
  Index& lambda(std::size_t i) { return lambda_[i - 1]; }

  // The paper's MATCH: compares the suffixes at j and i range by range. Returns COMP's sign for the
  // first two ranges that differ, or 0 once at least i - j letters have matched.
  int match(std::size_t j, std::size_t i) {
    for (std::size_t k = 0; j + k < i;) {
      observer_.matched();
      const RangeOrder ranges = comp_(j + k, i + k);
      if (ranges.sign != 0) return ranges.sign;
      k += ranges.length;
    }
    return 0;
  }

  // Sets lambda(j) when position i pops j from the stack. `prev` is the position that i popped just
  // before j, or 0 if there is none.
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
      observer_.step("set", "period[{}]={}", j, period_[j]);
    }
  }

  void show_comparison(std::size_t i, std::size_t j, int delta1, int delta2) {
    const char* const matched = delta1 != 0 ? "." : delta2 < 0 ? "-1" : delta2 > 0 ? "1" : "0";
    observer_.step("compare", "i={}\tj={}\tCOMP={}\tMATCH={}\tACTIVE={}", i, j, delta1, matched,
                   observer_.stack());
  }

  std::span<Index> lambda_;
  Comp comp_;
  Watcher& observer_;
  std::vector<Index> nextequal_;
  std::vector<Index> period_;
};

template <class Symbol, class Index, class Comp, class Watcher>
void nsv_star(std::span<const Symbol> x, std::span<Index> lambda, Comp comp, Watcher& observer) {
  observer.table("ranges", [&] { return ranges_of(x); });
  NsvStar<Index, Comp, Watcher>(lambda, comp, observer).run();
}

}  // namespace lyndon
