// Whether lengths nest, at about a cycle each.
#pragma once

#include <cstdint>

#include "lib/core/ordered.hpp"

namespace lyndon::verify {

// Whether each word has a symbol, ends within the text, and holds whole every word that starts in
// it.
bool lengths_nest(Flipped<std::uint32_t> lengths);

}  // namespace lyndon::verify
