// Approximate repeats for tests: planting them, and what their rows promise.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lyndon/repeats.hpp"
#include "tests/support/strings.hpp"

namespace lyndon::testing {

struct FoundRepeat {
  Run run;
  std::string unit;
  std::int64_t score;
  std::size_t matches;
  std::size_t columns;

  friend bool operator==(const FoundRepeat&, const FoundRepeat&) = default;
};

std::vector<FoundRepeat> repeats_of(std::string_view text, const RepeatOptions& options,
                                    unsigned threads = 1);

// Bases that are no power of a shorter word.
std::string random_unit(Random& random, std::size_t period);

// So many of each thousand symbols are changed: of six, four replaced, one dropped, one doubled.
std::string mutated(Random& random, std::string_view text, unsigned per_thousand);

// The best alignment of all of `stretch` to a prefix of the unit repeated.
std::int64_t score_by_definition(std::string_view stretch, std::string_view unit,
                                 const RepeatOptions& options);

// The first way in which `rows` are out of order or untrue, or fail to cover one of `runs`.
std::optional<std::string> broken_promise(std::string_view text, const RepeatOptions& options,
                                          const std::vector<FoundRepeat>& rows,
                                          const std::vector<Run>& runs);

// The first of `rows`, on a line and with no filter, whose period another shows to be false.
std::optional<std::string> false_period(const std::vector<FoundRepeat>& rows);

// The first pair of `rows`, on a line and with no filter, that breaks the promise of one row for a
// repeat or that of no false period; or a row that only bridges others. Rows that another promise
// may need are not judged by the first: exact ones, and those of up to six bases.
std::optional<std::string> badly_chosen(const std::vector<FoundRepeat>& rows);

// Compound and nested arrays of bases, some with units that differ by a base.
std::string compound_repeats(Random& random, std::size_t size);

// A stretch of nucleotides that reaches the least score against a unit of up to six bases, and that
// no row of nine tenths its score overlaps. The filter may only have symbols to exclude. Where
// stretches of under 1.9 copies reach the score, only the stretches count that no better one
// overlaps, nor an equal one of under 1.9 copies.
std::optional<std::string> lost_microsatellite(std::string_view text, const RepeatOptions& options,
                                               const std::vector<FoundRepeat>& rows);

}  // namespace lyndon::testing
