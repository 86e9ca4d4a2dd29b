// A fast test of a condition that every Lyndon array meets: that the substrings (words) given by
// its lengths nest. The test takes about one processor cycle per position.
#pragma once

#include <cstdint>

#include "lib/core/ordered.hpp"

namespace lyndon::verify {

// The word at i is [i, i + lengths[i]). Returns whether no word is empty or ends past the text, and
// each word wholly contains every word that starts inside it.
bool lengths_nest(Flipped<std::uint32_t> lengths);

}  // namespace lyndon::verify
