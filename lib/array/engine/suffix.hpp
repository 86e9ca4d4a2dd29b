// Compares suffixes without reading a long match twice. This implements points 1 and 2 of the proof
// in engine.hpp.
#pragma once

#include <algorithm>
#include <cstddef>

#include "lib/core/ordered.hpp"

namespace lyndon::engine {

// A suffix on the stack of the right-to-left algorithm for next smaller suffixes, with what is
// known of its longest common extensions (LCE) with later suffixes.
struct Suffix {
  std::size_t start = 0;
  std::size_t link = 0;  // a lower bound on the LCE with the suffix below this one on the stack
  // If `period` is not 0, the suffix starts with a square of that period, and `overlap` is the LCE
  // of the suffixes at `start` and at start + period.
  std::size_t period = 0;
  std::size_t overlap = 0;

  // Records that this suffix shares `lce` symbols with the suffix `distance` further right. Does
  // nothing if the match is too short to make a square.
  void remember(std::size_t distance, std::size_t lce) {
    if (lce < distance) return;
    period = distance;
    overlap = lce;
  }
};

// Whether the suffix at i is smaller than the suffix at j > i, given their LCE.
inline bool precedes(const OrderedText& text, std::size_t i, std::size_t j, std::size_t lce) {
  return j + lce < text.size() && text.rank(i + lce) < text.rank(j + lce);
}

// The LCE of the suffix at i and a later suffix. `known` is a lower bound on that LCE.
inline std::size_t extend(const OrderedText& text, std::size_t i, const Suffix& later,
                          std::size_t known) {
  const std::size_t distance = later.start - i;
  const bool repeats = later.period == distance;
  const std::size_t limit = repeats ? distance : text.size() - later.start;
  if (known < limit) {
    known += text.common_prefix(i + known, later.start + known, limit - known);
  }
  return repeats && known >= distance ? distance + later.overlap : known;
}

// Pops every suffix that is greater than `suffix`. `known` is a lower bound on the LCE of `suffix`
// and the top of the stack. Afterwards the top is the next smaller suffix of `suffix`, and
// suffix.link is the LCE of the two. The bottom of every stack is the empty suffix.
template <class Stack>
void pop_greater(const OrderedText& text, Suffix& suffix, Stack& stack, std::size_t known) {
  while (true) {
    const Suffix top = stack.top();
    const std::size_t lce = extend(text, suffix.start, top, known);
    suffix.remember(top.start - suffix.start, lce);
    if (!precedes(text, suffix.start, top.start, lce)) {
      suffix.link = lce;
      return;
    }
    known = std::min(lce, top.link);
    stack.pop();
  }
}

}  // namespace lyndon::engine
