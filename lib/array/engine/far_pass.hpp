// The far pass: the lengths that the key pass has left.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/array/engine/far_list.hpp"
#include "lib/array/engine/keys.hpp"

namespace lyndon::engine {

// A far position, and what it shares with its next smaller suffix. Each that could be the first
// Lyndon word of a run has one, unless it is in the list and shares less than kKeyLength symbols.
// (The copies in a repetition need none with a shorter match: their words would have a border.)
struct LongMatch {
  std::size_t offset;
  std::size_t lce;
};

// Completes the block's `lengths` at the offsets `given_up` and in `repeats`, both right to left.
// Appends the long matches to `matches`, unless that is null.
template <class Index>
void far_pass(const Outline& outline, std::size_t block, std::span<const std::uint32_t> given_up,
              std::span<const Repeat> repeats, Index* lengths, std::vector<LongMatch>* matches);

}  // namespace lyndon::engine
