// The far positions of a block, as a list for the far pass.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "array/engine/near_pass.hpp"

namespace lyndon::engine {

// A far position deep in a repetition of a short period. The same place in each of `copies` more
// periods to its left is far too, and is not listed.
struct Repeat {
  std::size_t entry;
  std::size_t period;
  std::size_t copies;
};

// Offsets in the block, right to left. The lists last until this thread's next call.
struct FarList {
  // The previous entry lies inside this one's word, so the search goes on where that one stopped.
  static constexpr std::uint32_t kResume = UINT32_MAX;

  std::span<std::uint32_t> offsets;
  // For each, the first position that can end its word, or kResume. Both lists have one more entry
  // after their end, with offset 0.
  const std::uint32_t* first_ends;
  std::span<const Repeat> repeats;
};

FarList list_far_positions(const Outline& outline, std::size_t block, const Marks& marks);

}  // namespace lyndon::engine
