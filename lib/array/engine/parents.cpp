#include "lib/array/engine/parents.hpp"

#include <algorithm>
#include <numeric>

namespace lyndon::engine {

Parents::Parents(const Outline& outline) : outline_(outline), first_places_{0} {
  for (const Outline::Node& node : outline.nodes()) {
    first_places_.push_back(first_places_.back() + node.steps);
  }
  parents_.resize(first_places_.back());
}

template <class Index>
void Parents::adopt(std::size_t block, std::span<const Index> lengths) {
  const std::size_t first = outline_.positions(block).start;
  // Collects the Lyndon words that reach past the block's end, which are nested, and hops over all
  // others. Of the words that end at the same place, only the innermost can give a position after
  // the block its parent.
  std::vector<Interval> reaching;
  for (std::size_t i = 0; i < lengths.size();) {
    const std::size_t end = i + lengths[i];
    if (end <= lengths.size()) {
      i = end;
      continue;
    }
    while (i + 1 < lengths.size() && i + 1 + lengths[i + 1] == end) ++i;
    reaching.push_back({first + i++, first + end});
  }
  Outline::Stack stack = outline_.stack_after(block);
  for (; !reaching.empty(); reaching.pop_back()) {
    for (; stack.top().start < reaching.back().end; stack.pop()) {
      parents_[place_of_top(stack)] = reaching.back().start + 1;
    }
  }
}

// If Lyndon words end just before a position, the position has the same parent as the outermost of
// those words, and that parent is the least of their parents. Otherwise the parent is the preceding
// position. So each word passes its parent on to the position after its end.
//
// Each step loads what an earlier step stored. To hide that latency, the block is cut into kParts
// parts whose steps are interleaved.
template <class Index>
void Parents::write_inner(std::size_t block, std::span<const Index> lengths, Index* out) const {
  constexpr std::size_t kParts = 4;
  const std::size_t first = outline_.positions(block).start;
  const std::size_t size = lengths.size();
  std::iota(out, out + size, static_cast<Index>(first));
  // A part is slightly less than a quarter of the block, since parts that are a power of two apart
  // would compete for the same cache sets.
  const std::size_t part = size / kParts * 255 / 256;
  const auto pass_on = [&](std::size_t i, std::size_t end) {
    const std::size_t after = i + lengths[i];
    if (after < end) [[likely]] {
      out[after] = std::min(out[after], out[i]);
    }
  };
  for (std::size_t i = 0; i < part; ++i) {
#pragma GCC unroll 4
    for (std::size_t k = 0; k < kParts; ++k) {
      pass_on(k * part + i, k + 1 < kParts ? (k + 1) * part : size);
    }
  }
  for (std::size_t i = kParts * part; i < size; ++i) pass_on(i, size);

  // The outermost words of a part have their parents before that part, and are settled last. A
  // parent before the block is written as 0.
  for (std::size_t k = 0; k < kParts; ++k) {
    const std::size_t end = k + 1 < kParts ? (k + 1) * part : size;
    auto parent = static_cast<Index>(k * part == 0 ? 0 : first + k * part);
    for (std::size_t i = k * part; i < end; i += lengths[i]) {
      while (parent != 0 && parent - 1 - first + lengths[parent - 1 - first] <= i) {
        parent = out[parent - 1 - first];
      }
      out[i] = parent;
    }
  }
}

template <class Index>
void Parents::write_outer(std::size_t block, Index* out) const {
  if (block == 0) return;
  const Interval positions = outline_.positions(block);
  for (Outline::Stack stack = outline_.stack_after(block - 1); stack.top().start < positions.end;) {
    const std::size_t start = stack.top().start;
    const std::size_t length = outline_.nodes()[stack.top_node() - 1].length;
    const auto parent = static_cast<Index>(parents_[place_of_top(stack)]);
    stack.pop();
    const std::size_t end = std::min(stack.top().start, positions.end);
    for (std::size_t i = start; i < end; i += length) out[i - positions.start] = parent;
  }
}

template void Parents::adopt(std::size_t, std::span<const std::uint32_t>);
template void Parents::adopt(std::size_t, std::span<const std::uint64_t>);
template void Parents::write_inner(std::size_t, std::span<const std::uint32_t>,
                                   std::uint32_t*) const;
template void Parents::write_inner(std::size_t, std::span<const std::uint64_t>,
                                   std::uint64_t*) const;
template void Parents::write_outer(std::size_t, std::uint32_t*) const;
template void Parents::write_outer(std::size_t, std::uint64_t*) const;

}  // namespace lyndon::engine
