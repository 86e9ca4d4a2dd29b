// The state that a right-to-left scan would have at each block boundary, found without that scan.
//
// At a boundary the stack holds the Lyndon factors of the rest of the text. Each block is
// factorized alone, in parallel; merging those few factors from right to left is the only serial
// step. The stacks share their lower parts, and so form a tree.
//
// One thread that fills a whole array does scan from right to left, and the lengths that it has
// written are then its stack. An outline without stacks saves that thread a tenth of its time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/array/engine/suffix.hpp"
#include "lyndon/team.hpp"
#include "lyndon/text.hpp"

namespace lyndon::engine {

// The near pass settles lengths up to this. On genomes, 24 is a tenth slower. With 48 they gain 15%
// under AVX-512, but only 2% under AVX2, where text loses 4%.
inline constexpr std::size_t kNear = 32;

// A block and its results fit the second-level cache. Block sizes are powers of two from 512.
inline constexpr std::size_t kBlockSize = std::size_t{1} << 16;

// How a suffix compares with the kNear after it: bit d - 1 is for the one d further on.
struct NearOrder {
  std::uint32_t less = 0;  // that suffix is smaller
  std::uint32_t tied = 0;  // no difference shows before the limit

  // The final `less`, given the one at the limit.
  [[nodiscard]] std::uint32_t resolve(std::uint32_t less_at_limit) const {
    return less | (tied & less_at_limit);
  }
};

// Compares at positions [position, limit) only. Whatever lies past the text is smaller.
NearOrder near_order(const OrderedText& text, std::size_t position, std::size_t limit);

class Outline {
 public:
  // The first of a group of equal Lyndon factors. Whatever absorbs one of them absorbs them all.
  //
  // A fall is a stretch in which each symbol is greater than the next, and so is a factor by
  // itself. One node stands for the whole fall, and a stack goes through that node a step at a
  // time.
  struct Node {
    Suffix suffix;
    std::size_t length = 0;        // of its Lyndon word
    std::size_t lce = 0;           // with the suffix after that word
    std::size_t below = 0;         // the node under it on the stack,
    std::uint32_t below_step = 0;  // from this step on
    std::uint32_t steps = 1;       // more only in a fall, which lies within a block
  };

  // A stack, from some step of some node down.
  class Stack {
   public:
    Stack(const std::vector<Node>& nodes, std::size_t top) : nodes_(&nodes), top_(top) {}

    [[nodiscard]] Suffix top() const {
      Suffix suffix = (*nodes_)[top_].suffix;
      suffix.start += step_;
      return suffix;
    }
    [[nodiscard]] std::size_t top_node() const { return top_; }
    [[nodiscard]] std::uint32_t top_step() const { return step_; }

    void pop() {
      const Node& node = (*nodes_)[top_];
      if (++step_ < node.steps) return;
      top_ = node.below;
      step_ = node.below_step;
    }

   private:
    const std::vector<Node>* nodes_;
    std::size_t top_;
    std::uint32_t step_ = 0;
  };

  Outline(OrderedText text, Team& team, std::size_t block_size = kBlockSize);

  // Its blocks have to be solved into one array, from the last to the first, by one thread.
  static Outline without_stacks(OrderedText text, std::size_t block_size);

  [[nodiscard]] bool has_stacks() const { return has_stacks_; }
  [[nodiscard]] const OrderedText& text() const { return text_; }
  [[nodiscard]] std::size_t block_count() const { return boundaries_.size(); }
  [[nodiscard]] Interval positions(std::size_t block) const {
    return {block * block_size_, std::min(text_.size(), (block + 1) * block_size_)};
  }

  // The state at the right end of a block.
  [[nodiscard]] Stack stack_after(std::size_t block) const {
    return {nodes_, boundaries_[block].top};
  }
  [[nodiscard]] std::uint32_t less_after(std::size_t block) const {
    return boundaries_[block].less;
  }

  // Among them is every group of Lyndon factors of a suffix that starts at a boundary.
  // A Stack numbers them from 1.
  [[nodiscard]] std::span<const Node> nodes() const { return std::span(nodes_).subspan(1); }

 private:
  struct Boundary {
    std::size_t top = 0;
    std::uint32_t less = UINT32_MAX;
  };

  // Equal factors of a block, or a fall.
  struct Group {
    std::size_t start;
    std::size_t length;  // of one factor
    std::size_t fall;    // its steps, or 0
  };

  template <class Ranks>
  static std::vector<Group> groups_of(Ranks ranks, std::size_t first);

  Outline(OrderedText text, std::size_t block_size, bool has_stacks);

  std::size_t push(const Group& group, std::size_t top);

  OrderedText text_;
  std::size_t block_size_;
  bool has_stacks_;
  std::vector<Boundary> boundaries_;
  std::vector<Node> nodes_;  // the first is the empty suffix
};

}  // namespace lyndon::engine
