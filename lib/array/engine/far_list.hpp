// The far positions of a block, as a list for the key pass and the far pass.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "lib/array/engine/near_pass.hpp"

namespace lyndon::engine {

// A far position that stands for `copies` more to its left, `period` apart. They are the same place
// in each period of a repetition; or, on a slope, neighbours. None of them is among the list's
// offsets.
//
// A slope is a stretch of far positions. Each holds the next in its word, so its symbols never
// fall, and its suffixes rise.
struct Repeat {
  std::size_t offset;
  std::size_t period;
  std::size_t copies;
  bool is_slope;
};

// Offsets in the block, right to left. The lists last until this thread's next call.
struct FarList {
  std::span<std::uint32_t> offsets;  // with room for one more entry after its end
  std::span<const Repeat> repeats;
};

FarList list_far_positions(const OrderedText& text, Interval block, const Digits& digits,
                           const NearResult& near);

}  // namespace lyndon::engine
