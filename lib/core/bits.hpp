// Counting bits.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

namespace lyndon {

// std::bit_width with a fixed result type, which differs between versions of the standard library.
constexpr std::size_t bits_of(std::uint64_t value) {
  return static_cast<std::size_t>(64 - std::countl_zero(value));
}

}  // namespace lyndon
