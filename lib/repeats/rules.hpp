// The conditions that an approximate repeat has to meet, worked out once from RepeatOptions for all
// steps of the search.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "lyndon/repeats.hpp"

namespace lyndon::approximate {

struct Rules {
  static constexpr std::int16_t kExcluded = -1;

  Scoring scoring;
  double min_copies;
  std::size_t max_period;
  std::array<std::int16_t, 256> codes;  // for each byte, its own value or kExcluded
  bool has_bases = false;               // the text is of nucleotides, as lyndon::Units judges that
  std::size_t longest_wanted = 0;       // no longer period passes the filters
  std::size_t min_period = 1;  // shorter periods are not seeded: the complete search has them
  bool keeps_traces = false;   // each Row lists its differences

  // The score that a row from a seed needs. The first copy matches for free, so a long unit reaches
  // scoring.min_score even if the other copies only lose. So those copies also have to add 15% to
  // the score of the first, or else scoring.min_score. A larger share drops more real repeats of
  // two damaged copies; a smaller share reports more chance in biased bases.
  [[nodiscard]] std::int64_t least_score(std::size_t period) const {
    const std::int64_t first = static_cast<std::int64_t>(period) * scoring.match;
    return std::max(scoring.min_score,
                    first + std::min((15 * first + 99) / 100, scoring.min_score));
  }

  // The length of the shortest stretch that can reach scoring.min_score.
  [[nodiscard]] std::size_t min_length() const {
    return static_cast<std::size_t>((scoring.min_score - 1) / scoring.match + 1);
  }
};

}  // namespace lyndon::approximate
