// A block that lies inside one long repetition, such as a gap of N. Its lengths repeat with the
// text, so they are copied, and the near pass and the key pass are left out. On a⁹⁹b repeated, that
// is three times as fast.
#pragma once

#include <cstddef>

#include "lib/array/engine/outline.hpp"

namespace lyndon::engine {

// A block is copied only if it holds at least this many periods, since solving the first period can
// take time quadratic in the period.
inline constexpr std::size_t kLeastPeriods = 64;

// Fills `out` as solve_block does. Returns false, having written nothing, if the block has no short
// period or the repetition ends soon after the block.
template <class Index>
bool solve_periodic_block(const Outline& outline, std::size_t block, Index* out);

}  // namespace lyndon::engine
