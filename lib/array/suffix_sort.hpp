// Computes the suffix array, by the SA-IS of sort/rotations.hpp, and inverts it in place. Both
// steps take linear time, and use the top bit of an array cell as a mark.
#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>

#include "lib/core/memory.hpp"

namespace lyndon {

template <class Index>
inline constexpr Index kMark = std::numeric_limits<Index>::max() / 2 + 1;

// Fills `sa` with the suffix array of `x`, with positions from 0.
template <class Symbol, class Index>
void sort_suffixes(std::span<const Symbol> x, std::span<Index> sa);

// Inverts a permutation by following its cycles. Many cursors, called walkers, step in turns so
// that their cache misses overlap. A walker starts at an unmarked cell, marks each cell that it
// visits, and stops at the first cell that was already marked.
template <class Index>
void invert_in_place(std::span<Index> cells) {
  struct Walker {
    Index from;
    Index to;
  };
  std::array<Walker, 32> walkers{};
  std::size_t count = 0;
  for (std::size_t unseen = 0; unseen < cells.size() || count > 0;) {
    for (; count < walkers.size() && unseen < cells.size(); ++unseen) {
      if ((cells[unseen] & kMark<Index>) != 0) continue;
      walkers[count++] = {static_cast<Index>(unseen), std::exchange(cells[unseen], kMark<Index>)};
    }
    for (std::size_t k = count; k-- > 0;) {
      const auto [from, to] = walkers[k];
      const Index next = std::exchange(cells[to], from | kMark<Index>);
      walkers[k] = (next & kMark<Index>) == 0 ? Walker{to, next} : walkers[--count];
      __builtin_prefetch(&cells[walkers[k].to], 1);
    }
  }
  for (Index& cell : cells) cell &= ~kMark<Index>;
}

// Calls `work` with an array whose cells have their top bit free for kMark, and leaves the result
// in `out`. That array is `out` itself, unless `out` has 32-bit cells and at least 2^31 of them.
template <class Index, class Work>
void with_spare_bit(std::span<Index> out, const Work& work) {
  if constexpr (sizeof(Index) == 4) {
    if (out.size() >= kMark<Index>) {
      const Uninitialized<std::uint64_t> wide(out.size());
      work(wide.span());
      for (std::size_t i = 0; i < out.size(); ++i) out[i] = static_cast<Index>(wide[i]);
      return;
    }
  }
  work(out);
}

// Fills `out` with the suffix array, or if `inverted` with its inverse. Positions and ranks count
// from 1.
template <class Symbol, class Index>
void suffix_array(std::span<const Symbol> x, std::span<Index> out, bool inverted) {
  with_spare_bit(out, [&](auto cells) {
    sort_suffixes(x, cells);
    if (inverted) invert_in_place(cells);
    for (auto& cell : cells) ++cell;
  });
}

}  // namespace lyndon
