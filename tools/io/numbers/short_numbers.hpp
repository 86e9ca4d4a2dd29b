// Numbers below 1,000 as decimal text, a vector at a time. All but one length in a thousand are.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace lyndon::io {

inline constexpr std::size_t kShortGroup = 16;

// Writes groups of values, each value with `separator` after it, until a group has a larger one.
// Writes nothing of less than a group. Moves `out` on and returns how many it wrote. The 8 bytes
// after that may be overwritten.
std::size_t write_short_numbers(char*& out, std::span<const std::uint32_t> values, char separator);

}  // namespace lyndon::io
