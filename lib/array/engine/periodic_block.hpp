// A shortcut for a block that lies inside one long repetition, such as a genome's gap of N. The
// Lyndon array there repeats with the text, so the values of one period are copied, and the near
// pass and the key pass (engine.hpp) are left out. On a⁹⁹b repeated, that is three times as fast.
#pragma once

#include <cstddef>

#include "lib/array/engine/outline.hpp"

namespace lyndon::engine {

// The shortcut is taken only if the block holds at least this many periods, since solving the first
// period can take time quadratic in the period.
inline constexpr std::size_t kLeastPeriods = 64;

// Fills `out` with the Lyndon array at the positions of one block. Returns false, having written
// nothing, if the block has no short period, or if the repetition or the text ends soon after the
// block.
template <class Index>
bool solve_periodic_block(const Outline& outline, std::size_t block, Index* out);

}  // namespace lyndon::engine
