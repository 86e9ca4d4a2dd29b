// The two passes that put all rotations in order, given the order of the valleys.
//
// The table has a bucket for each first symbol: those that fall, then single symbols, then those
// that rise. Left to right, each entry adds the falling position before it to the front of its
// bucket. Right to left, each adds the rising one to the back. An entry is 0 if it is empty, and
// has kMark if it has nothing to add in this pass.
//
// The valleys that start the first pass are given as Cuts::after_previous, so that neither pass
// has to know where a circle starts: no other entry leads across a start.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "lib/sort/buckets.hpp"
#include "lib/sort/cuts.hpp"
#include "lib/sort/stage.hpp"

namespace lyndon::circles {

// What the table holds in the end.
enum class Goal {
  valleys,    // those alone, marked, and in the order of their stretches
  positions,  // where each rotation starts
  symbols,    // the last symbol of each
};

template <class Symbol, class Index>
class Inducer {
 public:
  static constexpr Index kMark = Index{1} << (8 * sizeof(Index) - 1);

  Inducer(std::span<const Symbol> text, std::size_t symbols, const Cuts& cuts, Index* table)
      : text_(text),
        cuts_(cuts),
        table_(table),
        edges_(bucket_edges<Index>(text, symbols)),
        cursors_(symbols) {}

  // Starts from the valleys in any order.
  void place_valleys() {
    std::fill_n(table_, text_.size(), 0);
    std::copy(edges_.begin() + 1, edges_.end(), cursors_.begin());
    cuts_.for_each_valley([&](std::size_t i) {
      table_[--cursors_[text_[i]]] = static_cast<Index>(cuts_.after_previous(i));
    });
  }

  // Starts from those that stand in order at the front of the table.
  void spread_valleys() {
    std::fill(cursors_.begin(), cursors_.end(), 0);
    cuts_.for_each_valley([&](std::size_t i) { ++cursors_[text_[i]]; });
    Index* from = table_ + cuts_.valley_count();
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
    if (cuts_.shape() == Shape::line) {
      // The least symbol, which would come first, adds the last position.
      table_[cursors_[text_[n - 1]]++] = falling_entry(text_.data(), static_cast<Index>(n - 1));
    }
    stage.part(0, 0.5).in_steps(n, [&](Interval step) { add_falling<kGoal>(step); });
    std::copy(edges_.begin() + 1, edges_.end(), cursors_.begin());
    const auto mirrored = [&](Interval step) { add_rising<kGoal>({n - step.end, n - step.start}); };
    stage.part(0.5, 1).in_steps(n, mirrored);
    if (kGoal == Goal::valleys) return;
    cuts_.for_each_single([&](std::size_t i) {
      table_[--cursors_[text_[i]]] = static_cast<Index>(kGoal == Goal::symbols ? text_[i] : i);
    });
  }

 private:
  // The time goes on waiting for symbols, so they are asked for this many entries ahead.
  static constexpr std::size_t kAhead = 128;

  // The symbols that an entry will need. Where there are many buckets, a second step asks for the
  // cursor. Unless this is inlined first, GCC drops it as having no effect.
  [[gnu::always_inline]] void prefetch(std::size_t far, std::size_t near) const {
    const auto before = [&](std::size_t k) {
      const Index entry = table_[k];
      return text_.data() + ((entry - 1) & (Index{0} - (entry - 1 < kMark - 1 ? 1 : 0)));
    };
    __builtin_prefetch(before(far));
    if constexpr (sizeof(Symbol) > 1) __builtin_prefetch(&cursors_[*before(near)], 1);
  }

  // Only on a line can position 0 fall. Its entry looks empty, and rightly adds nothing.
  static Index falling_entry(const Symbol* text, Index i) {
    return i | kMark * (text[i - (i > 0 ? 1 : 0)] < text[i] ? 1 : 0);
  }

  template <Goal kGoal>
  [[gnu::noinline]] void add_falling(Interval step) {
    const Symbol* const text = text_.data();
    Index* const table = table_;
    Index* const cursors = cursors_.data();
    const std::size_t n = text_.size();
    for (std::size_t k = step.start; k < step.end; ++k) {
      if (k + kAhead < n) prefetch(k + kAhead, k + kAhead / 2);
      const Index entry = table[k];
      if (entry - 1 >= kMark - 1) {
        table[k] = kGoal == Goal::valleys ? entry & ~kMark : entry ^ kMark;
        continue;
      }
      const Index i = entry - 1;
      const Symbol symbol = text[i];
      table[k] = kGoal == Goal::valleys ? 0 : (kGoal == Goal::symbols ? symbol : entry) | kMark;
      table[cursors[symbol]++] = falling_entry(text, i);
    }
  }

  template <Goal kGoal>
  [[gnu::noinline]] void add_rising(Interval step) {
    const Symbol* const text = text_.data();
    Index* const table = table_;
    Index* const cursors = cursors_.data();
    for (std::size_t k = step.end; k-- > step.start;) {
      if (k >= kAhead) prefetch(k - kAhead, k - kAhead / 2);
      const Index entry = table[k];
      if (entry - 1 >= kMark - 1) {
        if (kGoal != Goal::valleys) table[k] = entry & ~kMark;
        continue;
      }
      const Index i = entry - 1;
      const Symbol symbol = text[i];
      if (kGoal == Goal::symbols) table[k] = symbol;
      const bool is_valley = i == 0 || text[i - 1] > symbol;
      Index added = i | kMark * (is_valley ? 1 : 0);
      if constexpr (kGoal == Goal::symbols) {
        const Index last = text[cuts_.after_previous(i) - 1] | kMark;
        added = is_valley ? last : added;
      }
      table[--cursors[symbol]] = added;
    }
  }

  std::span<const Symbol> text_;
  const Cuts& cuts_;
  Index* table_;
  std::vector<Index> edges_;  // where each bucket starts
  std::vector<Index> cursors_;
};

}  // namespace lyndon::circles
