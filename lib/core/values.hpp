// The three families of Values, and small facts about the algorithms.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "lyndon/array.hpp"

namespace lyndon {

// Each of these says the same as the lengths. The inverse array is the third family.
constexpr bool is_lyndon_array(Values values) { return values <= Values::pss; }

// Positions or ranks, as opposed to lengths.
constexpr bool holds_positions(Values values) {
  return values != Values::length && values != Values::inverse;
}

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

// Our name for an algorithm, if `name` is how the paper spells it, such as MaxLyn or PNSV*; else
// `name`.
inline std::string own_spelling(std::string_view name) {
  std::string own;
  for (const char byte : name) {
    if (byte != '*') own += byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  }
  if (own == "nsv") own = "npnsv";
  const auto known = algorithms();
  return std::ranges::find(known, own, &AlgorithmInfo::name) != known.end() ? own
                                                                            : std::string(name);
}

}  // namespace lyndon
