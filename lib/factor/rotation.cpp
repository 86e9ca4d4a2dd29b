// The least rotation, in linear time and constant space.
//
// Invariant: of the starts before `rival`, only `best` can be that of the least rotation. If their
// rotations first differ after k symbols, the greater one and the k starts after it are all beaten.
#include <algorithm>

#include "core/ranked.hpp"
#include "lyndon/factor.hpp"

namespace lyndon {

std::size_t least_rotation(Text text, const Order& order) {
  return RankedText(text, order).visit([](auto x) {
    const std::size_t n = x.size();
    const auto at = [&](std::size_t i) { return x[i < n ? i : i - n]; };
    std::size_t best = 0;
    for (std::size_t rival = 1; rival < n;) {
      std::size_t k = 0;
      while (k < n && at(best + k) == at(rival + k)) ++k;
      if (k == n) break;
      if (at(best + k) < at(rival + k)) {
        rival += k + 1;
      } else {
        best = std::max(best + k + 1, rival);
        rival = best + 1;
      }
    }
    return best;
  });
}

}  // namespace lyndon
