// The far positions of a block, as a list for the far pass.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "array/engine/outline.hpp"

namespace lyndon::engine {

// A far position in a repetition of a short period. The same place in each of `copies` more
// periods to its left is far too, and is not listed.
struct Repeat {
  std::size_t entry;
  std::size_t period;
  std::size_t copies;
};

// Offsets in the block, right to left. The lists last until this thread's next call.
struct FarList {
  std::span<std::uint32_t> offsets;  // with room for one more entry after its end
  std::span<const Repeat> repeats;
};

FarList list_far_positions(const Outline& outline, std::size_t block, const std::uint64_t* far);

}  // namespace lyndon::engine
