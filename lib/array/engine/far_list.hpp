// Lists the far positions of a block, those whose Lyndon words are longer than kNear (outline.hpp),
// for the engine's key pass and far pass (engine.hpp).
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "lib/array/engine/near_pass.hpp"

namespace lyndon::engine {

// Far positions at equal distances, which the far pass settles together: the one at `offset`, and
// `copies` more to its left, `period` apart. They are left out of FarList::offsets. There are two
// kinds of Progression:
//
//  - Without `is_rising`: the same position in each period of a repetition, such as each a in
//    abcabc...abcz.
//  - With `is_rising`: adjacent positions, such as those of aaa...bbb...ccc. Each lies in the
//    Lyndon word of the one before, so from left to right the symbols never decrease and the
//    suffixes increase.
struct Progression {
  std::size_t offset;
  std::size_t period;
  std::size_t copies;
  bool is_rising;
};

// The far positions as offsets in the block, from right to left. Both lists stay valid until this
// thread next calls list_far_positions.
struct FarList {
  std::span<std::uint32_t> offsets;  // has room for one more entry after its end
  std::span<const Progression> progressions;
};

FarList list_far_positions(const OrderedText& text, Interval block, const Digits& digits,
                           const NearResult& near);

}  // namespace lyndon::engine
