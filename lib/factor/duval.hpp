// Duval's algorithm (1983): the Lyndon factorization in linear time and constant space.
#pragma once

#include <cstddef>

#include "core/ranked.hpp"

namespace lyndon {

// The longest prefix of a text that is a fractional power of a Lyndon word. That word is the
// text's first Lyndon factor, and so is each further whole copy of it.
struct LyndonPower {
  std::size_t period;
  std::size_t length;
};

// The text is not empty. Takes time in proportion to the prefix found.
LyndonPower leading_power(Bytes text);
LyndonPower leading_power(Keys text);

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
