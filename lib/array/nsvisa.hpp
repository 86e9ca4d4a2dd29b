// NSVISA (paper, section 3.3): sort the suffixes, invert that order, and take next smaller values.
//
// All three steps work in the output array; the top bit of a cell is a mark. The last two are
// linear. The sort is libdivsufsort's: O(n log n) at worst, and a fixed cost of some 0.1 ms a text.
#pragma once

#include <divsufsort.h>
#include <divsufsort64.h>

#include <array>
#include <bit>
#include <cstddef>
#include <limits>
#include <new>
#include <span>
#include <utility>
#include <vector>

#include "array/dense_ranks.hpp"
#include "array/work_meter.hpp"
#include "core/bits.hpp"
#include "core/ranked.hpp"

namespace lyndon {

template <class Index>
inline constexpr Index kMark = std::numeric_limits<Index>::max() / 2 + 1;

template <class Index>
void sort_suffixes(Bytes x, std::span<Index> sa) {
  int status = 0;
  if constexpr (sizeof(Index) == sizeof(saidx_t)) {
    status =
        divsufsort(x.data(), reinterpret_cast<saidx_t*>(sa.data()), static_cast<saidx_t>(x.size()));
  } else {
    status = divsufsort64(x.data(), reinterpret_cast<saidx64_t*>(sa.data()),
                          static_cast<saidx64_t>(x.size()));
  }
  if (status != 0) throw std::bad_alloc();
}

// libdivsufsort takes bytes, so each symbol's rank is spelled in a fixed number of them, and the
// suffixes that start inside a spelling are dropped.
template <class Index>
void sort_suffixes(Keys x, std::span<Index> sa) {
  const std::size_t width = (bits_of(dense_ranks(x, sa)) + 7) / 8;
  std::vector<std::uint8_t> spelled;
  spelled.reserve(x.size() * width);
  for (const Index rank : sa) {
    for (std::size_t byte = width; byte-- > 0;) {
      spelled.push_back(static_cast<std::uint8_t>(rank >> (8 * byte)));
    }
  }
  const Uninitialized<std::uint64_t> all(spelled.size());
  sort_suffixes(Bytes(spelled), all.span());
  auto next = sa.begin();
  for (const std::uint64_t start : all.span()) {
    if (start % width == 0) *next++ = static_cast<Index>(start / width);
  }
}

// Follows the cycles of the permutation, on many stretches at once so that their cache misses
// overlap. A stretch starts at a cell not yet marked, and ends at the next that is.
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

// The cells on the stack still hold their values, and the others their results. Where two stack
// neighbours are apart, the last cell between them, whose result can only be 1, is marked and
// holds the lower one's position.
template <class Index>
void next_smaller_in_place(std::span<Index> cells) {
  for (std::size_t i = 1; i <= cells.size(); ++i) {
    std::size_t top = i;  // counted from 1; 0 is the empty stack
    while (top > 0 && (i == cells.size() || cells[top - 1] > cells[i])) {
      cells[top - 1] = static_cast<Index>(i + 1 - top);
      if (--top > 0 && (cells[top - 1] & kMark<Index>) != 0) {
        top = std::exchange(cells[top - 1], 1) & ~kMark<Index>;
      }
    }
    if (top < i && i < cells.size()) cells[i - 1] = static_cast<Index>(top) | kMark<Index>;
  }
}

template <class Symbol, class Index>
void nsvisa(std::span<const Symbol> x, std::span<Index> lambda, WorkMeter& meter) {
  if constexpr (sizeof(Index) == 4) {
    if (x.size() >= kMark<Index>) {
      const Uninitialized<std::uint64_t> wide(x.size());
      nsvisa(x, wide.span(), meter);
      for (std::size_t i = 0; i < x.size(); ++i) lambda[i] = static_cast<Index>(wide[i]);
      return;
    }
  }
  sort_suffixes(x, lambda);
  invert_in_place(lambda);
  next_smaller_in_place(lambda);
}

}  // namespace lyndon
