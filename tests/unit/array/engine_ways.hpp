// The engine's two ways through a text: right to left on its own lengths, and on an outline's
// stacks.
#pragma once

#include "lib/array/engine/engine.hpp"
#include "tests/support/fixtures.hpp"

namespace lyndon::testing {

// Fills `out` by engine::solve, and fails the test if solving the blocks one by one gives another
// array. The caller compares `out` with the definition.
template <class Index>
void solve_both_ways(const OrderedText& text, std::span<Index> out, std::size_t block_size,
                     unsigned threads = 1) {
  Team team(threads);
  engine::solve(text, out, team, block_size);
  const engine::Outline outline(text, team, block_size);
  for (std::size_t block = 0; block < outline.block_count(); ++block) {
    const std::span<const Index> lengths = engine::lengths_of<Index>(outline, block);
    ASSERT_TRUE(std::equal(lengths.begin(), lengths.end(), &out[block * block_size]))
        << "block " << block;
  }
}

}  // namespace lyndon::testing
