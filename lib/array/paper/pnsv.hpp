// PNSV* (the paper by Franek et al., section 4), changed to take O(n log n) time for any alphabet.
// It finds each position's next smaller suffix with a stack, ACTIVE, whose suffixes increase from
// the bottom. Suffixes are compared by the Parikh vectors of their ranges, which are the maximal
// non-decreasing substrings. The paper's COMP compares two ranges, and its MATCH compares two
// sequences of ranges.
//
// The paper's version (pnsv_printed.hpp) is quadratic on the text ((ab)^h ac)^2, because MATCH
// reads the same ranges again for each position. Here each position on ACTIVE remembers how far its
// suffix matches the one below it, and how far a repetition found at that position extends. These
// two records replace the paper's arrays `nextequal` and `period`, and let MATCH skip letters that
// are known to agree. The comparisons that join two adjacent Lyndon words into one then cost,
// amortized, in proportion to the shorter word. The joined word is at least twice as long, so a
// letter is in the shorter word at most log2 n times, which gives the time bound.
//
// The extra memory is one byte for each symbol, and four integers for each position on ACTIVE.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include "lib/array/paper/nsv_star.hpp"
#include "lib/core/memory.hpp"

namespace lyndon {

// The Parikh vector of every suffix of every range. A range never decreases, so the copies of a
// letter in it are adjacent. Position p stores the count of x[p] in the rest of its range, and the
// next non-zero count is stored that many positions on. Zero counts take no room.
//
// Each count is coded in one byte, so that if two suffixes start with the same letter and their
// bytes differ, the bytes compare as the suffixes do. Where the range ends with these copies, more
// copies make the suffix greater, and the byte is the count. Where the range goes on, more copies
// make the suffix smaller, and the byte is 255 minus the count. A count of kMany or more is coded
// as kMany, which lies between the two kinds of byte.
template <class Symbol>
class ParikhVectors {
 public:
  struct Comparison {
    bool is_less;
    std::size_t matched;  // how many letters agree before the first count that differs
  };

  explicit ParikhVectors(std::span<const Symbol> x) : x_(x), counts_(x.size()) {
    unsigned count = 0;
    unsigned goes_on = 0;
    Symbol next = 0;
    for (std::size_t p = x.size(); p-- > 0; next = x[p]) {
      // This multiplies, since a branch on the letters would often be mispredicted.
      const auto same = static_cast<unsigned>(x[p] == next);
      count = std::min(1 + count * same, kMany);
      goes_on = (goes_on & same) | static_cast<unsigned>(x[p] < next);
      counts_[p] = static_cast<std::uint8_t>(count == kMany ? kMany : count ^ (255 * goes_on));
    }
  }

  // Compares the suffix at j with the suffix at i > j, count by count, given that their first `k`
  // letters agree. Two ranges with equal vectors end together, and the loop then goes on into the
  // next two ranges. So this one loop is both the paper's COMP and its MATCH.
  template <class Watcher>
  Comparison compare(std::size_t j, std::size_t i, std::size_t k, Watcher& observer) const {
    for (std::size_t p = j + k, q = i + k; q < x_.size();) {
      observer.compared();
      const Entry left = entry(p);
      const Entry right = entry(q);
      if (left != right) return {left < right, q - i};
      if (counts_[q] < kMany) observer.matched();
      const std::size_t count = count_at(q);
      p += count;
      q += count;
    }
    return {false, x_.size() - i};
  }

 private:
  // The byte for 127 or more copies. Any further copies are counted 127 positions later.
  static constexpr unsigned kMany = 127;

  __extension__ using Entry = std::conditional_t<sizeof(Symbol) == 1, unsigned, unsigned __int128>;

  // The letter at p and its coded count, as one number. Comparing both at once saves a branch that
  // is hard to predict.
  [[nodiscard]] Entry entry(std::size_t p) const { return Entry{x_[p]} << 8 | counts_[p]; }
  [[nodiscard]] std::size_t count_at(std::size_t p) const {
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): a negative byte codes 255 minus the count.
    const std::int64_t byte = static_cast<std::int8_t>(counts_[p]);
    return static_cast<std::size_t>(byte < 0 ? ~byte : byte);
  }

  std::span<const Symbol> x_;
  Uninitialized<std::uint8_t> counts_;
};

template <class Symbol, class Index, class Watcher>
void pnsv(std::span<const Symbol> x, std::span<Index> lambda, Watcher& observer) {
  struct Active {
    Index position;
    // A lower bound on the common prefix length of this suffix and the one below it on the stack.
    Index matched;
    // If `period` is not 0, then x[position - period, period_end) has that period, and is at least
    // two periods long. The repetition may go on past period_end.
    Index period;
    Index period_end;
  };
  const std::size_t n = x.size();
  const ParikhVectors<Symbol> parikh(x);
  observer.table("ranges", [&] { return ranges_of(x); });
  const Uninitialized<Active> active(n);
  std::size_t depth = 0;

  for (std::size_t i = 0; i < n; ++i) {
    Active current{static_cast<Index>(i), 0, 0, 0};
    for (std::size_t known = 0; depth > 0; --depth) {
      const Active& top = active[depth - 1];
      const std::size_t j = top.position;
      if (top.period == i - j) known = top.period_end - i;
      const auto [is_less, matched] = parikh.compare(j, i, known, observer);
      observer.step("compare", "i={}\tj={}\tknown={}\twalked={}\tMATCH={}\tACTIVE={}", i + 1, j + 1,
                    known, matched, is_less ? -1 : 1, observer.stack());
      if (matched >= i - j) {
        current.period = static_cast<Index>(i - j);
        current.period_end = static_cast<Index>(i + matched);
      }
      if (is_less) {
        current.matched = static_cast<Index>(matched);
        break;
      }
      lambda[j] = static_cast<Index>(i - j);
      observer.step("set", "lambda[{}]={}", j + 1, i - j);
      observer.pop();
      known = std::min<std::size_t>(matched, top.matched);
    }
    active[depth++] = current;
    observer.push(i + 1);
  }
  // The positions left on the stack have no next smaller suffix, so their Lyndon words reach the
  // end of the text.
  for (const Active& left : active.span().first(depth)) {
    lambda[left.position] = static_cast<Index>(n - left.position);
    observer.step("set", "lambda[{}]={}", left.position + 1, n - left.position);
  }
}

}  // namespace lyndon
