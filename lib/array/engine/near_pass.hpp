// The near pass, which finds every value of the Lyndon array up to kNear (outline.hpp) in one block
// of text. Its main loop has no branch that depends on the text. The positions with greater values
// are called far, and are left to the later passes (engine.hpp).
#pragma once

#include <cstddef>
#include <cstdint>

#include "lib/array/engine/keys.hpp"
#include "lib/array/engine/outline.hpp"
#include "lib/core/digits.hpp"

namespace lyndon::engine {

// How many symbols after a block may be read by the near pass, and for the keys of keys.hpp.
inline constexpr std::size_t kNearLookahead = 192;

// What the near pass leaves for the later passes. Valid until this thread's next near pass.
struct NearResult {
  // A bit map of the far positions, in reverse: bit k is for position m - 1 - k, where m is the
  // block's size rounded up to a multiple of 64. The map is followed by 64 bytes of zeros.
  const std::uint8_t* far;
  Packed packed;
};

// Writes the Lyndon array at the first `size` positions of `digits` to `out`, except that a far
// position gets the value kNear + 1. Unless the text ends with the block, `size` is a power of two
// and at least 512. `less_after` is NearOrder::less (outline.hpp) at the position after the block.
template <class Index>
NearResult near_pass(const Digits& digits, std::size_t size, std::uint32_t less_after, Index* out);

}  // namespace lyndon::engine
