// A stretch of a text of any width, spelled in as few bytes a symbol as keep its order. That is all
// that the vector code sees, so it is the same for every width and order.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "lib/core/ordered.hpp"

namespace lyndon {

struct Digits {
  std::size_t size = 0;   // in symbols
  std::size_t count = 1;  // of digits a symbol
  std::size_t step = 1;   // that count, rounded up to a power of two
  // `step` digits of each symbol, the highest first. Strings of these compare as the symbols do.
  const std::uint8_t* joined = nullptr;
  // One digit of every symbol, the lowest first.
  std::array<const std::uint8_t*, 8> columns{};
};

// Of up to `size` symbols from `start` on. They last until this thread's next call.
Digits digits_of(const OrderedText& text, std::size_t start, std::size_t size);

}  // namespace lyndon
