// The near pass: every length up to kNear, with no branch that depends on the text.
#pragma once

#include <cstddef>
#include <cstdint>

#include "array/engine/keys.hpp"
#include "array/engine/outline.hpp"
#include "core/digits.hpp"

namespace lyndon::engine {

// It rounds a block up to whole vectors, and reads one word more.
inline constexpr std::size_t kNearLookahead = 512 + 64;

// What the far list and the key pass go on with. It lasts until this thread's next near pass.
struct NearResult {
  // The positions whose lengths are more than kNear: position 64w + k is bit 63 - k of word w.
  const std::uint64_t* far;
  Packed packed;
};

// Writes the block's lengths to `out`, except that a far position gets kNear.
NearResult near_pass(const Outline& outline, std::size_t block, const Digits& digits,
                     std::uint32_t* out);
NearResult near_pass(const Outline& outline, std::size_t block, const Digits& digits,
                     std::uint64_t* out);

}  // namespace lyndon::engine
