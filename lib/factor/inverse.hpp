// The canonical inverse Lyndon factorization (Bonizzoni, De Felice, Zaccagnino and Zizza, 2018).
//
// Let w b be the shortest prefix of the text that is not an inverse Lyndon word, where b is one
// symbol. Let r be the shortest border of w, perhaps empty, such that the prefix r is followed by a
// symbol smaller than b. Cut the text just before the r that ends w, and repeat on the text after
// the cut. This divides the text into pieces. The last piece starts as a factor. From right to
// left, each other piece joins the factor after it if that factor is no longer than the piece's r,
// and else starts a new factor.
//
// After a cut only r b is read again, and r b is at most half of w b, so the time is linear. Each
// piece takes two integers of memory.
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
    // Finds the length of r by trying ever shorter borders. A border qualifies if, in `inverted`,
    // it is followed by a symbol greater than b, which is rest[length]. Borders whose lengths
    // differ by whole periods are followed by the same symbol, so only the shortest of them is
    // tried. A shorter border is never followed by a greater symbol than a longer border is, so the
    // search stops at the first border that does not qualify.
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
