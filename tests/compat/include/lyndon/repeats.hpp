// Tandem repeats as an annotator wants them: exact or with mismatches and gaps, of chosen motifs,
// on a line or a circle. With the default options they are the runs of runs.hpp.
//
//   lyndon::find_repeats(genome, [](const lyndon::Repeat& repeat) { ... },
//                        lyndon::RepeatOptions::approximate());
//
// Of approximate repeats this much holds. Each aligns to its unit with the score given, and the
// unit is no power of a shorter word. Each exact run that reaches the least score and passes the
// filters is covered. Of repeats over much the same stretch the shortest period stays, and a longer
// one only if it scores a tenth more. In nucleotides, each stretch that reaches the least score
// against a unit of up to six bases overlaps a repeat with nine tenths of that score or more. A
// repeat goes if another over its stretch, of an unrelated period, scores twice as much a symbol.
// lyndon-runs(1) has the exact terms. The rest is a heuristic, in linear time, with the same result
// on any processor and any number of threads.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lyndon/export.h"
#include "lyndon/runs.hpp"
#include "lyndon/team.hpp"
#include "lyndon/text.hpp"
#include "lyndon/units.hpp"

namespace lyndon {

struct Scoring {
  static constexpr int kMost = 100;  // each of the first three is from 1 to this

  int match = 2;                // gained
  int mismatch = 7;             // lost
  int gap = 7;                  // lost for each symbol of a gap
  std::int64_t min_score = 50;  // at least 1
};

// Approximate repeats with a longer period, or with fewer copies, are not sought.
inline constexpr std::size_t kLongestApproximatePeriod = 16'000;
inline constexpr double kFewestApproximateCopies = 1.5;

struct RepeatOptions {
  // With a scoring, the symbols in filter.exclude match nothing, and min_copies may be below 2.
  RunFilter filter{};
  // If set, repeats are approximate. That needs a text of bytes.
  std::optional<Scoring> scoring{};
  // If any, the unit has to be a rotation of one of these or, in nucleotides (see units.hpp), of
  // its reverse complement.
  std::vector<std::vector<std::int64_t>> motifs{};
  // Drops each repeat that lies inside another that is kept.
  bool outermost = false;
  // The text is a circle of n symbols. A repeat starts below n, may end above it, and has a period
  // of at most n / 2. A text that is a power of a shorter word is the repeat [0, n).
  bool circular = false;

  // The usual settings for a genome: at least 1.9 copies, and periods up to 2000.
  static RepeatOptions approximate(const Scoring& scoring = {}) {
    return {.filter = {.max_period = 2000, .min_copies = 1.9}, .scoring = scoring};
  }
};

// Further settings for approximate repeats. Each needs RepeatOptions::scoring.
struct SearchOptions {
  // If any, the repeats are those of these units, and exact: the first is the best local alignment
  // of the text to any unit repeated without end, the next is the best in what is left, and so on
  // while they reach the least score. Then the filters apply. A repeat's period is its unit's
  // length.
  //
  // If the text (see units.hpp) and a unit are nucleotides, the unit's reverse complement counts
  // too, an IUPAC code in the unit matches each of its bases in the same case, and T matches U.
  // No unit may be empty.
  std::vector<std::string> align{};
  // Keeps only repeats so strong that random symbols, with the composition of the text around the
  // repeat, would give at most about this many in a million. Above 0. lyndon-runs(1) has the
  // formula.
  double max_chance = std::numeric_limits<double>::infinity();
  // Keeps each repeat's Trace, for RepeatBlocks::trace. The repeats stay the same.
  bool keep_traces = false;
};

// How a repeat aligns to its unit, repeated without end.
struct Alignment {
  Text unit;  // the consensus, starting where the repeat does
  std::int64_t score = 0;
  std::size_t matches = 0;
  std::size_t columns = 0;  // matches, mismatches and the symbols of gaps
};

// A column of an alignment that is not a match. A deletion skips a symbol of the unit, and an
// insertion is an extra symbol in the text.
class Difference {
 public:
  enum Kind : std::uint8_t { mismatch, deletion, insertion };

  Difference(std::size_t position, Kind kind) : packed_(std::uint64_t{position} << 2 | kind) {}

  // In the text; for a deletion, the position of the next symbol.
  [[nodiscard]] std::size_t position() const { return packed_ >> 2; }
  [[nodiscard]] Kind kind() const { return static_cast<Kind>(packed_ & 3); }

 private:
  std::uint64_t packed_;
};

// The very alignment that an Alignment counts. It starts at the first symbol of Alignment::unit.
struct Trace {
  std::span<const Difference> differences;  // from left to right; all other columns match
  // With SearchOptions::align, where Alignment::unit starts in the given unit or in its reverse
  // complement; else 0.
  std::size_t first_phase = 0;
};

// An exact repeat matches in every column, and has no score.
struct Repeat {
  Run run;
  Alignment alignment;
};

// Calls `visit` for each repeat, by start and then period, on the calling thread. The unit lasts
// until `visit` returns.
LYNDON_API void find_repeats(Text text, const std::function<void(const Repeat&)>& visit,
                             const RepeatOptions& options = {}, unsigned threads = 1);

// The same with further settings. With search.align, `visit` is also told the unit that the repeat
// aligns to: its index there, and whether it is reversed. Alignment::unit is then a rotation of
// that unit or of its reverse complement.
LYNDON_API void search_repeats(
    Text text, const std::function<void(const Repeat&, std::optional<MotifMatch>)>& visit,
    const RepeatOptions& options, const SearchOptions& search, unsigned threads = 1);

// The same repeats a block of starts at a time, in any order and from any number of threads.
class LYNDON_API RepeatBlocks {
 public:
  // `text` and `options` have to outlive this object.
  RepeatBlocks(Text text, const RepeatOptions& options, Team& team);
  RepeatBlocks(Text text, const RepeatOptions& options, const SearchOptions& search, Team& team);
  ~RepeatBlocks();
  RepeatBlocks(RepeatBlocks&& other) noexcept;
  RepeatBlocks& operator=(RepeatBlocks&& other) noexcept;

  // At least one, even for the empty text.
  [[nodiscard]] std::size_t count() const;
  [[nodiscard]] Interval positions(std::size_t block) const;

  // Replaces the content of `runs` with the repeats that start in `block`, sorted, and that of
  // `alignments` with one for each if they are approximate, or else with none.
  void compute(std::size_t block, std::vector<Run>& runs, std::vector<Alignment>& alignments) const;

  // With SearchOptions::align, the unit that one of the computed repeats aligns to; else nothing.
  [[nodiscard]] std::optional<MotifMatch> aligned_unit(const Run& run) const;

  // The trace of one of the computed repeats, which lasts as long as this object. An exact repeat
  // has no differences. An approximate one needs SearchOptions::keep_traces.
  [[nodiscard]] Trace trace(const Run& run) const;

  // The text; for a circle, unrolled so far that every repeat lies in it. It and the units last as
  // long as this object.
  [[nodiscard]] Text text() const;

  // How far the repeats of a circle reach past its end, and so over its start.
  [[nodiscard]] std::size_t overhang() const;

 private:
  class __attribute__((visibility("hidden"))) State;
  std::unique_ptr<const State> state_;
};

// A warning for the user, if `options` ask for approximate repeats beyond what the search finds.
LYNDON_API std::optional<std::string> beyond_the_search(const RepeatOptions& options);

}  // namespace lyndon
