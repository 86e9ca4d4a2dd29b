// Where alignments to given units reach a score, found in vectors of bytes.
#pragma once

#include <span>
#include <vector>

#include "lib/repeats/align/table.hpp"

namespace lyndon::approximate {

// A byte holds a score up to this.
inline constexpr std::int64_t kByteScore = 255;

// Appends to hits[k] sorted stretches of `part`. If a trimmed alignment of `window` to patterns[k]
// first reaches `level`, at most kByteScore, in `part`, then it does so in one of these stretches.
// All patterns have
// the same codes.
void find_hits(Bytes text, std::span<const Pattern> patterns, const Scoring& scoring, int level,
               Interval window, Interval part, std::span<std::vector<Interval>> hits);

}  // namespace lyndon::approximate
