// Computes the inverse Lyndon array ("The Inverse Lyndon Array", arXiv 2603.17537) from the Lyndon
// array under the opposite order. Below, Lyndon words are those of the opposite order.
//
// An inverse Lyndon word is a prefix of a power of a Lyndon word. Let u be the longest Lyndon word
// at i, and let j = i + |u|. Then the longest inverse Lyndon word at i has length |u| + LCE(i, j),
// where LCE is the longest common extension. In a text of bytes, shuffles find the short LCEs of 64
// positions at a time. Nearly every other LCE takes one vector comparison. The remaining, long LCEs
// are found from right to left, and two facts save reading a long match twice:
//
//  - If LCE(i, j) >= |u|, then u is the longest Lyndon word at j too, and the inverse Lyndon words
//    at i and j end at the same position.
//  - If h < i and the longest Lyndon word at h also ends at j - 1, then LCE(h, j) >= LCE(i, j).
//
// These facts match points 1 and 2 of the proof in engine/engine.hpp, so the time is linear too.
#pragma once

#include <cstddef>

#include "lib/array/engine/outline.hpp"

namespace lyndon {

// Turns one block of the Lyndon array into that block of the inverse Lyndon array, in place.
// `outline` divides the text into blocks, and has to be built under the opposite order.
template <class Index>
void lengths_to_inverse(const engine::Outline& outline, std::size_t block, Index* lengths);

// The same for the whole Lyndon array of `text`, which has the opposite order.
template <class Index>
void lengths_to_inverse(const OrderedText& text, Index* lengths);

}  // namespace lyndon
