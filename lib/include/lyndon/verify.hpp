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

// The first place, counted from 0, where an array is wrong. A missing value has no `found`, and
// an extra one no `expected`.
struct Mismatch {
  std::size_t position = 0;
  std::optional<std::uint64_t> found{};
  std::optional<std::uint64_t> expected{};

  friend bool operator==(const Mismatch&, const Mismatch&) = default;
};

// Checks that `array`, a range of integers, holds these `values` of `text`. Returns nothing if it
// does.
LYNDON_API std::optional<Mismatch> check_array(Text text, Text array,
                                               Values values = Values::length,
                                               const Order& order = {});

// The same on the threads of `team`.
LYNDON_API std::optional<Mismatch> check_array_on(Team& team, Text text, Text array,
                                                  Values values = Values::length,
                                                  const Order& order = {});

// Checks an array without its text. Returns nothing if some string has this array, and else the
// first position whose value rules that out. `values` may not be `inverse`.
LYNDON_API std::optional<std::size_t> check_array_shape(Text array, Values values = Values::length);

// Returns nothing if `text` is a Lyndon word; else the start of its first proper suffix that is
// smaller than the text, or 0 for the empty text.
LYNDON_API std::optional<std::size_t> check_lyndon_word(Text text, const Order& order = {});

// The results that factorize and find_runs have to give, computed by independent algorithms.
LYNDON_API std::vector<Interval> reference_factors(Text text, const FactorOptions& options = {});
LYNDON_API std::vector<Run> reference_runs(Text text, const RunFilter& filter = {},
                                           unsigned threads = 1);

// The same for find_repeats with no scoring.
LYNDON_API std::vector<Run> reference_repeats(Text text, const RepeatOptions& options, Team& team);

// The runs that lie inside no other run, sorted. `circle` is the length of the text if that is
// circular, and else 0.
LYNDON_API std::vector<Run> outermost_runs(std::vector<Run> runs, std::size_t circle);

// Checks an approximate repeat. It has to pass the filters of `options`, its unit must not be a
// power, its score must reach min_score, and the stretch must align to the unit with at least that
// score. Returns what is wrong, or nothing. If the repeat has no unit, a consensus and a few copies
// from the stretch are tried. The time is the length times the period.
LYNDON_API std::optional<std::string> check_repeat(Text text, const Repeat& repeat,
                                                   const RepeatOptions& options);

// As check_repeat, for a repeat found with search.align: the stretch must align to one of those
// units, on either strand. If the repeat has a unit, that must be a rotation of the given one; if
// it has none, reaching min_score is enough. This does not check that the repeat is the best
// alignment, nor search.max_chance. The time is the length times the period, for each unit of that
// period.
LYNDON_API std::optional<std::string> check_aligned_repeat(Text text, const Repeat& repeat,
                                                           const RepeatOptions& options,
                                                           const SearchOptions& search);

}  // namespace lyndon
