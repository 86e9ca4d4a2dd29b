// Checks of results, by methods that do not trust the code that normally computes them. All but
// check_repeat and check_aligned_repeat take O(n log n) time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lyndon/array.hpp"
#include "lyndon/export.h"
#include "lyndon/factor.hpp"
#include "lyndon/repeats.hpp"
#include "lyndon/runs.hpp"
#include "lyndon/text.hpp"

namespace lyndon {

// The first position, counted from 0, where an array is wrong. `found` is empty if the position is
// past the array's end, and `expected` is empty if the position is past the text's end.
struct Mismatch {
  std::size_t position = 0;
  std::optional<std::uint64_t> found{};
  std::optional<std::uint64_t> expected{};

  friend bool operator==(const Mismatch&, const Mismatch&) = default;
};

// Checks that `array`, a range of integers, is the array of kind `values` for `text`. Returns the
// first mismatch, or nothing if the array is right.
LYNDON_API std::optional<Mismatch> check_array(Text text, Text array,
                                               Values values = Values::length,
                                               const Order& order = {});

// As check_array, on the threads of `team`.
LYNDON_API std::optional<Mismatch> check_array_on(Team& team, Text text, Text array,
                                                  Values values = Values::length,
                                                  const Order& order = {});

// Checks an array without its text. Returns nothing if some string has this array, and else the
// first position whose value rules that out. `values` must not be Values::inverse.
LYNDON_API std::optional<std::size_t> check_array_shape(Text array, Values values = Values::length);

// Returns nothing if `text` is a Lyndon word; else the start of its first proper suffix that is
// smaller than the text, or 0 for the empty text.
LYNDON_API std::optional<std::size_t> check_lyndon_word(Text text, const Order& order = {});

// The results that factorize and find_runs have to give, computed by independent algorithms.
LYNDON_API std::vector<Interval> reference_factors(Text text, const FactorOptions& options = {});
LYNDON_API std::vector<Run> reference_runs(Text text, const RunFilter& filter = {},
                                           unsigned threads = 1);

// The result that find_repeats has to give, computed by independent algorithms. options.scoring
// must not be set.
LYNDON_API std::vector<Run> reference_repeats(Text text, const RepeatOptions& options, Team& team);

// Returns those of `runs` that lie inside no other, sorted. `circle` is the length of the text if
// the text is circular, and else 0.
LYNDON_API std::vector<Run> outermost_runs(std::vector<Run> runs, std::size_t circle);

// Checks an approximate repeat. The repeat has to pass the filters of `options`, its unit must not
// be a power of a shorter word, its score must reach min_score, and its stretch of text must align
// to the unit with at least the repeat's score. Returns what is wrong, or nothing. If the repeat's
// unit is empty, a consensus and a few substrings of the stretch are tried as units, and one has to
// reach min_score. The time is proportional to the length times the period.
LYNDON_API std::optional<std::string> check_repeat(Text text, const Repeat& repeat,
                                                   const RepeatOptions& options);

// As check_repeat, for a repeat found with search.align: the stretch must align to one of the units
// in search.align, on either strand. If the repeat has a unit, that unit must be a rotation of the
// one that the stretch aligns to. If the repeat has no unit, its score is ignored, and the
// alignment need only reach min_score. This does not check that the repeat is the best alignment,
// or that it meets search.max_chance. The time is proportional to the length times the period, for
// each unit of that period.
LYNDON_API std::optional<std::string> check_aligned_repeat(Text text, const Repeat& repeat,
                                                           const RepeatOptions& options,
                                                           const SearchOptions& search);

}  // namespace lyndon
