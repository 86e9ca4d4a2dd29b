// NSVISA (paper, section 3.3): sort the suffixes, invert that order, and take next smaller values.
//
// All three steps are linear. The last two need no memory beside the output array.
#pragma once

#include <cstddef>
#include <span>
#include <utility>

#include "array/paper/work_meter.hpp"
#include "array/suffix_sort.hpp"

namespace lyndon {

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
void nsvisa(std::span<const Symbol> x, std::span<Index> lambda, WorkMeter& /*meter*/) {
  with_spare_bit(lambda, [&](auto cells) {
    sort_suffixes(x, cells);
    invert_in_place(cells);
    next_smaller_in_place(cells);
  });
}

}  // namespace lyndon
