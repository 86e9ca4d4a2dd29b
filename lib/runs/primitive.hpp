// Tests whether a word is a power of a shorter word, as abab is of ab.
#pragma once

#include <cstddef>
#include <cstdint>

#include "lib/core/lce.hpp"

namespace lyndon::runs {

// The length of the primitive root of `word`: the shortest word of which `word` is a power. `word`
// has `size` symbols of `width` bytes. A divisor of `size` is a period of `word` exactly if the
// divisor is a multiple of the root's length. So it is enough to divide the length by one prime
// factor at a time, whenever the quotient is still a period.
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
