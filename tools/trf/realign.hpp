// Aligns a repeat again, so that its figures are those that TRF gives for that stretch and unit.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "lyndon/repeats.hpp"

namespace lyndon::tools {

struct Realigned {
  std::int64_t score = 0;
  std::vector<Difference> differences;
};

// The best alignment of all of `run` to `unit`, from the unit's first symbol on. Nothing if the
// repeat is too large for that.
std::optional<Realigned> realign(std::string_view text, const Run& run, std::string_view unit,
                                 const Scoring& scoring);

}  // namespace lyndon::tools
