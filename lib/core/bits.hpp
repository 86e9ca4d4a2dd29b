// Counting bits.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

namespace lyndon {

// std::bit_width, whose type differs from one standard library to the next.
constexpr std::size_t bits_of(std::uint64_t value) {
  return static_cast<std::size_t>(64 - std::countl_zero(value));
}

}  // namespace lyndon
