// Small facts about the enums Values and Algorithm.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "lyndon/array.hpp"

namespace lyndon {

// True for length, end, nss and pss, which are four ways to write the Lyndon array.
constexpr bool is_lyndon_array(Values values) { return values <= Values::pss; }

// Whether the values are positions or ranks, rather than lengths.
constexpr bool holds_positions(Values values) {
  return values != Values::length && values != Values::inverse;
}

constexpr bool is_suffix_order(Values values) {
  return values == Values::sa || values == Values::isa;
}

// Whether `algorithm` can compute `values`. Only nsvisa sorts suffixes; asked for those, the
// default algorithm uses the sorter of nsvisa.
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

// Turns the paper's name of an algorithm, such as MaxLyn or PNSV*, into ours. Any other `name` is
// returned unchanged.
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
