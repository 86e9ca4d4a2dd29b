// The outline of a text: the state that the right-to-left stack algorithm for next smaller suffixes
// would have at each boundary between blocks (engine.hpp), found without running that algorithm.
// With the outline, the blocks of the Lyndon array can be computed in any order.
//
// At a boundary the stack holds the Lyndon factors of the rest of the text. Each block is
// factorized alone, in parallel; merging those few factors from right to left is the only serial
// step. The stacks share their lower parts, and so form a tree.
//
// A single thread that fills a whole Lyndon array does go from right to left, and can read its
// stack from the values that it has written. An outline without stacks saves that thread a tenth of
// its time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/array/engine/suffix.hpp"
#include "lyndon/team.hpp"
#include "lyndon/text.hpp"

namespace lyndon::engine {

// The near pass (near_pass.hpp) finds the values of the Lyndon array up to this limit. On genomes,
// a limit of 24 is a tenth slower. A limit of 48 makes genomes 15% faster under AVX-512, but only
// 2% faster under AVX2, where it makes ordinary text 4% slower.
inline constexpr std::size_t kNear = 32;

// The default number of symbols in a block, at which a block and its results fit the second-level
// cache. Any block size has to be a power of two, and at least 512.
inline constexpr std::size_t kBlockSize = std::size_t{1} << 16;

// How a suffix compares with each of the kNear suffixes after it. Bit d - 1 is for the suffix d
// positions further on.
struct NearOrder {
  std::uint32_t less = 0;  // a set bit says that the later suffix is smaller
  std::uint32_t tied = 0;  // a set bit says that the suffixes match up to near_order's `limit`

  // Returns `less` with the ties decided. `less_at_limit` is `less` for the suffix that starts at
  // near_order's `limit`.
  [[nodiscard]] std::uint32_t resolve(std::uint32_t less_at_limit) const {
    return less | (tied & less_at_limit);
  }
};

// The NearOrder of the suffix at `position`, reading that suffix only up to `limit`. The end of the
// text is smaller than every symbol.
NearOrder near_order(const OrderedText& text, std::size_t position, std::size_t limit);

class Outline {
 public:
  // A node stands for a group of equal adjacent Lyndon factors. A suffix that pops the first of
  // them from the stack pops them all, so they are popped together.
  //
  // A decreasing stretch is a series of Lyndon factors that are single, strictly decreasing
  // symbols. One node stands for the whole stretch too, but a Stack pops the symbols one at a time.
  // Each of those symbols is called a step of the node.
  struct Node {
    Suffix suffix;
    std::size_t length = 0;        // the length of the first factor
    std::size_t lce = 0;           // how far `suffix` matches the suffix after the first factor
    std::size_t below = 0;         // the index of the node under this one on the stack
    std::uint32_t below_step = 0;  // how many steps of the node `below` are already popped
    std::uint32_t steps = 1;       // the length of a decreasing stretch, and else 1
  };

  // One of the outline's stacks. Popping moves a cursor, and leaves the nodes unchanged.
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

  // Makes an outline that holds only NearOrder::less at each boundary. Its blocks have to be solved
  // into one array, from the last block to the first, by one thread.
  static Outline without_stacks(OrderedText text, std::size_t block_size);

  [[nodiscard]] bool has_stacks() const { return has_stacks_; }
  [[nodiscard]] const OrderedText& text() const { return text_; }
  [[nodiscard]] std::size_t block_count() const { return boundaries_.size(); }
  [[nodiscard]] Interval positions(std::size_t block) const {
    return {block * block_size_, std::min(text_.size(), (block + 1) * block_size_)};
  }

  // The stack, and NearOrder::less, at the right end of a block.
  [[nodiscard]] Stack stack_after(std::size_t block) const {
    return {nodes_, boundaries_[block].top};
  }
  [[nodiscard]] std::uint32_t less_after(std::size_t block) const {
    return boundaries_[block].less;
  }

  // The nodes of all stacks, without node 0, the empty suffix. So index by Stack::top_node() - 1.
  [[nodiscard]] std::span<const Node> nodes() const { return std::span(nodes_).subspan(1); }

 private:
  struct Boundary {
    std::size_t top = 0;
    std::uint32_t less = UINT32_MAX;
  };

  // A group of equal adjacent factors of one block, or a strictly decreasing stretch.
  struct Group {
    std::size_t start;
    std::size_t length;      // the length of one factor
    std::size_t decreasing;  // the length of a decreasing stretch, and else 0
  };

  template <class Ranks>
  static std::vector<Group> groups_of(Ranks ranks, std::size_t first);

  Outline(OrderedText text, std::size_t block_size, bool has_stacks);

  std::size_t push(const Group& group, std::size_t top);

  OrderedText text_;
  std::size_t block_size_;
  bool has_stacks_;
  std::vector<Boundary> boundaries_;
  std::vector<Node> nodes_;  // node 0 is the empty suffix, the bottom of every stack
};

}  // namespace lyndon::engine
