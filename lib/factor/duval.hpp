// Duval's algorithm (1983): the Lyndon factorization in linear time and constant space.
#pragma once

#include <algorithm>
#include <cstddef>

#include "lib/core/ordered.hpp"
#include "lib/core/ranked.hpp"

namespace lyndon {

// The longest prefix of a text that is a fractional power of a Lyndon word. The prefix has `length`
// symbols, and the word has `period`. Each whole copy of the word in the prefix is a Lyndon factor
// of the text.
struct LyndonPower {
  std::size_t period;
  std::size_t length;
};

// The LyndonPower at the start of `text`, which must not be empty. The time is linear in the
// `length` that is returned.
LyndonPower leading_power(Bytes text);
LyndonPower leading_power(Flipped<std::uint16_t> text);
LyndonPower leading_power(Flipped<std::uint32_t> text);
LyndonPower leading_power(Flipped<std::uint64_t> text);

// The first position from j on whose symbol is no greater than text[0], or text.size() if there is
// none.
template <class Symbols>
std::size_t skip_greater_symbols(const Symbols text, std::size_t j) {
  constexpr std::size_t kStride = 32;
  const auto first = text[0];
  const std::size_t n = text.size();
  for (const std::size_t soon = std::min(n, j + 4); j < soon; ++j) {
    if (text[j] <= first) return j;
  }
  for (; j + kStride <= n; j += kStride) {
    // The compiler vectorizes this loop.
    auto found = decltype(text[0] + 0U){0};
#pragma GCC unroll 1
    for (std::size_t k = 0; k < kStride; ++k) found |= text[j + k] <= first ? 1U : 0U;
    if (found != 0) break;
  }
  while (j < n && text[j] > first) ++j;
  return j;
}

template <class Symbols>
LyndonPower leading_power(Symbols text) {
  const std::size_t n = text.size();
  // text[0, j) is a Lyndon word.
  for (std::size_t j = 1; (j = skip_greater_symbols(text, j)) < n; ++j) {
    std::size_t lce = 0;
    while (j + lce < n && text[j + lce] == text[lce]) ++lce;
    if (j + lce == n || text[j + lce] < text[lce]) return {j, j + lce};
    j += lce;
  }
  return {n, n};
}

// Calls visit(start, length, copies) for each group of equal Lyndon factors, left to right.
template <class Symbols, class Visit>
void for_each_factor_group(Symbols text, const Visit& visit) {
  for (std::size_t start = 0; start < text.size();) {
    const auto [period, length] = leading_power(text.subspan(start));
    const std::size_t copies = length / period;
    visit(start, period, copies);
    start += copies * period;
  }
}

}  // namespace lyndon
