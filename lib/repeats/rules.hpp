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
  std::size_t size = 0;  // the length of the text, or of one turn of a circular text
  bool is_circle = false;
  double min_copies = 0;
  std::size_t max_period = 0;  // the longest period that is searched for
  // Each byte's own value, or kExcluded for a byte that the user has excluded from all matches.
  std::array<std::int16_t, 256> codes{};
  bool has_bases = false;     // the text is of nucleotides
  bool keeps_traces = false;  // each repeat keeps a list of its mismatches and gaps

  // The score that a repeat from the seeded search needs. Its unit is taken from the text, so one
  // copy matches for free, and a long unit would reach min_score with that copy alone. So the other
  // copies have to add 15% of that copy's score, or add min_score if that is less.
  [[nodiscard]] std::int64_t least_score(std::size_t period) const {
    const std::int64_t first = static_cast<std::int64_t>(period) * scoring.match;
    return std::max(scoring.min_score,
                    first + std::min((15 * first + 99) / 100, scoring.min_score));
  }

  // The cost of replacing one symbol by another. That takes a mismatch or, if the user forbids
  // mismatches (Scoring::kForbidden), an insertion and a deletion.
  [[nodiscard]] int cost_of_edit() const {
    return scoring.mismatch <= Scoring::kMost ? scoring.mismatch
                                              : 2 * std::min(scoring.gap, Scoring::kMost);
  }

  // The longest period for which seeds are sought. A consensus unit may be shorter than the copy
  // that it was derived from, so this is 1/32 more than the longest period that is wanted.
  [[nodiscard]] std::size_t longest_seeded() const {
    const std::size_t longest = std::min(max_period, kLongestApproximatePeriod);
    return longest + longest / 32;
  }

  // Whether repeats of this unit are found by the exhaustive search of
  // complete/microsatellites.hpp.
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
