// The default engine, which computes the Lyndon array for symbols of any width. It needs no suffix
// array, and almost no memory beside the text. In this folder, the word at a position is the
// longest Lyndon word that starts there, and the length at a position is the length of that word.
//
// The text is cut into blocks, and each block is solved on its own in three passes:
//
//   near pass  finds every length up to kNear (outline.hpp), for hundreds of positions at a time;
//   key pass   settles most other positions, called far, by their suffixes' first symbols;
//   far pass   settles the few far positions that need longer comparisons or text past the block.
//
// The first two passes read the block as Digits (core/digits.hpp), which hide the symbols' width
// and order. What a block must know of the text to its right is computed beforehand, and called the
// outline (outline.hpp). Inside a long repetition, the lengths of one period are copied through the
// block instead (periodic_block.hpp).
//
// Time: O(n) in the worst case, on the usual word RAM.
//
// The near pass and the outline's factorizations are linear outright, and the key pass takes a
// bounded number of steps for each position. The far pass and the outline's merging build Lyndon
// words from right to left: while the Lyndon word u built so far at a position is less than the
// word v after it, u absorbs v and becomes uv. Each comparison absorbs a word or finishes a
// position, so there are at most 2n comparisons. It remains to count the symbols that they read:
//
//  1. A comparison that absorbs v reads O(min(|u|, |v|)) symbols. It could read more only by
//     following a repetition of u into v, but the end of that repetition is stored with v.
//  2. The comparisons that fail to absorb one v come from ever smaller suffixes, and each resumes
//     where the one before stopped. Together they read what the last alone would read, which is
//     bounded as in 1 and is charged to the merge that later joins v to the word on its left.
//
// So a merge costs the length of its shorter side, whose symbols land in a word at least twice as
// long. A symbol is thus charged at most log2 n times. A long match is read 64 bytes at a step,
// which is eight or more symbols of any width, so a symbol costs at most (log2 n) / 8 steps.
// Positions fit 64 bits, so that is at most 8, and there are O(n) steps in all. This argument needs
// the width of a symbol to be bounded, as it is here by 8 bytes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "lib/array/engine/far_pass.hpp"
#include "lib/array/engine/outline.hpp"

namespace lyndon::engine {

// A text of up to this length is solved by a plain loop, which costs less than setting up the
// vector passes.
inline constexpr std::size_t kTiny = 48;

// Fills `out` with the Lyndon array at the positions of one block. The search for runs passes
// `matches`: the block's LongMatches (far_pass.hpp) are appended there, and the function returns
// FarList::offsets (far_list.hpp), which stay valid until this thread's next call.
//
// If `outline` was made by Outline::without_stacks, `out` has to continue to the end of the text,
// and this thread must just have solved the later blocks into that array.
template <class Index>
std::span<const std::uint32_t> solve_block(const Outline& outline, std::size_t block, Index* out,
                                           std::vector<LongMatch>* matches = nullptr);

// Returns one block of the Lyndon array, which stays valid until this thread's next call.
template <class Index>
std::span<Index> lengths_of(const Outline& outline, std::size_t block);

// Fills `out` with the previous smaller suffixes of `text`, counted from 1.
template <class Index>
void solve_pss(const OrderedText& text, std::span<Index> out, Team& team,
               std::size_t block_size = kBlockSize);

// Fills `out` with the inverse Lyndon array of `text` under the opposite of its order.
template <class Index>
void solve_inverse(const OrderedText& text, std::span<Index> out, Team& team,
                   std::size_t block_size = kBlockSize);

// Fills `out` with the Lyndon array of `text`.
template <class Index>
void solve(const OrderedText& text, std::span<Index> out, Team& team,
           std::size_t block_size = kBlockSize);

}  // namespace lyndon::engine
