// The near pass, which finds every length up to kNear, with no branch that depends on the text.
#pragma once

#include <cstddef>
#include <cstdint>

#include "lib/array/engine/keys.hpp"
#include "lib/array/engine/outline.hpp"
#include "lib/core/digits.hpp"

namespace lyndon::engine {

// How many symbols after a block the near pass and the keys may read.
inline constexpr std::size_t kNearLookahead = 192;

// What the near pass leaves for the later passes. Valid until this thread's next near pass.
struct NearResult {
  // A bit map of the far positions, in reverse: bit k is for position m - 1 - k, where m is the
  // block's size rounded up to a multiple of 64. The map is followed by 64 bytes of zeros.
  const std::uint8_t* far;
  Packed packed;
};

// Writes the lengths at the first `size` positions of `digits` to `out`. A far position gets the
// value kNear + 1. `size` is a power of two from 512, unless the text ends with the block.
// `less_after` is NearOrder::less at the position after the block.
template <class Index>
NearResult near_pass(const Digits& digits, std::size_t size, std::uint32_t less_after, Index* out);

}  // namespace lyndon::engine
