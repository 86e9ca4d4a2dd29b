// The canonical inverse Lyndon factorization (Bonizzoni, De Felice, Zaccagnino and Zizza, 2018).
//
// The shortest prefix that is no inverse Lyndon word ends in r b, where r is the shortest border
// that the text continues with a smaller symbol than b. Cut before r b and go on from there. The
// piece cut off joins the factor after it if that factor is no longer than r.
//
// The time is linear, since r b, which is read again, is at most half of the prefix. Each piece
// takes two integers of memory.
#pragma once

#include <cstddef>
#include <vector>

#include "lib/factor/duval.hpp"

namespace lyndon {

struct InversePiece {
  std::size_t length;
  std::size_t border;
};

// `inverted` is the text under the opposite order, where an inverse Lyndon word is a fractional
// power of a Lyndon word. Calls visit(start, end) for each factor. `pieces` is scratch space.
template <class Symbols, class Visit>
void for_each_inverse_factor(Symbols inverted, std::vector<InversePiece>& pieces,
                             const Visit& visit) {
  pieces.clear();
  for (Symbols rest = inverted; !rest.empty(); rest = rest.subspan(pieces.back().length)) {
    const auto [period, length] = leading_power(rest);
    if (length == rest.size()) {
      pieces.push_back({length, 0});
      continue;
    }
    // Finds r. Borders whose lengths differ by whole periods are followed by the same symbol, so
    // only one of them is tried. In `inverted` a shorter border is never followed by a greater
    // symbol, so the search stops at the first border that fails.
    std::size_t border = length % period;
    while (border > 0) {
      const std::size_t shorter = border % leading_power(rest.first(border)).period;
      if (rest[shorter] <= rest[length]) break;
      border = shorter;
    }
    pieces.push_back({length - border, border});
  }

  for (std::size_t k = pieces.size(); k-- > 1;) {
    if (pieces[k].length <= pieces[k - 1].border) {
      pieces[k - 1].length += pieces[k].length;
      pieces[k].length = 0;
    }
  }
  std::size_t start = 0;
  for (const InversePiece& piece : pieces) {
    if (piece.length > 0) visit(start, start + piece.length);
    start += piece.length;
  }
}

}  // namespace lyndon
