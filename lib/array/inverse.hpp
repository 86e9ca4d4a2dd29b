// The inverse Lyndon array ("The Inverse Lyndon Array", arXiv 2603.17537), computed from the Lyndon
// array under the opposite order.
//
// An inverse Lyndon word is a prefix of a power of a Lyndon word of that opposite order. So the
// longest one at i consists of the Lyndon word u at i, which ends before j, and then of the longest
// common extension (LCE) of i and j. Byte shuffles find the short LCEs of 64 positions at a time,
// and one vector comparison each finds nearly all others. The long ones are found from right to
// left, and no long match is read twice:
//
//  - If the LCE covers u, the same word stands at j, and both inverse words end together.
//  - Of the Lyndon words that end just before j, an outer one has at least the LCE of an inner one.
//
// These are points 1 and 2 of engine/engine.hpp, so the time is linear here too.
#pragma once

#include <cstddef>

#include "lib/array/engine/outline.hpp"

namespace lyndon {

// Turns the lengths of one block of `outline` into the inverse array, in place. The outline's text
// has the opposite order.
template <class Index>
void lengths_to_inverse(const engine::Outline& outline, std::size_t block, Index* lengths);

// The same for the lengths of a whole text.
template <class Index>
void lengths_to_inverse(const OrderedText& text, Index* lengths);

}  // namespace lyndon
