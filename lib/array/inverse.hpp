// The inverse Lyndon array ("The Inverse Lyndon Array", arXiv 2603.17537), from the lengths under
// the opposite order.
//
// An inverse Lyndon word is a prefix of a power of a Lyndon word of that order. So the longest at i
// is the word u there, and then as much as i shares with the position j after u. Table lookups
// settle the short ones side by side, and one vector comparison nearly each of the rest. Right to
// left, a longer match is not read twice:
//
//  - If it covers u, the same word stands at j, and both inverse words end together.
//  - Of the words that end at j, an outer one shares at least as much with j as an inner one.
//
// These are points 1 and 2 of engine/engine.hpp, and its bound on the time holds here too.
#pragma once

#include <cstddef>

#include "lib/array/engine/outline.hpp"

namespace lyndon {

// In place, for one block of `outline`, whose text is in the opposite order.
template <class Index>
void lengths_to_inverse(const engine::Outline& outline, std::size_t block, Index* lengths);

// The same for the lengths of a whole text.
template <class Index>
void lengths_to_inverse(const OrderedText& text, Index* lengths);

}  // namespace lyndon
