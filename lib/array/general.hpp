// The default engine for wide symbols: linear time over any ordered alphabet, with no suffix array.
//
// Left to right, each suffix pops the greater ones off a stack. The common prefixes of stack
// neighbours decide most steps unread. The rest read on from the furthest symbol yet matched:
// short of that, the same pair of suffixes was compared one match to the left, and its result is
// copied. So no symbol is matched twice, and there are at most 2n mismatches.
//
// After Ellert, "Lyndon Arrays Simplified" (ESA 2022). Four integers a symbol.
#pragma once

#include <span>

#include "core/ranked.hpp"

namespace lyndon {

// Fills `lengths` with the Lyndon array, and `lces` with the common prefix of each suffix and its
// next smaller one.
template <class Index>
void general_lyndon_array(Keys text, std::span<Index> lengths, std::span<Index> lces);

}  // namespace lyndon
