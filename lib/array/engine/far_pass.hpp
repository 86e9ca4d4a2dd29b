// The far pass, which computes the lengths that the key pass could not decide.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/array/engine/far_list.hpp"
#include "lib/array/engine/keys.hpp"

namespace lyndon::engine {

// For the search for runs: a far position, and the length of the common prefix (LCE) of its suffix
// and its next smaller suffix. Every far position that could start the first Lyndon root of a run
// gets a LongMatch, unless the position is in FarList::offsets and its LCE is below kKeyLength. A
// position in a repetition with so short an LCE gets none either: it cannot start such a root,
// since a Lyndon word has no border.
struct LongMatch {
  std::size_t offset;
  std::size_t lce;
};

// Writes the block's `lengths` at the offsets `given_up` and at those of `progressions`. Both lists
// go from right to left. Appends the LongMatches to `matches`, unless that is null.
template <class Index>
void far_pass(const Outline& outline, std::size_t block, std::span<const std::uint32_t> given_up,
              std::span<const Progression> progressions, Index* lengths,
              std::vector<LongMatch>* matches);

}  // namespace lyndon::engine
