// Checks an array as a certificate, without computing one.
//
// An array is right if and only if its words nest, and
//   1. of two words that follow each other at the same depth, the first is not smaller;
//   2. each word, without the last word inside it, is smaller than that last word.
// By induction on length, 1 makes the words inside a word the Lyndon factorization of all but its
// first symbol, so that the last of them is its least proper suffix, and 2 makes the word smaller
// than that. Each comparison reads no more than its shorter side: O(n log n) in all.
//
// Only to name the right value in a wrong array are the suffixes sorted.
#include <algorithm>
#include <stdexcept>
#include <vector>

#include "core/index.hpp"
#include "core/ranked.hpp"
#include "lyndon/verify.hpp"

namespace lyndon {
namespace {

std::uint64_t value_at(Text array, std::size_t i) { return static_cast<std::uint64_t>(array[i]); }

// Reads `array` as nested words, and returns the first position at which they do not nest.
// Calls close(word, parent_start) as each word ends, inner ones first; kTop means no parent.
constexpr std::size_t kTop = SIZE_MAX;

template <class Close>
std::optional<std::size_t> walk_words(Text array, Values values, const Close& close) {
  const std::size_t n = array.size();
  const auto end_of = [&](std::size_t i) -> std::uint64_t {
    const std::uint64_t value = value_at(array, i);
    return values == Values::length ? i + value : values == Values::nss ? value - 1 : value;
  };
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i <= n; ++i) {
    const auto ends_here = [&](std::size_t start) {
      return i == n || (values == Values::pss ? value_at(array, i) <= start : end_of(start) == i);
    };
    while (!open.empty() && ends_here(open.back())) {
      const std::size_t start = open.back();
      open.pop_back();
      close(Interval{start, i}, open.empty() ? kTop : open.back());
    }
    if (i == n) break;
    const bool nests = values == Values::pss
                           ? value_at(array, i) == (open.empty() ? 0 : open.back() + 1)
                           : end_of(i) > i && end_of(i) <= (open.empty() ? n : end_of(open.back()));
    if (!nests) return i;
    open.push_back(i);
  }
  return std::nullopt;
}

template <class Symbols>
bool is_certified(Symbols x, Text array, Values values) {
  const auto smaller = [&](std::size_t first, std::size_t second, std::size_t end) {
    // Most pairs differ at once, and a call to memcmp costs more than that.
    if (x[first] != x[second]) return x[first] < x[second];
    return std::lexicographical_compare(x.data() + first, x.data() + second, x.data() + second,
                                        x.data() + end);
  };
  bool right = true;
  std::vector<std::size_t> siblings;  // where the latest word starts, at each depth that has one
  const auto misnested = walk_words(array, values, [&](Interval word, std::size_t parent) {
    if (word.size() > 1) {
      right = right && smaller(word.start, siblings.back(), word.end);
      siblings.pop_back();
    }
    if (word.start == parent + 1) {
      siblings.push_back(word.start);
    } else {
      right = right && !smaller(siblings.back(), word.start, word.end);
      siblings.back() = word.start;
    }
  });
  return !misnested && right;
}

template <class Index>
std::optional<Mismatch> first_difference(Text text, Text array, Values values, const Order& order) {
  const Uninitialized<Index> expected(text.size());
  lyndon_array(text, expected.span(),
               {.algorithm = Algorithm::nsvisa, .values = values, .order = order});
  for (std::size_t i = 0; i < std::max(text.size(), array.size()); ++i) {
    Mismatch place{.position = i};
    if (i < array.size()) place.found = value_at(array, i);
    if (i < text.size()) place.expected = expected[i];
    if (place.found != place.expected) return place;
  }
  throw std::logic_error("the check refused an array that the suffix array confirms");
}

}  // namespace

std::optional<Mismatch> check_array(Text text, Text array, Values values, const Order& order) {
  if (text.size() == array.size() &&
      RankedText(text, order).visit([&](auto x) { return is_certified(x, array, values); })) {
    return std::nullopt;
  }
  return with_index_type(text.size(), [&]<class Index>(Index) {
    return first_difference<Index>(text, array, values, order);
  });
}

// Over a large enough alphabet, words that nest are all it takes.
std::optional<std::size_t> check_array_shape(Text array, Values values) {
  return walk_words(array, values, [](Interval /*word*/, std::size_t /*parent*/) {});
}

}  // namespace lyndon
