// Finds the least rotation of a text from its Lyndon factorization, as fast as factorizing it.
//
// Call a suffix a candidate if it starts at a group of equal Lyndon factors, and is a fractional
// power of that group's factor. The least rotation starts where a candidate does (Apostolico and
// Crochemore, 1991). Each candidate is over twice as long as the next, so there are at most about
// log2 n of them. A later candidate is a prefix of every earlier one, so a comparison of their
// rotations can skip that prefix.
#include <algorithm>

#include "lib/core/lce.hpp"
#include "lib/core/ranked.hpp"
#include "lib/factor/duval.hpp"
#include "lib/factor/strand.hpp"
#include "lyndon/factor.hpp"

namespace lyndon {
namespace {

// Whether the rotation at `later` is less than the rotation at `best`, given that the suffix at
// `later` is a prefix of the suffix at `best`. That prefix is skipped. The rest is compared in two
// steps: before and after the rotation at `best` wraps round the end of the text.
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

// The least rotation, with `period` set to the length of the Lyndon factor at which it starts. That
// is the right Rotation::period only if the text is a power of a word of that length. with_period
// checks this, and otherwise corrects the period.
template <class Symbols>
Rotation least_of(Symbols x) {
  Rotation best;
  for (std::size_t start = 0; start < x.size();) {
    const auto [period, length] = leading_power(x.subspan(start));
    if (start + length == x.size() && (best.period == 0 || is_less(x, start, best.offset))) {
      best = {.offset = start, .period = period};
    }
    start += length / period * period;
  }
  return best;
}

template <class Symbols>
Rotation with_period(Symbols x) {
  Rotation least = least_of(x);
  const std::size_t n = x.size();
  const std::size_t p = least.period;
  if (n > 0 && (n % p != 0 || common_prefix(x.data(), x.data() + p, n - p) < n - p)) {
    least.period = n;
  }
  return least;
}

// Whether the rotation of `a` at i is less than the rotation of `b` at j. Both strings have the
// same length.
bool is_less_circle(Bytes a, std::size_t i, Bytes b, std::size_t j) {
  const std::size_t n = a.size();
  for (std::size_t left = n; left > 0;) {
    const std::size_t most = std::min({left, n - i, n - j});
    const std::size_t lce = common_prefix(&a[i], &b[j], most);
    if (lce < most) return a[i + lce] < b[j + lce];
    left -= most;
    i = (i + most) % n;
    j = (j + most) % n;
  }
  return false;
}

}  // namespace

std::size_t least_rotation(Text text, const Order& order) {
  return RankedText(text, order).visit([](auto x) { return least_of(x).offset; });
}

Rotation canonical_rotation(Text text, const Order& order, bool both_strands) {
  const RankedText own(text, order);
  const Rotation forward = own.visit([](auto x) { return with_period(x); });
  if (!both_strands) return forward;
  const Uninitialized<std::uint8_t> bases = other_strand(text);
  const RankedText other({bases.data(), text.size(), 1, text.is_signed()}, order);
  const std::size_t offset = least_of(other.bytes()).offset;
  return is_less_circle(other.bytes(), offset, own.bytes(), forward.offset)
             ? Rotation{offset, true, forward.period}
             : forward;
}

}  // namespace lyndon
