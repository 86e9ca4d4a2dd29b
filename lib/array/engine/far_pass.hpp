// The far pass: the lengths that are more than kNear.
#pragma once

#include <cstddef>
#include <vector>

#include "array/engine/far_list.hpp"

namespace lyndon::engine {

// Suffixes are first compared by this many symbols, as one number.
inline constexpr std::size_t kKeyLength = 16;

// A far position that shares kKeyLength symbols or more with its next smaller suffix.
struct LongMatch {
  std::size_t offset;
  std::size_t lce;
};

// Completes the block's `lengths`, and appends its long matches to `matches` unless that is null.
template <class Index>
void far_pass(const Outline& outline, std::size_t block, const FarList& list, Index* lengths,
              std::vector<LongMatch>* matches);

}  // namespace lyndon::engine
