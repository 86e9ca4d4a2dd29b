// The induced sorting of SA-IS: two passes that sort all rotations, given the order of the
// rotations at LMS positions. lms_positions.hpp defines the types of positions, and the circles
// (circular strings) whose rotations are sorted.
//
// The table is the array being sorted, and has a bucket for each first symbol. A bucket holds its
// L-type positions and then its S-type positions; circles of a single symbol go between the two.
// The first pass reads the table from left to right. If the position before an entry's position is
// L-type, the pass induces that predecessor: puts it in the first free cell of its own bucket. The
// second pass reads from right to left, and likewise puts S-type positions in the last free cell.
// An entry is 0 if it is empty, and has kMark set if it induces nothing in the current pass.
//
// An LMS position i is entered as LmsPositions::after_previous(i), which is one more than the
// position before i on its circle. No other position that induces can start a circle, so the passes
// find every predecessor by subtracting one from the entry.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "lib/sort/buckets.hpp"
#include "lib/sort/lms_positions.hpp"
#include "lib/sort/stage.hpp"

namespace lyndon::circles {

// What the table holds in the end.
enum class Goal {
  lms,        // the entries with kMark are the LMS positions, sorted by their LMS substrings
  positions,  // each entry is the position at which its rotation starts
  symbols,    // each entry is the last symbol of its rotation, so the table is the BWT
};

template <class Symbol, class Index>
class Inducer {
 public:
  static constexpr Index kMark = Index{1} << (8 * sizeof(Index) - 1);

  Inducer(std::span<const Symbol> text, std::size_t symbols, const LmsPositions& lms, Index* table)
      : text_(text),
        lms_(lms),
        table_(table),
        edges_(bucket_edges<Index>(text, symbols)),
        cursors_(symbols) {}

  // Puts the LMS positions, unsorted, at the backs of their buckets.
  void place_lms() {
    std::fill_n(table_, text_.size(), 0);
    std::copy(edges_.begin() + 1, edges_.end(), cursors_.begin());
    lms_.for_each_lms([&](std::size_t i) {
      table_[--cursors_[text_[i]]] = static_cast<Index>(lms_.after_previous(i));
    });
  }

  // Moves the LMS positions, which stand sorted at the front of the table, to the backs of their
  // buckets.
  void spread_lms() {
    std::fill(cursors_.begin(), cursors_.end(), 0);
    lms_.for_each_lms([&](std::size_t i) { ++cursors_[text_[i]]; });
    Index* from = table_ + lms_.count();
    Index* to = table_ + text_.size();
    for (std::size_t symbol = cursors_.size(); symbol-- > 0;) {
      for (Index count = cursors_[symbol]; count > 0; --count) *--to = *--from;
      while (to > table_ + edges_[symbol]) *--to = 0;
    }
  }

  template <Goal kGoal>
  void induce(const Stage& stage) {
    const std::size_t n = text_.size();
    std::copy(edges_.begin(), edges_.end() - 1, cursors_.begin());
    if (lms_.shape() == Shape::line) {
      // The sentinel is not stored. As the smallest suffix it would be read first, and would induce
      // position n - 1.
      table_[cursors_[text_[n - 1]]++] = l_entry(text_.data(), static_cast<Index>(n - 1));
    }
    stage.part(0, 0.5).in_steps(n, [&](Interval step) { induce_l<kGoal>(step); });
    std::copy(edges_.begin() + 1, edges_.end(), cursors_.begin());
    const auto mirrored = [&](Interval step) { induce_s<kGoal>({n - step.end, n - step.start}); };
    stage.part(0.5, 1).in_steps(n, mirrored);
    if (kGoal == Goal::lms) return;
    lms_.for_each_single([&](std::size_t i) {
      table_[--cursors_[text_[i]]] = static_cast<Index>(kGoal == Goal::symbols ? text_[i] : i);
    });
  }

 private:
  // Cache misses on the text take most of the time, so the passes prefetch this many entries ahead.
  static constexpr std::size_t kAhead = 128;

  // Prefetches the symbol that table_[far] will need. For symbols wider than a byte, also
  // prefetches the bucket cursor for table_[near], whose symbol an earlier call has prefetched.
  // Without always_inline, GCC drops calls to this function as having no effect.
  [[gnu::always_inline]] void prefetch(std::size_t far, std::size_t near) const {
    const auto before = [&](std::size_t k) {
      const Index entry = table_[k];
      return text_.data() + ((entry - 1) & (Index{0} - (entry - 1 < kMark - 1 ? 1 : 0)));
    };
    __builtin_prefetch(before(far));
    if constexpr (sizeof(Symbol) > 1) __builtin_prefetch(&cursors_[*before(near)], 1);
  }

  // The entry for the L-type position i, with kMark set if i - 1 is S-type. Only with Shape::line
  // can i be 0. That entry looks empty, which is right, since position 0 has no predecessor.
  static Index l_entry(const Symbol* text, Index i) {
    return i | kMark * (text[i - (i > 0 ? 1 : 0)] < text[i] ? 1 : 0);
  }

  template <Goal kGoal>
  [[gnu::noinline]] void induce_l(Interval step) {
    const Symbol* const text = text_.data();
    Index* const table = table_;
    Index* const cursors = cursors_.data();
    const std::size_t n = text_.size();
    for (std::size_t k = step.start; k < step.end; ++k) {
      if (k + kAhead < n) prefetch(k + kAhead, k + kAhead / 2);
      const Index entry = table[k];
      if (entry - 1 >= kMark - 1) {
        table[k] = kGoal == Goal::lms ? entry & ~kMark : entry ^ kMark;
        continue;
      }
      const Index i = entry - 1;
      const Symbol symbol = text[i];
      table[k] = kGoal == Goal::lms ? 0 : (kGoal == Goal::symbols ? symbol : entry) | kMark;
      table[cursors[symbol]++] = l_entry(text, i);
    }
  }

  template <Goal kGoal>
  [[gnu::noinline]] void induce_s(Interval step) {
    const Symbol* const text = text_.data();
    Index* const table = table_;
    Index* const cursors = cursors_.data();
    for (std::size_t k = step.end; k-- > step.start;) {
      if (k >= kAhead) prefetch(k - kAhead, k - kAhead / 2);
      const Index entry = table[k];
      if (entry - 1 >= kMark - 1) {
        if (kGoal != Goal::lms) table[k] = entry & ~kMark;
        continue;
      }
      const Index i = entry - 1;
      const Symbol symbol = text[i];
      if (kGoal == Goal::symbols) table[k] = symbol;
      const bool is_lms = i == 0 || text[i - 1] > symbol;
      Index added = i | kMark * (is_lms ? 1 : 0);
      if constexpr (kGoal == Goal::symbols) {
        const Index last = text[lms_.after_previous(i) - 1] | kMark;
        added = is_lms ? last : added;
      }
      table[--cursors[symbol]] = added;
    }
  }

  std::span<const Symbol> text_;
  const LmsPositions& lms_;
  Index* table_;
  std::vector<Index> edges_;  // where each bucket starts
  std::vector<Index> cursors_;
};

}  // namespace lyndon::circles
