// Computes the prefix table, or Z array, of a string in linear time. Entry i is the length of the
// longest common prefix of the string and its suffix at i.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

namespace lyndon::verify {

// A string read from right to left.
template <class Symbols>
struct Backwards {
  Symbols symbols;

  [[nodiscard]] std::size_t size() const { return symbols.size(); }
  auto operator[](std::size_t i) const { return symbols[symbols.size() - 1 - i]; }
};

// Sets out[i] to the length of the longest common prefix of `pattern` and the suffix of `text` at
// i, for i from `first` on. `table` is the prefix table of `pattern`. To compute that table itself,
// pass the pattern as `text`, `out` as `table`, and 1 as `first`. Either string may be a Backwards.
template <class Index, class Pattern, class Subject>
void match_prefixes(const Pattern& pattern, std::span<const Index> table, const Subject& text,
                    std::size_t first, std::span<Index> out) {
  std::size_t from = 0;  // text[from, reach) is a prefix of the pattern
  std::size_t reach = 0;
  for (std::size_t i = first; i < out.size(); ++i) {
    std::size_t k = i < reach ? std::min<std::size_t>(table[i - from], reach - i) : 0;
    if (i + k >= reach) {
      const std::size_t most = std::min(pattern.size(), text.size() - i);
      while (k < most && pattern[k] == text[i + k]) ++k;
      from = i;
      reach = i + k;
    }
    out[i] = static_cast<Index>(k);
  }
}

// Fills `table` with the first table.size() entries of the prefix table of `text`.
template <class Index, class Subject>
void prefix_table(const Subject& text, std::span<Index> table) {
  if (table.empty()) return;
  table[0] = static_cast<Index>(text.size());
  match_prefixes<Index>(text, table, text, 1, table);
}

}  // namespace lyndon::verify
