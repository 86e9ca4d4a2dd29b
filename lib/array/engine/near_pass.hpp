// The near pass: every length up to kNear, with no branch that depends on the text.
#pragma once

#include <cstddef>
#include <cstdint>

#include "array/engine/outline.hpp"

namespace lyndon::engine {

// The positions of a block that the far pass has to look at. Position 64w + k of the block is
// bit 63 - k of word w. `closer` has two
// more words, all ones. They last until this thread's next near pass.
struct Marks {
  const std::uint64_t* far;  // its Lyndon word is longer than kNear
  const std::uint64_t*
      closer;  // smaller than the kNear suffixes before it: a far word may end here
};

// Writes the block's lengths to `out`; those at far positions are left for the far pass.
Marks near_pass(const Outline& outline, std::size_t block, std::uint32_t* out);
Marks near_pass(const Outline& outline, std::size_t block, std::uint64_t* out);

}  // namespace lyndon::engine
