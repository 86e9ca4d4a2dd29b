// Runs the sorter of lib/sort with any limit on hashing. The library's own limit keeps a short text
// from being hashed at all.
#pragma once

#include <string>
#include <vector>

#include "lib/sort/rotations.hpp"
#include "tests/support/definitions.hpp"

namespace lyndon::testing {

template <circles::Goal kGoal, class Symbol, class Index>
std::vector<Index> sorted_rotations(std::string_view text, circles::Shape shape,
                                    std::size_t symbols_per_hashed) {
  std::vector<Symbol> symbols(text.size());
  std::ranges::transform(text, symbols.begin(),
                         [](char c) { return static_cast<std::uint8_t>(c); });
  std::vector<Index> table(text.size());
  if (text.empty()) return table;
  const std::function<void(double)> no_report;
  circles::sort_rotations<kGoal>(std::span<const Symbol>(symbols), 256, shape, table.data(),
                                 circles::Stage(no_report), symbols_per_hashed);
  return table;
}

// Whether the suffix array and the bijective transform both equal their definitions.
template <class Symbol, class Index>
bool sorts_rightly(std::string_view text, std::size_t symbols_per_hashed) {
  using circles::Goal;
  using circles::Shape;
  const auto suffixes =
      sorted_rotations<Goal::positions, Symbol, Index>(text, Shape::line, symbols_per_hashed);
  const auto last =
      sorted_rotations<Goal::symbols, Symbol, Index>(text, Shape::factors, symbols_per_hashed);
  std::string transform(last.size(), 0);
  std::ranges::transform(last, transform.begin(), [](Index c) { return static_cast<char>(c); });
  // The definition counts positions from 1.
  const auto from_one = [](Index position) { return position + 1; };
  return std::ranges::equal(suffixes, values_by_definition(text, Values::sa), {}, from_one) &&
         transform == bwt_by_definition(cfl_by_definition(text));
}

}  // namespace lyndon::testing
