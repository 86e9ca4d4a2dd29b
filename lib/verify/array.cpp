// The checks of arrays in lyndon/verify.hpp. A Lyndon array is checked against the text directly,
// without computing a second array to compare it with.
//
// For each position, the array claims that some substring is the longest Lyndon word there. Call
// that substring the position's word. The words nest if any two are disjoint or one contains the
// other. They then form a forest, in which the children of a word are the words directly inside it.
// The array is right if and only if the words nest, and
//   1. of two adjacent siblings, or two adjacent roots, the left one is not smaller;
//   2. in each word uv whose last child is v, u is smaller than v.
//
// Each word is then a Lyndon word, by induction on length. By condition 1, the children of uv are
// the Lyndon factorization of uv without its first symbol, so v is the least proper suffix of uv.
// By condition 2, uv is smaller than v. So a last child is greater than its parent, and with
// condition 1 no word is smaller than the word that starts where it ends. Each word is therefore
// the longest Lyndon word at its position. A comparison reads no more symbols than the shorter of
// its two strings has, which sums to O(n log n) over the forest.
//
// If the array is wrong, the right one is computed by suffix sorting, to report the expected value.
#include <algorithm>
#include <array>
#include <atomic>
#include <cstring>
#include <stdexcept>
#include <vector>

#include "lib/core/index.hpp"
#include "lib/core/ranked.hpp"
#include "lib/core/values.hpp"
#include "lib/verify/inverse.hpp"
#include "lib/verify/nesting.hpp"
#include "lib/verify/suffix_order.hpp"
#include "lyndon/verify.hpp"

