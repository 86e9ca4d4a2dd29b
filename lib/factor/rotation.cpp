// The least rotation, at the speed of the Lyndon factorization.
//
// It starts at a group of equal factors from which the rest of the text is a fractional power of
// that factor (Apostolico and Crochemore, 1991). Each such rest is over twice as long as the next,
// so there are few. A later one is a prefix of all the earlier, and only what follows that is
// compared.
#include <algorithm>

#include "core/lce.hpp"
#include "core/ranked.hpp"
#include "factor/duval.hpp"
#include "lyndon/factor.hpp"

namespace lyndon {
namespace {

// Whether the rotation from `later` is less than the one from `best`. Past the end of the text it
// goes on from the start, in up to two stretches.
template <class Symbols>
bool is_less(Symbols x, std::size_t later, std::size_t best) {
  const std::size_t n = x.size();
  const std::size_t shift = later - best;
  std::size_t own = 0;
  std::size_t other = n - shift;
  std::size_t lce = common_prefix(x.data(), x.data() + other, shift);
  if (lce == shift) {
    own = shift;
    other = 0;
    lce = common_prefix(x.data() + shift, x.data(), best);
    if (lce == best) return false;
  }
  return x[own + lce] < x[other + lce];
}

}  // namespace

std::size_t least_rotation(Text text, const Order& order) {
  return RankedText(text, order).visit([](auto x) {
    std::size_t best = x.size();
    for (std::size_t start = 0; start < x.size();) {
      const auto [period, length] = leading_power(x.subspan(start));
      if (start + length == x.size() && (best == x.size() || is_less(x, start, best))) best = start;
      start += length / period * period;
    }
    return best;
  });
}

}  // namespace lyndon
