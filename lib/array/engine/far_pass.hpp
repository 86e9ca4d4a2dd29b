// The far pass, the last of the engine's passes over a block (engine.hpp). A position is far if its
// Lyndon word is longer than kNear. This pass computes the Lyndon array at the far positions that
// the key pass has left undecided, and at those that lie in a Progression (far_list.hpp).
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/array/engine/far_list.hpp"
#include "lib/array/engine/keys.hpp"

namespace lyndon::engine {

// For the search for runs: a far position, and the longest common extension (LCE) of its suffix and
// its next smaller suffix. Every far position that could start the first Lyndon root of a run gets
// a LongMatch, unless it is in FarList::offsets and its LCE is below kKeyLength (keys.hpp).
//
// A position in the Progression of a repetition needs no LongMatch if its LCE is below kKeyLength.
// The Lyndon word there starts with the repeated string. To be the root of a run with so short an
// LCE, the word would have to end as the text before it does, with that same string. But a Lyndon
// word has no border.
struct LongMatch {
  std::size_t offset;
  std::size_t lce;
};

// Writes the block's `lengths` at the offsets in `given_up`, which are still undecided, and in
// `progressions`. Both lists go from right to left. Appends the LongMatches to `matches`, if given.
template <class Index>
void far_pass(const Outline& outline, std::size_t block, std::span<const std::uint32_t> given_up,
              std::span<const Progression> progressions, Index* lengths,
              std::vector<LongMatch>* matches);

}  // namespace lyndon::engine
