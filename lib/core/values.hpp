// The three families of Values, and small facts about the algorithms.
#pragma once

#include <string_view>

#include "lyndon/array.hpp"

namespace lyndon {

// Each of these says the same as the lengths. The inverse array is the third family.
constexpr bool is_lyndon_array(Values values) { return values <= Values::pss; }

constexpr bool is_suffix_order(Values values) {
  return values == Values::sa || values == Values::isa;
}

// Only one algorithm sorts suffixes, and the default hands that to it.
constexpr bool can_give(Algorithm algorithm, Values values) {
  return !is_suffix_order(values) || algorithm == Algorithm::automatic ||
         algorithm == Algorithm::nsvisa;
}

inline std::string_view name_of(Algorithm algorithm) {
  for (const AlgorithmInfo& info : algorithms()) {
    if (info.value == algorithm) return info.name;
  }
  return {};
}

}  // namespace lyndon
