// The far pass: the lengths that are more than kNear.
#pragma once

#include <cstddef>
#include <vector>

#include "array/engine/far_list.hpp"
#include "array/engine/keys.hpp"

namespace lyndon::engine {

// A far position, and what it shares with its next smaller suffix. Each that could be the first
// Lyndon word of a run has one, unless it is in the list and shares less than kKeyLength symbols.
struct LongMatch {
  std::size_t offset;
  std::size_t lce;
};

// Completes the block's `lengths`, and appends its long matches to `matches` unless that is null.
template <class Index>
void far_pass(const Outline& outline, std::size_t block, const Digits& digits, const Packed& packed,
              const FarList& list, Index* lengths, std::vector<LongMatch>* matches);

}  // namespace lyndon::engine
