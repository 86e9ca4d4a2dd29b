// Tandem repeats as an annotator wants them: exact or with mismatches and gaps, of chosen motifs,
// on a line or a circle. With the default options they are the runs of runs.hpp.
//
//   lyndon::find_repeats(genome, [](const lyndon::Repeat& repeat) { ... },
//                        lyndon::RepeatOptions::approximate());
//
// Approximate repeats have these guarantees, whose exact terms are in lyndon-runs(1):
//  - Each aligns to its unit with the score given, and the unit is no power of a shorter word.
//  - Each exact run that reaches min_score and passes the filters lies in some repeat.
//  - Of repeats over much the same stretch, the one with the shortest period stays. One with a
//    longer period stays only if it scores a tenth more.
//  - In nucleotides, each stretch that reaches min_score against a unit of up to six bases overlaps
//    a repeat with at least nine tenths of that score.
//  - A repeat is dropped if another over its stretch, of an unrelated period, has 1.5 times its
//    score per symbol.
//  - The filters only remove repeats, and then add back exact runs.
// Beyond that the search is a heuristic. It takes linear time, and gives the same result on any
// processor and any number of threads.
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
  // `match`, `mismatch` and `gap` are from 1 to kMost. A cost of kForbidden rules its edit out.
  static constexpr int kMost = 100;
  static constexpr int kForbidden = 1 << 30;

  int match = 2;                // added for each match
  int mismatch = 7;             // subtracted for each mismatch
  int gap = 7;                  // subtracted for each symbol of a gap
  std::int64_t min_score = 50;  // at least 1
};

// Approximate repeats with a longer period, or with fewer copies, are not sought.
inline constexpr std::size_t kLongestApproximatePeriod = 50'000;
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

  // For more diverged repeats and longer periods. Use with SearchOptions::sensitive, which drops
  // the repeats that these mild scores find by chance.
  static RepeatOptions sensitive() {
    return {.filter = {.max_period = kLongestApproximatePeriod, .min_copies = 1.9},
            .scoring = Scoring{2, 3, 5, 50}};
  }
};

// Further settings for approximate repeats. Each needs RepeatOptions::scoring.
struct SearchOptions {
  // If not empty, only repeats of these units are sought, and with no heuristic: the first repeat
  // is the best local alignment of the text to any unit repeated without end, the next is the best
  // in what is left, and so on while they reach min_score. Then the filters apply. A repeat's
  // period is its unit's length.
  //
  // If the text (see units.hpp) and a unit are nucleotides, the unit's reverse complement counts
  // too, an IUPAC code in the unit matches each of its bases in the same case, and T matches U.
  // No unit may be empty.
  std::vector<std::string> align{};
  // A bound on the E-value: keeps a repeat only if a million random symbols, with the composition
  // of the text around the repeat, would give at most about this many repeats as strong. It has to
  // be above 0. lyndon-runs(1) has the formula.
  double max_chance = std::numeric_limits<double>::infinity();
  // Keeps each repeat's traceback, for RepeatBlocks::trace. That does not change which repeats are
  // found.
  bool keep_traces = false;

  // Goes with RepeatOptions::sensitive.
  static SearchOptions sensitive() { return {.max_chance = 0.15}; }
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

  // The position in the text; for a deletion, that of the next symbol.
  [[nodiscard]] std::size_t position() const { return packed_ >> 2; }
  [[nodiscard]] Kind kind() const { return static_cast<Kind>(packed_ & 3); }

 private:
  std::uint64_t packed_;
};

// The traceback of an Alignment: its columns, from the first symbol of Alignment::unit on.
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

// As find_repeats, with SearchOptions. With search.align, `visit` also gets the given unit that the
// repeat aligns to: its index in search.align, and whether the reverse complement was used.
// Alignment::unit is then a rotation of that unit or of its reverse complement.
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

  // The number of blocks: at least one, even for the empty text.
  [[nodiscard]] std::size_t count() const;
  [[nodiscard]] Interval positions(std::size_t block) const;

  // Replaces the content of `runs` with the repeats that start in `block`, sorted. `alignments`
  // gets one entry for each of them if they are approximate, and is left empty otherwise.
  void compute(std::size_t block, std::vector<Run>& runs, std::vector<Alignment>& alignments) const;

  // With SearchOptions::align, the unit that one of the computed repeats aligns to; else nothing.
  [[nodiscard]] std::optional<MotifMatch> aligned_unit(const Run& run) const;

  // The trace of one of the computed repeats, which lasts as long as this object. An exact repeat
  // has no differences. An approximate one needs SearchOptions::keep_traces.
  [[nodiscard]] Trace trace(const Run& run) const;

  // The text. A circle is unrolled: its start is appended, far enough that no repeat has to wrap
  // round. The symbols, and those of the units, last as long as this object.
  [[nodiscard]] Text text() const;

  // For a circle, the most symbols by which a repeat wraps round from the end to the start.
  [[nodiscard]] std::size_t overhang() const;

 private:
  class __attribute__((visibility("hidden"))) State;
  std::unique_ptr<const State> state_;
};

struct Realignment {
  std::int64_t score = 0;
  std::vector<Difference> differences;
};

// The optimal global alignment of a repeat's stretch to its unit repeated, from the unit's first
// symbol on. The search may have reported a worse one. In a tie the traceback, which goes from the
// right, prefers a match or mismatch to an insertion, and an insertion to a deletion. The time is
// the length times the period.
LYNDON_API Realignment realign(Text text, const Repeat& repeat, const RepeatOptions& options);

// A warning for the user if `options` allow longer periods or fewer copies than the approximate
// search looks for; else nothing.
LYNDON_API std::optional<std::string> beyond_the_search(const RepeatOptions& options);

}  // namespace lyndon
