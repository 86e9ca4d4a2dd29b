// Wraparound dynamic programming (Fischetti, Landau, Schmidt and Sellers, 1993): aligns text to a
// unit repeated without end, by filling the whole table, with no band and no vectors. A Row, with a
// capital, is a repeat (row.hpp), and not a row of the table. A phase is a position in the unit.
//
// Only one row of the table is kept, or a few hundred during a traceback, so the memory is
// proportional to the period. The time is the length times the period. An alignment is called
// *trimmed* if each of its prefixes and suffixes scores above 0. An optimal local alignment can
// always be cut down to a trimmed one of the same score, so the functions here may stop wherever a
// score falls to 0.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lib/core/ranked.hpp"
#include "lib/repeats/align/score_track.hpp"
#include "lib/repeats/row.hpp"
#include "lib/repeats/rules.hpp"

namespace lyndon::approximate {

// Each byte of the text has a code, and each symbol of the unit a set, both of them bit masks. The
// two match if the set has all bits of the code. That lets an ambiguous symbol in the unit, such as
// N, match several bases.
using SymbolSet = std::uint32_t;
using Codes = std::array<SymbolSet, 256>;
inline constexpr SymbolSet kMatchesNothing = UINT32_MAX;

// Codes under which a byte matches only itself, and a byte that `rules` exclude matches nothing.
Codes plain_codes(const Rules& rules);

// A unit to align to. Its reverse complement is a separate Pattern. Alignments to different
// patterns are compared by their *rank*, which is the score times the pattern's weight.
struct Pattern {
  std::string unit;
  std::vector<SymbolSet> sets;  // the set of each symbol of the unit
  const Codes* codes;
  std::size_t number = 0;   // identifies the pattern; at equal rank, the lower number wins
  std::int64_t weight = 1;  // an alignment's rank is its score times this

  // The pattern in which each symbol of `unit` matches just the bytes that have the same code.
  static Pattern of(std::string_view unit, const Codes& codes);
};

// `hits` are sorted stretches of the text in which an alignment may reach the score `level`. Fills
// the table around each hit, within `bounds`, and enters in `track` (score_track.hpp) the local
// alignments to `pattern` that reach min_score. That finds every such trimmed alignment whose score
// first reaches `level` inside a hit. If an alignment may continue past bounds.end, returns a hit
// with which a later call, with wider bounds, can find all of that alignment.
std::optional<Interval> follow_hits(Bytes text, const Pattern& pattern, const Scoring& scoring,
                                    std::span<const Interval> hits, std::int64_t level,
                                    Interval bounds, ScoreTrack& track);

// Where the best local alignment in `range` ends.
struct BestEnd {
  Place place;
  std::int64_t score;
};
BestEnd best_end(Bytes text, const Pattern& pattern, const Scoring& scoring, Interval range);

// Finds the start of an alignment from its end: the shortest trimmed alignment in `range` that ends
// at range.end and reaches `rank`, if there is one.
std::optional<Row> alignment_ending_at(Bytes text, const Pattern& pattern, const Scoring& scoring,
                                       Interval range, std::int64_t rank);

// The repeat `row`, continued from its end by the best alignment that ends at `end`.
Row continued(Bytes text, const Codes& codes, const Rules& rules, Row row, std::size_t end);

// The best global alignment of `range`, from the unit's first symbol on. Unlike
// alignment_ending_at, this does not prefer fewer gaps in a tie.
Realignment best_global(Bytes text, const Pattern& pattern, const Scoring& scoring, Interval range);

// Adds the traceback to a Row that alignment_ending_at returned: its differences, and its first
// phase in `pattern`.
void add_traceback(Bytes text, const Pattern& pattern, const Scoring& scoring, Row& row);

}  // namespace lyndon::approximate
