// The reverse complement of a whole text.
#pragma once

#include <cstdint>
#include <stdexcept>

#include "lib/core/memory.hpp"
#include "lyndon/factor.hpp"

namespace lyndon {

inline Uninitialized<std::uint8_t> other_strand(Text text) {
  if (text.width() != 1) throw std::invalid_argument("only a text of bytes has two strands");
  Uninitialized<std::uint8_t> other(text.size());
  reverse_complement({static_cast<const std::uint8_t*>(text.data()), text.size()}, other.span());
  return other;
}

}  // namespace lyndon
