// Turns a stretch of text into base-256 digits, for the vector code, which works on bytes only.
// Each symbol is replaced by its rank (ordered.hpp). For symbols wider than a byte, the least rank
// in the stretch, or a number just below it, is subtracted, and each symbol gets as few digits as
// the largest difference needs. So one kernel serves every symbol width and order.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "lib/core/ordered.hpp"

namespace lyndon {

struct Digits {
  std::size_t size = 0;   // the number of symbols
  std::size_t count = 1;  // the number of digits for each symbol
  std::size_t step = 1;   // `count`, rounded up to a power of two
  // The symbols one after another, each as a big-endian number of `step` bytes. Comparing these
  // bytes lexicographically compares the strings of symbols.
  const std::uint8_t* joined = nullptr;
  // columns[k][i] is digit k of symbol i. Digit 0 is the least significant.
  std::array<const std::uint8_t*, 8> columns{};
};

// The digits of up to `size` symbols from `start` on. They stay valid until this thread's next
// call.
Digits digits_of(const OrderedText& text, std::size_t start, std::size_t size);

}  // namespace lyndon
