// The near pass: every length up to kNear, with no branch that depends on the text.
#pragma once

#include <cstddef>
#include <cstdint>

#include "lib/array/engine/keys.hpp"
#include "lib/array/engine/outline.hpp"
#include "lib/core/digits.hpp"

namespace lyndon::engine {

// How many symbols after a block the near pass and the keys may read.
inline constexpr std::size_t kNearLookahead = 192;

// What the far list and the key pass go on with. It lasts until this thread's next near pass.
struct NearResult {
  // A bit for each position, which says that its length is more than kNear. Bit 0 is the last of
  // the block, with its size rounded up to 64. After the bit of position 0 come 64 bytes of zeros.
  const std::uint8_t* far;
  Packed packed;
};

// Writes the lengths of the first `size` symbols of `digits` to `out`; a far position gets kNear
// + 1. `size` is a power of two from 512, or the text ends there. `less_after` is NearOrder::less
// at that place.
template <class Index>
NearResult near_pass(const Digits& digits, std::size_t size, std::uint32_t less_after, Index* out);

}  // namespace lyndon::engine
