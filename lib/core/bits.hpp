// Counting bits.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

namespace lyndon {

// As std::bit_width, but always returns std::size_t. The result type of std::bit_width differs
// between versions of the standard library.
constexpr std::size_t bits_of(std::uint64_t value) {
  return static_cast<std::size_t>(64 - std::countl_zero(value));
}

}  // namespace lyndon
