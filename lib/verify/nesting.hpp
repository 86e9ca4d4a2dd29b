// A fast test that the words of an array of lengths nest. It takes about one cycle for each length.
#pragma once

#include <cstdint>

#include "lib/core/ordered.hpp"

namespace lyndon::verify {

// The word at i is [i, i + lengths[i]). Returns whether no word is empty or ends past the text, and
// each word wholly contains every word that starts inside it.
bool lengths_nest(Flipped<std::uint32_t> lengths);

}  // namespace lyndon::verify
