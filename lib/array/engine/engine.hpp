// The default engine, for symbols of any width. It needs no suffix array, and almost no memory
// beside the text.
//
// The text is cut into blocks, and each block is solved on its own in three passes:
//
//   near pass  finds every length up to kNear, for hundreds of positions at a time;
//   key pass   settles most other positions, called far, by their suffixes' first symbols;
//   far pass   finishes the few far positions that need longer comparisons, or leave the block.
//
// The first two passes read the block as Digits, which hide the symbols' width and order. What a
// block must know of the text to its right is computed beforehand, and called the outline
// (outline.hpp). A block inside a long repetition is copied instead (periodic_block.hpp).
//
// Time: O(n) in the worst case, on the usual word RAM.
//
// The near pass and the outline's factorizations are linear outright, and the key pass takes a
// bounded number of steps for each position. The far pass and the outline's merging build Lyndon
// words from right to left: the word u at a position absorbs the next word v while u < v. Each
// comparison absorbs a word or finishes a position, so there are at most 2n. What remains is the
// number of symbols that they read:
//
//  1. A comparison that absorbs v reads O(min(|u|, |v|)) symbols. It could read more only by
//     following a repetition of u into v, and v remembers where that repetition ends.
//  2. The comparisons that fail against one v come from ever smaller suffixes, each of which
//     resumes where the last one stopped. Together they read what the last reads, which is bounded
//     as in 1 and is charged to the merge that later joins v to the word on its left.
//
// So a merge costs the length of its shorter side, whose symbols land in a word at least twice as
// long. A symbol is thus charged at most log2 n times. A long match is read 64 bytes at a step,
// which is eight or more symbols of any width, and a position fits a 64-bit word, so log2 n / 8 is
// at most 8: O(n) steps in all. That needs the width to be bounded, as it is here by 8 bytes.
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
// `matches`: the block's LongMatches are appended there, and the function returns FarList::offsets,
// which stay valid until this thread's next call.
//
// With an Outline::without_stacks, `out` has to continue to the end of the text, and this thread
// must just have solved the later blocks into it.
template <class Index>
std::span<const std::uint32_t> solve_block(const Outline& outline, std::size_t block, Index* out,
                                           std::vector<LongMatch>* matches = nullptr);

// The Lyndon array at the positions of one block. The values stay valid until this thread's next
// call.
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
