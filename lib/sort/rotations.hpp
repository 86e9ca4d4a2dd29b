// Sorts the rotations of a text's Lyndon factors, each as if repeated without end. This is SA-IS
// (Nong, Zhang and Chan, 2009) on circular strings, after Bannai, Kärkkäinen, Köppl and Piątkowski
// (2021) and Boucher, Cenzato, Lipták, Rossi and Sciortino (2021). A circle is a Lyndon factor read
// cyclically, and lms_positions.hpp defines the LMS positions of circles. The table is the output
// array, which has a cell for each rotation and also serves as working space.
//
//  1. Induced sorting from the unsorted LMS positions sorts the LMS substrings. If few substrings
//     are distinct, lms_hashing.hpp sorts just the distinct ones instead.
//  2. Naming each LMS substring by its rank gives the reduced text, and turns each circle into a
//     reduced circle. Rotations of the reduced circles compare as the rotations at the LMS
//     positions do, so the reduced circles are the Lyndon factors of the reduced text.
//  3. Recursion on the reduced text gives the order of the LMS positions.
//  4. Induced sorting from that order sorts all rotations.
//
// Equal circles need no special care: they are reduced alike, down to single symbols, which have no
// LMS position. At most half of the positions are LMS, so the time is O(n), and the reduced text
// and the recursion's table fit side by side in the caller's table.
//
// With Shape::line the same steps sort the text's suffixes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>

#include "lib/core/lce.hpp"
#include "lib/sort/induce.hpp"
#include "lib/sort/lms_hashing.hpp"

namespace lyndon::circles {

// Whether two substrings of `text` are equal. Most are short enough to compare as one 64-bit word.
template <class Symbol>
bool is_same(std::span<const Symbol> a, std::span<const Symbol> b, std::span<const Symbol> text) {
  const auto* const left = reinterpret_cast<const std::uint8_t*>(a.data());
  const auto* const right = reinterpret_cast<const std::uint8_t*>(b.data());
  if (a.size() != b.size()) return false;
  const std::size_t room =
      text.size() - static_cast<std::size_t>(std::max(a.data(), b.data()) - text.data());
  if (a.size_bytes() > 8 || room * sizeof(Symbol) < 8) {
    return std::equal(a.begin(), a.end(), b.begin());
  }
  return (load_word(left) ^ load_word(right)) << (64 - 8 * a.size_bytes()) == 0;
}

// Does steps 1 and 2 by induced sorting. Leaves the reduced text at the back of `table`, and
// returns the number of distinct names.
template <class Symbol, class Index>
std::size_t name_by_inducing(std::span<const Symbol> text, std::size_t symbols,
                             const LmsPositions& lms, Index* table, const Stage& stage) {
  constexpr Index kMark = Inducer<Symbol, Index>::kMark;
  constexpr std::size_t kAhead = 64;
  Inducer<Symbol, Index> inducer(text, symbols, lms, table);
  inducer.place_lms();
  inducer.template induce<Goal::lms>(stage);
  const std::size_t n = text.size();
  const std::size_t count = lms.count();
  for (std::size_t k = 0, found = 0; found < count; ++k) {
    const Index entry = table[k];
    table[found] = entry & ~kMark;
    found += entry / kMark;
  }
  // LMS positions are never adjacent, so LMS position i has of_lms[i / 2] to itself. That cell
  // first holds the length of the LMS substring at i, and then the substring's name.
  Index* const of_lms = table + count;
  lms.for_each_lms(
      [&](std::size_t i) { of_lms[i / 2] = static_cast<Index>(lms.end_of_substring(i) - i); });
  Index names = 0;
  std::span<const Symbol> last;
  for (std::size_t k = 0; k < count; ++k) {
    if (k + kAhead < count) {
      __builtin_prefetch(&text[table[k + kAhead]]);
      __builtin_prefetch(&of_lms[table[k + kAhead] / 2], 1);
    }
    const std::span<const Symbol> substring = text.subspan(table[k], of_lms[table[k] / 2]);
    if (!is_same(substring, last, text)) ++names;
    of_lms[table[k] / 2] = names - 1;
    last = substring;
  }
  Index* reduced = table;
  lms.for_each_lms([&](std::size_t i) { *reduced++ = of_lms[i / 2]; });
  std::copy(table, reduced, table + n - count);
  return names;
}

// Hashing gives up once the distinct LMS substrings exceed one for every kSymbolsPerHashed symbols
// of the text, or kMostHashed in all. English stays below both limits; random bytes soon pass them.
inline constexpr std::size_t kSymbolsPerHashed = 64;
inline constexpr std::size_t kMostHashed = std::size_t{1} << 20;

// Sorts the rotations, and writes to `table` their starts (Goal::positions) or their last symbols
// (Goal::symbols). `table` has the size of `text`. The text is not empty, and its symbols are less
// than `symbols`. The tests pass a lower `symbols_per_hashed`, so that short texts are hashed too.
template <Goal kGoal, class Symbol, class Index>
// NOLINTNEXTLINE(misc-no-recursion): each level at least halves the length of the text.
void sort_rotations(std::span<const Symbol> text, std::size_t symbols, Shape shape, Index* table,
                    const Stage& stage, std::size_t symbols_per_hashed = kSymbolsPerHashed) {
  constexpr std::size_t kAhead = 64;
  const LmsPositions lms(text, shape);
  const std::size_t count = lms.count();
  if (count > 0) {
    const std::size_t most = std::min(text.size() / symbols_per_hashed, kMostHashed);
    const std::optional<std::size_t> hashed = name_by_hashing(text, lms, table, most);
    const std::size_t names =
        hashed ? *hashed : name_by_inducing(text, symbols, lms, table, stage.part(0, 0.25));
    Index* const back = table + text.size() - count;
    if (names < count) {
      sort_rotations<Goal::positions>(std::span<const Index>(back, count), names, shape, table,
                                      stage.part(0.3, 0.7), symbols_per_hashed);
    } else {
      for (std::size_t k = 0; k < count; ++k) table[back[k]] = static_cast<Index>(k);
    }
    Index* position = back;
    lms.for_each_lms(
        [&](std::size_t i) { *position++ = static_cast<Index>(lms.after_previous(i)); });
    for (std::size_t k = 0; k < count; ++k) {
      if (k + kAhead < count) __builtin_prefetch(&back[table[k + kAhead]]);
      table[k] = back[table[k]];
    }
  }
  Inducer<Symbol, Index> inducer(text, symbols, lms, table);
  inducer.spread_lms();
  inducer.template induce<kGoal>(stage.part(0.72, 1));
}

}  // namespace lyndon::circles
