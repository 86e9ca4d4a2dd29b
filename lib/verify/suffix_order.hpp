// Checks a suffix array in linear time (Burkhardt and Karkkainen, CPM 2003). Give each position i
// of the text x the pair (x[i], rank of the suffix at i + 1), with the ranks taken from the inverse
// of the array. A permutation of the positions is the suffix array if and only if it puts these
// pairs in increasing order.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "lyndon/text.hpp"

namespace lyndon::verify {

// Writes to `inverse` the inverse of `array`, a permutation of 1 ... n. If `array` is no such
// permutation, returns the first position whose value is out of range or repeated.
template <class Index>
std::optional<std::size_t> invert(Text array, std::vector<Index>& inverse) {
  inverse.assign(array.size(), 0);
  for (std::size_t i = 0; i < array.size(); ++i) {
    const std::uint64_t place = static_cast<std::uint64_t>(array[i]) - 1;
    if (place >= array.size() || inverse[place] != 0) return i;
    inverse[place] = static_cast<Index>(i + 1);
  }
  return std::nullopt;
}

// Whether `sa` is the suffix array of `x`, given that `isa` is its inverse permutation.
template <class Symbols>
bool sorts_suffixes(Symbols x, Text sa, Text isa) {
  const auto pair_at = [&](std::size_t rank) {
    const auto after = static_cast<std::size_t>(sa[rank]);
    return std::pair(x[after - 1], after < x.size() ? isa[after] : 0);
  };
  bool wrong = false;
  for (std::size_t rank = 1; rank < x.size(); ++rank) wrong |= pair_at(rank) < pair_at(rank - 1);
  return !wrong;
}

}  // namespace lyndon::verify
