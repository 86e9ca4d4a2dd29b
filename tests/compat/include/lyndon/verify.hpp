// Checks of results, by methods that do not trust the code that normally computes them.
// Each but the last two takes O(n log n) time.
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

// Nothing if `array`, a range of integers, holds these values of `text`.
LYNDON_API std::optional<Mismatch> check_array(Text text, Text array,
                                               Values values = Values::length,
                                               const Order& order = {});

// The same on the threads of `team`.
LYNDON_API std::optional<Mismatch> check_array_on(Team& team, Text text, Text array,
                                                  Values values = Values::length,
                                                  const Order& order = {});

// Nothing if some string has this array; else the first position whose value rules that out.
// It takes any values but `inverse`.
LYNDON_API std::optional<std::size_t> check_array_shape(Text array, Values values = Values::length);

// Nothing if `text` is a Lyndon word; else the start of its first proper suffix that is smaller
// than the text, or 0 for the empty text.
LYNDON_API std::optional<std::size_t> check_lyndon_word(Text text, const Order& order = {});

// What factorize and find_runs have to give, found another way.
LYNDON_API std::vector<Interval> reference_factors(Text text, const FactorOptions& options = {});
LYNDON_API std::vector<Run> reference_runs(Text text, const RunFilter& filter = {},
                                           unsigned threads = 1);

// The same for find_repeats with no scoring.
LYNDON_API std::vector<Run> reference_repeats(Text text, const RepeatOptions& options, Team& team);

// Those that lie inside no other, sorted. `circle` is the size of their circle, or 0 for a line.
LYNDON_API std::vector<Run> outermost_runs(std::vector<Run> runs, std::size_t circle);

// Nothing if an approximate repeat is true: it meets the filters of `options`, its unit is no
// power, and it aligns to that with its score or better, which is at least the least. Else what is
// wrong. With no unit, a few are tried that the stretch itself suggests. The time is length times
// period.
LYNDON_API std::optional<std::string> check_repeat(Text text, const Repeat& repeat,
                                                   const RepeatOptions& options);

// The same for a repeat of search_repeats with search.align: it meets the filters, and aligns to
// one of those units, on either strand, with its score or better. If the repeat has a unit, that
// has to be a rotation of the given one; with no unit, the least score is enough. This does not
// check that the repeat is the best alignment, nor search.max_chance. The time is length times
// period, for each unit of that period.
LYNDON_API std::optional<std::string> check_aligned_repeat(Text text, const Repeat& repeat,
                                                           const RepeatOptions& options,
                                                           const SearchOptions& search);

}  // namespace lyndon
