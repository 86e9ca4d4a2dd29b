// The conditions that an approximate repeat has to meet, worked out once from RepeatOptions for all
// steps of the search.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "lyndon/repeats.hpp"

namespace lyndon::approximate {

inline constexpr std::size_t kLongestShortUnit = 6;

struct Rules {
  static constexpr std::int16_t kExcluded = -1;

  Scoring scoring;
  std::size_t size = 0;  // of the text, or of one turn of a circle
  bool is_circle = false;
  double min_copies = 0;
  std::size_t max_period = 0;             // the longest that is searched
  std::array<std::int16_t, 256> codes{};  // for each byte, its own value or kExcluded
  bool has_bases = false;                 // the text is of nucleotides
  bool keeps_traces = false;              // each Row lists its differences

  // The score that a repeat from a seed needs. Its first copy matches for free, so a long unit
  // would reach min_score with that copy alone. So the other copies have to add 15% to the score of
  // the first, or min_score if that is less.
  [[nodiscard]] std::int64_t least_score(std::size_t period) const {
    const std::int64_t first = static_cast<std::int64_t>(period) * scoring.match;
    return std::max(scoring.min_score,
                    first + std::min((15 * first + 99) / 100, scoring.min_score));
  }

  // The cost of a substitution: a mismatch, or if mismatches are forbidden, an insertion and a
  // deletion.
  [[nodiscard]] int cost_of_edit() const {
    return scoring.mismatch <= Scoring::kMost ? scoring.mismatch
                                              : 2 * std::min(scoring.gap, Scoring::kMost);
  }

  // The longest period for which seeds are sought. A consensus may be shorter than the copy that it
  // grew from, so this is 1/32 more than max_period.
  [[nodiscard]] std::size_t longest_seeded() const {
    const std::size_t longest = std::min(max_period, kLongestApproximatePeriod);
    return longest + longest / 32;
  }

  // Whether repeats of this unit are found by the complete search, microsatellites.hpp.
  [[nodiscard]] bool is_microsatellite(std::string_view unit) const {
    const auto is_of = [&](const char* bases) {
      return unit.find_first_not_of(bases) == std::string_view::npos;
    };
    return has_bases && unit.size() <= kLongestShortUnit &&
           (is_of("ACGT") || is_of("ACGU") || is_of("acgt") || is_of("acgu"));
  }

  // The length of the shortest stretch that can reach scoring.min_score.
  [[nodiscard]] std::size_t min_length() const {
    return static_cast<std::size_t>((scoring.min_score - 1) / scoring.match + 1);
  }
};

}  // namespace lyndon::approximate