namespace lyndon {
namespace {

std::uint64_t value_at(Text array, std::size_t i) { return static_cast<std::uint64_t>(array[i]); }

// Reads the words from `array`, and returns the first position at which they do not nest, if any.
// Calls close(word) as each word ends.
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
      close(Interval{start, i});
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

bool are_nested_lengths(Text array, Values values) {
  return values == Values::length && array.width() == 4 &&
         (!array.is_signed() || array.size() <= INT32_MAX) &&
         verify::lengths_nest({array.data(), array.size(), 0});
}

// Whether x[first, second) is smaller than x[second, end).
template <class Symbols>
bool is_smaller(Symbols x, std::size_t first, std::size_t second, std::size_t end) {
  if constexpr (sizeof x[0] == 1) {
    // Most pairs are settled by their first eight bytes, with no branch on the result.
    if (second + 8 <= x.size()) {
      const std::size_t shorter = std::min(second - first, end - second);
      const std::uint64_t mask = UINT64_MAX << (64 - 8 * std::min<std::size_t>(shorter, 8));
      std::array<std::uint64_t, 2> words{};
      std::memcpy(words.data(), &x[first], 8);
      std::memcpy(&words[1], &x[second], 8);
      const std::uint64_t left = __builtin_bswap64(words[0]) & mask;
      const std::uint64_t right = __builtin_bswap64(words[1]) & mask;
      if ((left != right) + (shorter <= 8) > 0) {
        return (left < right) + ((left == right) + (second - first < end - second) == 2) > 0;
      }
    }
  }
  return std::lexicographical_compare(&x[first], &x[second], &x[second], x.data() + end);
}

// Checks conditions 1 and 2 from the top of this file, given that the words nest. The check of a
// word involves only that word and its children, so threads can check words independently.
template <class Symbols, class Index>
bool is_certified(Symbols x, Flipped<Index> lengths, Team& team) {
  constexpr std::size_t kShare = std::size_t{1} << 16;
  const std::size_t n = x.size();
  // Checks condition 1 for the consecutive words from `start` to `end`, and returns where the last
  // of them starts.
  const auto check_row = [&](std::size_t start, std::size_t end, bool& wrong) {
    for (std::size_t next = 0; (next = start + lengths[start]) < end; start = next) {
      wrong |= is_smaller(x, start, next, next + lengths[next]);
    }
    return start;
  };
  std::atomic<bool> any_wrong = false;
  team.for_each((n + kShare - 1) / kShare, [&](std::size_t share) {
    bool wrong = false;
    if (share == 0) check_row(0, n, wrong);
    for (std::size_t i = share * kShare; i < std::min(n, (share + 1) * kShare); ++i) {
      const std::size_t end = i + lengths[i];
      if (end > i + 1) wrong |= !is_smaller(x, i, check_row(i + 1, end, wrong), end);
    }
    if (wrong) any_wrong = true;
  });
  return !any_wrong;
}

template <class Symbols>
bool is_right(Symbols x, Text array, Values values, Team& team) {
  if (is_suffix_order(values)) {
    return with_index_type(x.size(), [&]<class Index>(Index) {
      std::vector<Index> other;
      return !verify::invert(array, other) &&
             (values == Values::sa ? verify::sorts_suffixes(x, array, other)
                                   : verify::sorts_suffixes(x, other, array));
    });
  }
  if (are_nested_lengths(array, values)) {
    return is_certified(x, Flipped<std::uint32_t>(array.data(), x.size(), 0), team);
  }
  return with_index_type(x.size(), [&]<class Index>(Index) {
    const Uninitialized<Index> lengths(x.size());
    const auto keep = [&](Interval word) { lengths[word.start] = static_cast<Index>(word.size()); };
    return !walk_words(array, values, keep) &&
           is_certified(x, Flipped<Index>(lengths.data(), x.size(), 0), team);
  });
}

std::optional<Mismatch> first_mismatch(Text array, Text expected) {
  for (std::size_t i = 0; i < std::max(expected.size(), array.size()); ++i) {
    Mismatch place{.position = i};
    if (i < array.size()) place.found = value_at(array, i);
    if (i < expected.size()) place.expected = value_at(expected, i);
    if (place.found != place.expected) return place;
  }
  return std::nullopt;
}

template <class Index>
Mismatch name_fault(Text text, Text array, Values values, const Order& order) {
  const Uninitialized<Index> expected(text.size());
  lyndon_array(text, expected.span(),
               {.algorithm = Algorithm::nsvisa, .values = values, .order = order});
  if (const auto place = first_mismatch(array, expected.span())) return *place;
  throw std::logic_error("the check refused an array that the suffix array confirms");
}

// Conditions 1 and 2 do not apply to the inverse Lyndon array. So that array is computed again for
// comparison, by the plain loop of inverse.hpp, from a Lyndon array that has been checked.
template <class Index>
std::optional<Mismatch> check_inverse(Text text, Text array, const Order& order, Team& team) {
  const Uninitialized<Index> expected(text.size());
  lyndon_array(text, expected.span(), {.order = order.opposite()}, team);
  RankedText(text, order.opposite()).visit([&](auto x) {
    if (!is_right(x, expected.span(), Values::length, team)) {
      throw std::logic_error("the check refused the library's own Lyndon array");
    }
    verify::extend_words(x, expected.span());
  });
  return first_mismatch(array, expected.span());
}

}  // namespace

std::optional<Mismatch> check_array(Text text, Text array, Values values, const Order& order) {
  Team alone(1);
  return check_array_on(alone, text, array, values, order);
}

std::optional<Mismatch> check_array_on(Team& team, Text text, Text array, Values values,
                                       const Order& order) {
  if (values == Values::inverse) {
    return with_index_type(text.size(), [&]<class Index>(Index) {
      return check_inverse<Index>(text, array, order, team);
    });
  }
  if (text.size() == array.size() &&
      RankedText(text, order).visit([&](auto x) { return is_right(x, array, values, team); })) {
    return std::nullopt;
  }
  return with_index_type(text.size(), [&]<class Index>(Index) {
    return name_fault<Index>(text, array, values, order);
  });
}

// Over a large enough alphabet, any array whose words nest is the Lyndon array of some string, and
// any permutation is the suffix array of some string.
std::optional<std::size_t> check_array_shape(Text array, Values values) {
  if (values == Values::inverse) throw std::invalid_argument("an inverse array needs its text");
  if (is_suffix_order(values)) {
    return with_index_type(array.size(), [&]<class Index>(Index) {
      std::vector<Index> inverse;
      return verify::invert(array, inverse);
    });
  }
  if (are_nested_lengths(array, values)) return std::nullopt;
  return walk_words(array, values, [](Interval /*word*/) {});
}

}  // namespace lyndon
