// NSVISA (the paper by Franek et al., section 3.3): sort the suffixes, invert the suffix array, and
// find the distance from each rank to the next smaller one. Those distances are the Lyndon array.
//
// All three steps take linear time. The last two need no memory beside the output array.
#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "lib/array/paper/observer.hpp"
#include "lib/array/suffix_sort.hpp"

namespace lyndon {

// Replaces each value by the distance to the next smaller value. The usual stack of positions is
// kept inside the array. The cells on the stack still hold their values, and popped cells hold
// their results. If two neighbours on the stack are not adjacent in the array, the cell just before
// the upper one links them: it holds the lower one's position, with the top bit (kMark) set. That
// linking cell was popped by the very next cell, so its result is 1, which is restored when the
// link is followed.
template <class Index, class Watcher>
void next_smaller_in_place(std::span<Index> cells, Watcher& observer) {
  const auto is_greater = [&](std::size_t top, std::size_t i) {
    const bool greater = cells[top - 1] > cells[i];
    observer.compared();
    observer.step("compare", "i={}\tj={}\tISA[{}] {} ISA[{}]\tstack={}", i + 1, top, top,
                  greater ? ">" : "<", i + 1, observer.stack());
    return greater;
  };
  for (std::size_t i = 1; i <= cells.size(); ++i) {
    std::size_t top = i;  // the position on top of the stack, from 1; 0 if the stack is empty
    observer.push(top);
    while (top > 0 && (i == cells.size() || is_greater(top, i))) {
      cells[top - 1] = static_cast<Index>(i + 1 - top);
      observer.step("set", "lambda[{}]={}", top, cells[top - 1]);
      observer.pop();
      if (--top > 0 && (cells[top - 1] & kMark<Index>) != 0) {
        top = std::exchange(cells[top - 1], 1) & ~kMark<Index>;
      }
    }
    if (top < i && i < cells.size()) cells[i - 1] = static_cast<Index>(top) | kMark<Index>;
  }
}

template <class Symbol, class Index, class Watcher>
void nsvisa(std::span<const Symbol> x, std::span<Index> lambda, Watcher& observer) {
  with_spare_bit(lambda, [&](auto cells) {
    const auto from_one = [&] {
      std::vector<std::size_t> values(cells.begin(), cells.end());
      for (std::size_t& value : values) ++value;
      return values;
    };
    sort_suffixes(x, cells);
    observer.table("sa", from_one);
    invert_in_place(cells);
    observer.table("isa", from_one);
    next_smaller_in_place(cells, observer);
  });
}

}  // namespace lyndon
