// Previous smaller suffixes, a block at a time.
//
// A position's previous smaller suffix starts the innermost Lyndon word around it: its parent. The
// block's own lengths give that, except for its outermost words. Those are nodes of the outline,
// and each is adopted by a word of an earlier block that reaches past that block's end.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "lib/array/engine/outline.hpp"

namespace lyndon::engine {

// Positions count from 1 here, and 0 is none.
class Parents {
 public:
  explicit Parents(const Outline& outline);

  // Notes the nodes that a block adopts. Several threads may do so for different blocks.
  template <class Index>
  void adopt(std::size_t block, std::span<const Index> lengths);

  // Writes the parents that lie in the block itself, and 0 for the others.
  template <class Index>
  void write_inner(std::size_t block, std::span<const Index> lengths, Index* out) const;

  // Writes the others, once all earlier blocks have adopted theirs.
  template <class Index>
  void write_outer(std::size_t block, Index* out) const;

 private:
  [[nodiscard]] std::size_t place_of_top(const Outline::Stack& stack) const {
    return first_places_[stack.top_node() - 1] + stack.top_step();
  }

  const Outline& outline_;
  std::vector<std::size_t> first_places_;  // in parents_, of each node
  std::vector<std::size_t> parents_;       // of each step of each node
};

}  // namespace lyndon::engine
