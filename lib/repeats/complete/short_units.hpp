// Aligns the text to every unit of up to six bases at once, a unit to each byte lane of a vector.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "lib/repeats/complete/hits.hpp"

namespace lyndon::approximate {

// Bases are 0 to 3 for A, C, G and T. Any other symbol of the text is kNoBase, and matches nothing.
inline constexpr std::uint8_t kNoBase = 4;

struct ShortUnit {
  std::size_t period = 0;
  std::array<std::uint8_t, kLongestShortUnit> bases{};

  // An alignment's rank is its score times this. So a unit of one base wins against a unit of six
  // that scores a ninth more, and no row scores under nine tenths of a stretch that it outranks.
  [[nodiscard]] constexpr std::int64_t weight() const {
    return kMostWeight + 1 - static_cast<std::int64_t>(period);
  }
  static constexpr std::int64_t kMostWeight = 50;
};

// The Lyndon words over four letters, by length: one rotation of each unit that is no power.
extern const std::array<ShortUnit, 964> kShortUnits;

struct ShortUnitTask {
  Bytes text;
  std::array<std::uint8_t, 256> bases;  // of each byte
  Scoring scoring;
  std::size_t longest;  // longer units are left out
  double min_copies;
  bool only_lists = false;  // every score from scoring.min_score on counts as an Overflow
};

// A stretch in which the score against a unit reaches kByteScore, and so outgrows its lane.
struct Overflow {
  std::size_t unit;
  Interval hit;
};

// As PatternSet::scan, for the alignments that stay below kByteScore. The others are for
// follow_hits: each first reaches that score in a hit that is appended to `overflows`. An alignment
// may be left out if an exact stretch of under min_copies ends with it and scores as much.
void scan_short_units(const ShortUnitTask& task, Interval window, Curve& curve,
                      std::vector<Overflow>& overflows);

// A position in `range` by which every alignment that scores at most kByteScore at range.start has
// died or been caught up by one that starts in `range`. Nothing if there is no such position, or if
// a score overflows before it.
std::optional<std::size_t> end_of_memory(const ShortUnitTask& task, Interval range);

}  // namespace lyndon::approximate
