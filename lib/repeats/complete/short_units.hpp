// Aligns the text to every unit of up to six bases at once. Each byte lane of a vector holds the
// scores of one unit.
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

  // An alignment's rank is its score times this weight, which favours short units: a unit of one
  // base ties with a unit of six that scores a ninth more. So an alignment has at least nine tenths
  // of the score of any alignment of lower rank.
  [[nodiscard]] constexpr std::int64_t weight() const {
    return kMostWeight + 1 - static_cast<std::int64_t>(period);
  }
  static constexpr std::int64_t kMostWeight = 50;
};

// The Lyndon words of up to six bases, sorted by length. They are one rotation of each unit that is
// not a power of a shorter unit.
extern const std::array<ShortUnit, 964> kShortUnits;

struct ShortUnitTask {
  Bytes text;
  std::array<std::uint8_t, 256> bases;  // the base that each byte stands for
  Scoring scoring;
  std::size_t longest;  // longer units are left out
  double min_copies;
  bool only_lists = false;  // report every score from min_score on as an Overflow
};

// A stretch, `hit`, in which the score against kShortUnits[unit] *overflows*: it reaches kByteScore
// (hits.hpp), at which a byte lane saturates. With only_lists, or with costs too high for exact
// scores in bytes, any score from min_score on overflows too.
struct Overflow {
  std::size_t unit;
  Interval hit;
};

// Aligns `window` to all units, and enters the alignments in `track` as PatternSet::scan
// (best_first.hpp) describes, but only those whose scores do not overflow. For each other
// alignment, the stretch in which it first overflows is appended to `overflows`, for follow_hits
// (align/table.hpp). An alignment may be left out if it scores no more than an exact repetition
// that ends at the same place and has fewer than min_copies copies. Returns whether the filter of
// kmer_filter-inl.hpp was used, which tests want to know.
bool scan_short_units(const ShortUnitTask& task, Interval window, ScoreTrack& track,
                      std::vector<Overflow>& overflows);

// Finds how far two neighbouring windows of the text have to overlap, if the second starts at
// range.start. Returns a position in `range` from which on the scores no longer depend on the text
// before range.start, provided that no score was above kByteScore at range.start. Returns nothing
// if no such position is found, or if a score overflows before that position.
std::optional<std::size_t> end_of_overlap(const ShortUnitTask& task, Interval range);

}  // namespace lyndon::approximate
