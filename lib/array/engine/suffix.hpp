// Comparing suffixes without reading a long match twice: points 1 and 2 in engine.hpp.
#pragma once

#include <algorithm>
#include <cstddef>

#include "lib/core/ordered.hpp"

namespace lyndon::engine {

// A suffix on the stack, and what is known of its matches further right.
struct Suffix {
  std::size_t start = 0;
  std::size_t link = 0;     // it shares at least this much with the suffix below it on the stack
  std::size_t period = 0;   // if not 0, it starts with a square of this period,
  std::size_t overlap = 0;  // and shares exactly this much with the suffix one period on

  // Notes that it shares `lce` symbols with the suffix `distance` further right.
  void remember(std::size_t distance, std::size_t lce) {
    if (lce < distance) return;
    period = distance;
    overlap = lce;
  }
};

// Whether the suffix at i is smaller than the one at j > i, given their common prefix.
inline bool precedes(const OrderedText& text, std::size_t i, std::size_t j, std::size_t lce) {
  return j + lce < text.size() && text.rank(i + lce) < text.rank(j + lce);
}

// The common prefix of the suffix at i and a later one, which is at least `known`.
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

// Pops every suffix that is greater than `suffix`, which shares `known` symbols or more with the
// first. That leaves its next smaller suffix on top, and their common prefix in suffix.link.
// The bottom of every stack is the empty suffix.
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
