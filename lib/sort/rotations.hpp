// Sorts the rotations of a text's Lyndon factors, each as if repeated without end. This is induced
// sorting (Nong, Zhang and Chan, 2009) on circles, after Bannai, Kärkkäinen, Köppl and Piątkowski
// (2021) and Boucher, Cenzato, Lipták, Rossi and Sciortino (2021).
//
//  1. Inducing from the valleys in any order sorts the stretches from each valley to the next.
//     Where few stretches differ, stretch_table.hpp sorts just the distinct ones instead.
//  2. Each stretch is replaced by its rank. The rotations at valleys keep their order, so the
//     shorter circles are again Lyndon words that never increase: the factors of the shorter text.
//  3. Those are sorted in the same way, which gives the order of the valleys.
//  4. Inducing from that sorts all.
//
// Equal circles need no care: they shrink alike, down to single symbols, which have no valley.
// At most every other position is one, so the time is O(n), and the shorter text and its table fit
// side by side in this one's table.
//
// With Shape::line the same steps sort the text's suffixes; see cuts.hpp.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>

#include "lib/core/lce.hpp"
#include "lib/sort/induce.hpp"
#include "lib/sort/stretch_table.hpp"

namespace lyndon::circles {

// Whether two stretches of `text` are equal. Most are short, and are compared as one word.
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

// Leaves the shorter text at the back of `table`, and returns how many symbols are distinct in it.
template <class Symbol, class Index>
std::size_t name_by_inducing(std::span<const Symbol> text, std::size_t symbols, const Cuts& cuts,
                             Index* table, const Stage& stage) {
  constexpr Index kMark = Inducer<Symbol, Index>::kMark;
  constexpr std::size_t kAhead = 64;
  Inducer<Symbol, Index> inducer(text, symbols, cuts, table);
  inducer.place_valleys();
  inducer.template induce<Goal::valleys>(stage);
  const std::size_t n = text.size();
  const std::size_t count = cuts.valley_count();
  for (std::size_t k = 0, found = 0; found < count; ++k) {
    const Index entry = table[k];
    table[found] = entry & ~kMark;
    found += entry / kMark;
  }
  // Valleys are never neighbours, so each has a place of its own here: first for its length.
  Index* const of_valley = table + count;
  cuts.for_each_valley(
      [&](std::size_t i) { of_valley[i / 2] = static_cast<Index>(cuts.end_of_stretch(i) - i); });
  Index names = 0;
  std::span<const Symbol> last;
  for (std::size_t k = 0; k < count; ++k) {
    if (k + kAhead < count) {
      __builtin_prefetch(&text[table[k + kAhead]]);
      __builtin_prefetch(&of_valley[table[k + kAhead] / 2], 1);
    }
    const std::span<const Symbol> stretch = text.subspan(table[k], of_valley[table[k] / 2]);
    if (!is_same(stretch, last, text)) ++names;
    of_valley[table[k] / 2] = names - 1;
    last = stretch;
  }
  Index* shorter = table;
  cuts.for_each_valley([&](std::size_t i) { *shorter++ = of_valley[i / 2]; });
  std::copy(table, shorter, table + n - count);
  return names;
}

// Hashing gives up at one distinct stretch in this many symbols, or at kMostHashed. Giving up later
// wastes more time and memory on random bytes; giving up sooner loses the gain on English.
inline constexpr std::size_t kSymbolsPerHashed = 64;
inline constexpr std::size_t kMostHashed = std::size_t{1} << 20;

// The text is not empty, and its symbols are less than `symbols`. The table has its size. Tests
// lower `symbols_per_hashed`, so that short texts are hashed too.
template <Goal kGoal, class Symbol, class Index>
// NOLINTNEXTLINE(misc-no-recursion): each level has at most half the symbols.
void sort_rotations(std::span<const Symbol> text, std::size_t symbols, Shape shape, Index* table,
                    const Stage& stage, std::size_t symbols_per_hashed = kSymbolsPerHashed) {
  constexpr std::size_t kAhead = 64;
  const Cuts cuts(text, shape);
  const std::size_t count = cuts.valley_count();
  if (count > 0) {
    const std::size_t most = std::min(text.size() / symbols_per_hashed, kMostHashed);
    const std::optional<std::size_t> hashed = name_by_hashing(text, cuts, table, most);
    const std::size_t names =
        hashed ? *hashed : name_by_inducing(text, symbols, cuts, table, stage.part(0, 0.25));
    Index* const back = table + text.size() - count;
    if (names < count) {
      sort_rotations<Goal::positions>(std::span<const Index>(back, count), names, shape, table,
                                      stage.part(0.3, 0.7), symbols_per_hashed);
    } else {
      for (std::size_t k = 0; k < count; ++k) table[back[k]] = static_cast<Index>(k);
    }
    Index* valley = back;
    cuts.for_each_valley(
        [&](std::size_t i) { *valley++ = static_cast<Index>(cuts.after_previous(i)); });
    for (std::size_t k = 0; k < count; ++k) {
      if (k + kAhead < count) __builtin_prefetch(&back[table[k + kAhead]]);
      table[k] = back[table[k]];
    }
  }
  Inducer<Symbol, Index> inducer(text, symbols, cuts, table);
  inducer.spread_valleys();
  inducer.template induce<kGoal>(stage.part(0.72, 1));
}

}  // namespace lyndon::circles
