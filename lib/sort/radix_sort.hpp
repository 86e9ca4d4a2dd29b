// MSD radix sort of strings, in time linear in the lengths of their distinguishing prefixes.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "lyndon/text.hpp"

namespace lyndon {

// The sort key for the byte at index `depth` of `string`: that byte's value plus one, or 0 past the
// end of the string. A symbol of several bytes is read from its most significant byte.
template <class Symbol>
unsigned digit_of(std::span<const Symbol> string, std::size_t depth) {
  if (depth >= string.size_bytes()) return 0;
  const std::size_t shift = 8 * (sizeof(Symbol) - 1 - depth % sizeof(Symbol));
  return 1 + static_cast<unsigned>(string[depth / sizeof(Symbol)] >> shift & 0xff);
}

// Sorts `items` by string_of(item), a span of unsigned symbols.
template <class Item, class StringOf>
void radix_sort(std::vector<Item>& items, const StringOf& string_of) {
  constexpr std::size_t kFew = 32;
  struct Group {
    Interval range;
    std::size_t depth;  // the strings in `range` agree in this many leading bytes
  };
  std::vector<Item> sorted(items.size());
  for (std::vector<Group> groups{{{0, items.size()}, 0}}; !groups.empty();) {
    const Group group = groups.back();
    groups.pop_back();
    const std::span<Item> some = std::span(items).subspan(group.range.start, group.range.size());
    if (some.size() <= kFew) {
      std::sort(some.begin(), some.end(), [&](const Item& a, const Item& b) {
        return std::ranges::lexicographical_compare(string_of(a), string_of(b));
      });
      continue;
    }
    std::array<std::size_t, 258> edges{};
    for (const Item& item : some) ++edges[digit_of(string_of(item), group.depth) + 1];
    std::partial_sum(edges.begin(), edges.end(), edges.begin());
    for (std::size_t digit = 1; digit + 1 < edges.size(); ++digit) {
      const Interval part{group.range.start + edges[digit], group.range.start + edges[digit + 1]};
      if (part.size() > 1) groups.push_back({part, group.depth + 1});
    }
    for (const Item& item : some) sorted[edges[digit_of(string_of(item), group.depth)]++] = item;
    std::copy_n(sorted.begin(), some.size(), some.begin());
  }
}

}  // namespace lyndon
