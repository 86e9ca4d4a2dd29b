// The near pass: every length up to kNear, with no branch that depends on the text.
#pragma once

#include <cstddef>
#include <cstdint>

#include "array/engine/outline.hpp"

namespace lyndon::engine {

// Writes the block's lengths to `out`, except at the far positions, whose lengths are more than
// kNear. Returns those as bits: position 64w + k of the block is bit 63 - k of word w. The words
// last until this thread's next near pass.
const std::uint64_t* near_pass(const Outline& outline, std::size_t block, std::uint32_t* out);
const std::uint64_t* near_pass(const Outline& outline, std::size_t block, std::uint64_t* out);

}  // namespace lyndon::engine
