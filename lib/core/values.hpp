// Predicates on the enums Values and Algorithm of lyndon/array.hpp, and the algorithms' names.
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

// Whether `algorithm` can compute `values`. The suffix array and its inverse come only from nsvisa,
// which sorts suffixes, and from the default algorithm, which then uses the same sorter.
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

// Turns an algorithm's name in the paper of Franek, Islam, Rahman and Smyth, such as MaxLyn or
// PNSV*, into its name in this library. Any other `name` is returned unchanged.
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
