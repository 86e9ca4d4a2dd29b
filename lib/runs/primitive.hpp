// Whether a word is a power of a shorter one.
#pragma once

#include <cstddef>
#include <cstdint>

#include "core/lce.hpp"

namespace lyndon::runs {

// The length of the shortest word of which this one is a power. Dividing by one prime at a time is
// enough, since the lengths that fit are the multiples of the shortest.
inline std::size_t root_length(const std::uint8_t* word, std::size_t size, std::size_t width = 1) {
  std::size_t root = size;
  for (std::size_t prime = 2, rest = size; rest > 1; ++prime) {
    if (prime * prime > rest) prime = rest;
    for (; rest % prime == 0; rest /= prime) {
      const std::size_t part = root / prime;
      const std::size_t bytes = (root - part) * width;
      if (common_prefix(word, word + part * width, bytes) == bytes) root = part;
    }
  }
  return root;
}

}  // namespace lyndon::runs
