// A vector filter that finds hits: the stretches in which an alignment to a given unit may reach a
// given score. Scores are kept in bytes.
#pragma once

#include <span>
#include <vector>

#include "lib/repeats/align/table.hpp"

namespace lyndon::approximate {

// A byte holds a score up to this.
inline constexpr std::int64_t kByteScore = 255;

// Searches `part`, which lies in `window`, and appends sorted stretches of it to hits[k]. Take any
// alignment of text in `window` to patterns[k] whose prefixes and suffixes all score above 0. If it
// first reaches the score `level` inside `part`, it does so in one of these stretches. `level` is
// at most kByteScore, and all patterns share one Codes.
void find_hits(Bytes text, std::span<const Pattern> patterns, const Scoring& scoring, int level,
               Interval window, Interval part, std::span<std::vector<Interval>> hits);

}  // namespace lyndon::approximate
