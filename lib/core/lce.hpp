// Longest common extensions (LCE) by direct comparison, mostly of eight or more bytes at a step.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace lyndon {

inline std::uint64_t load_word(const std::uint8_t* from) {
  std::uint64_t word = 0;
  std::memcpy(&word, from, sizeof word);
  return word;
}

// The vector loops for long matches. common_prefix and common_suffix, below, call them after trying
// the first bytes inline.
std::size_t scan_common_prefix(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit);
std::size_t scan_common_suffix(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit);

inline constexpr std::size_t kInlineMatch = 32;

// The length of the common prefix of the strings that start at `a` and `b`, up to `limit`.
inline std::size_t common_prefix(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit) {
  std::size_t k = 0;
  for (; k < kInlineMatch && k + 8 <= limit; k += 8) {
    const std::uint64_t difference = load_word(a + k) ^ load_word(b + k);
    if (difference != 0) return k + static_cast<std::size_t>(std::countr_zero(difference)) / 8;
  }
  if (k + 8 <= limit) return k + scan_common_prefix(a + k, b + k, limit - k);
  while (k < limit && a[k] == b[k]) ++k;
  return k;
}

inline std::size_t common_prefix(const std::uint64_t* a, const std::uint64_t* b,
                                 std::size_t limit) {
  return static_cast<std::size_t>(std::mismatch(a, a + limit, b).first - a);
}

// The length of the common suffix of the strings that end just before `a` and `b`, up to `limit`.
inline std::size_t common_suffix(const std::uint8_t* a, const std::uint8_t* b, std::size_t limit) {
  if (limit >= 8) {
    const std::uint64_t difference = load_word(a - 8) ^ load_word(b - 8);
    if (difference != 0) return static_cast<std::size_t>(std::countl_zero(difference)) / 8;
  }
  return scan_common_suffix(a, b, limit);
}

}  // namespace lyndon
