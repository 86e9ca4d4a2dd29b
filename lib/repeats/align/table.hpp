// The whole table of an alignment to a unit repeated without end, with no band and no vectors: the
// wraparound recurrence of Fischetti, Landau, Schmidt and Sellers (1993).
//
// One row of the table is kept, and a few hundred for a trace, so memory follows the unit. Time is
// rows times period. An alignment is *trimmed* if each of its prefixes and suffixes scores above 0.
// Every best local alignment is trimmed, and so the functions here may stop wherever a score falls
// to 0.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lib/core/ranked.hpp"
#include "lib/repeats/align/curve.hpp"
#include "lib/repeats/row.hpp"
#include "lib/repeats/rules.hpp"

namespace lyndon::approximate {

// A symbol of the text matches a symbol of the unit if all bits of the former's code are in the
// latter's set.
using SymbolSet = std::uint32_t;
using Codes = std::array<SymbolSet, 256>;
inline constexpr SymbolSet kMatchesNothing = UINT32_MAX;

// Codes under which a byte matches only itself, and a byte that `rules` exclude matches nothing.
Codes plain_codes(const Rules& rules);

// A unit on one strand.
struct Pattern {
  std::string unit;
  std::vector<SymbolSet> sets;  // for each symbol of the unit
  const Codes* codes;
  std::size_t number = 0;   // of two alignments of equal rank, the lower number wins
  std::int64_t weight = 1;  // an alignment's rank is its score times this

  // Each symbol of `unit` matches the bytes that have its code.
  static Pattern of(std::string_view unit, const Codes& codes);
};

// Raises `curve` to the scores of the local alignments to `pattern` that lie in `bounds`, around
// `hits`. That finds each trimmed alignment whose score first reaches `level` inside a hit.
// `hits` are sorted. If an alignment may go on past bounds.end, returns a hit that leads to it.
std::optional<Interval> follow_hits(Bytes text, const Pattern& pattern, const Scoring& scoring,
                                    std::span<const Interval> hits, std::int64_t level,
                                    Interval bounds, Curve& curve);

// Where the best local alignment in `range` ends.
struct BestEnd {
  Place place;
  std::int64_t score;
};
BestEnd best_end(Bytes text, const Pattern& pattern, const Scoring& scoring, Interval range);

// The shortest trimmed alignment in `range` that ends at range.end and reaches `rank`, if any.
std::optional<Row> trace_back(Bytes text, const Pattern& pattern, const Scoring& scoring,
                              Interval range, std::int64_t rank);

// `row`, continued from its end by the best alignment that ends at `end`.
Row continued(Bytes text, const Codes& codes, const Rules& rules, Row row, std::size_t end);

// The best alignment of all of `range`, from the unit's first symbol on. It does not count gaps to
// break ties.
Realignment best_global(Bytes text, const Pattern& pattern, const Scoring& scoring, Interval range);

// Gives a row of trace_back its differences and its first phase in `pattern`.
void add_trace(Bytes text, const Pattern& pattern, const Scoring& scoring, Row& row);

}  // namespace lyndon::approximate
