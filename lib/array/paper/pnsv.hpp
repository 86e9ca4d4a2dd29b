// PNSV* (paper, section 4): next smaller values over ranges, compared by their Parikh vectors.
//
// As printed (pnsv_printed.hpp) it is quadratic on ((ab)^h ac)^2, because MATCH walks the same
// ranges again for each position. Here each position on the stack ACTIVE remembers how far it
// matches the one below it, and where a repetition that it starts ends. That takes the place of
// `nextequal` and `period`.
//
// Invariant: the suffixes on ACTIVE increase from the bottom. MATCH resumes where the last match
// with the same position stopped and skips known repetitions, so it walks no more than the shorter
// of the two words that it decides to join: O(n log n) time for any alphabet.
// One byte a symbol, and four integers for each position on the stack.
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
// letter in it are adjacent: position p keeps the count of x[p] in the rest of its range, and the
// next non-zero count is that many positions on. Zero counts take no room.
//
// Each count is coded in one byte, so that at equal letters the bytes compare as the suffixes do.
// Where the range ends with these copies, more copies make the suffix greater, and the byte is the
// count. Where the range goes on, more copies make the suffix smaller, and the byte is the count's
// complement. Between the two lies kMany.
template <class Symbol>
class ParikhVectors {
 public:
  struct Comparison {
    bool is_less;
    std::size_t matched;  // letters that agree, up to the first count that differs
  };

  explicit ParikhVectors(std::span<const Symbol> x) : x_(x), counts_(x.size()) {
    unsigned count = 0;
    unsigned goes_on = 0;
    Symbol next = 0;
    for (std::size_t p = x.size(); p-- > 0; next = x[p]) {
      // This multiplies rather than branches, since a branch on the letters would often be
      // mispredicted.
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
  // The byte for 127 or more copies. The count then continues 127 positions later.
  static constexpr unsigned kMany = 127;

  __extension__ using Entry = std::conditional_t<sizeof(Symbol) == 1, unsigned, unsigned __int128>;

  // A letter and its count as one number, which saves a branch that is hard to predict.
  [[nodiscard]] Entry entry(std::size_t p) const { return Entry{x_[p]} << 8 | counts_[p]; }
  [[nodiscard]] std::size_t count_at(std::size_t p) const {
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): the sign tells a complement.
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
    Index matched;     // at least so many letters in common with the position below
    Index period;      // if not 0, the text from one period back repeats
    Index period_end;  // at least up to here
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
  // The sentinel is smaller than every suffix.
  for (const Active& left : active.span().first(depth)) {
    lambda[left.position] = static_cast<Index>(n - left.position);
    observer.step("set", "lambda[{}]={}", left.position + 1, n - left.position);
  }
}

}  // namespace lyndon
