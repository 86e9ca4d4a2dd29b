// What a repeat has to be, in the form that the steps of the search ask it.
#pragma once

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
  std::array<std::int16_t, 256> codes;  // each byte itself, or kExcluded

  // No shorter stretch reaches the least score.
  [[nodiscard]] std::size_t min_length() const {
    return static_cast<std::size_t>((scoring.min_score - 1) / scoring.match + 1);
  }
};

}  // namespace lyndon::approximate
