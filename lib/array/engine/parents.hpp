// Computes the array of previous smaller suffixes from the Lyndon array, a block at a time.
//
// The longest Lyndon words at all positions are nested or disjoint. The previous smaller suffix of
// position p starts at the nearest i < p whose word covers p. Here i is called the parent of p, and
// of the word at p. A block's part of the Lyndon array, `lengths`, gives the parents of all but the
// block's outermost words. Those words belong to nodes of the outline (outline.hpp), and any
// parents that they have lie in earlier blocks.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "lib/array/engine/outline.hpp"

namespace lyndon::engine {

// Parents are written as positions from 1, and 0 means that there is no parent.
class Parents {
 public:
  explicit Parents(const Outline& outline);

  // Records the parent of each outline node whose parent lies in `block`. Several threads may call
  // this at once, for different blocks.
  template <class Index>
  void adopt(std::size_t block, std::span<const Index> lengths);

  // For each position of `block`, writes the parent if that lies in the same block, and else 0.
  template <class Index>
  void write_inner(std::size_t block, std::span<const Index> lengths, Index* out) const;

  // Writes the parents that write_inner left at 0. Call after `adopt` for all earlier blocks.
  template <class Index>
  void write_outer(std::size_t block, Index* out) const;

 private:
  [[nodiscard]] std::size_t place_of_top(const Outline::Stack& stack) const {
    return first_places_[stack.top_node() - 1] + stack.top_step();
  }

  const Outline& outline_;
  std::vector<std::size_t> first_places_;  // where each node's entries start in parents_
  std::vector<std::size_t> parents_;       // each node has Outline::Node::steps entries
};

}  // namespace lyndon::engine
