// Finds tandem repeats, for annotating sequences. Repeats may be exact or have mismatches and gaps,
// may be limited to chosen motifs, and may lie in a linear or a circular text. With the default
// options they are the runs of runs.hpp. A repeat's unit is the word that is repeated, and its
// stretch is the interval of text that it covers.
//
//   lyndon::find_repeats(genome, [](const lyndon::Repeat& repeat) { ... },
//                        lyndon::RepeatOptions::approximate());
//
// Approximate repeats have these guarantees, whose exact terms are in lyndon-runs(1):
//  - Each repeat aligns to its unit with at least the score given, and the unit is no power of a
//    shorter word.
//  - Each exact run that reaches min_score and passes the filters lies in some repeat.
//  - Of repeats over much the same stretch, the one with the shortest period is reported. One with
//    a longer period stays too only if it scores a tenth more, or another guarantee needs it.
//  - In nucleotides, each stretch that reaches min_score against a unit of up to six bases overlaps
//    a repeat with at least nine tenths of that stretch's score, before the filters apply.
//  - A repeat is dropped if it lies mostly in another that has 1.5 times its score per symbol,
//    unless the other's period is near a multiple of its own.
//  - The filters apply after the repeats are chosen. If they leave an exact run uncovered, and the
//    run passes the filters and reaches min_score, the run is reported by itself.
// Beyond these guarantees the search is a heuristic. It takes linear time, and gives the same
// result on any processor and any number of threads.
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
  // `match`, `mismatch` and `gap` are from 1 to kMost. `mismatch` or `gap` may also be kForbidden,
  // which rules out mismatches or gaps.
  static constexpr int kMost = 100;
  static constexpr int kForbidden = 1 << 30;

  int match = 2;                // each match adds this
  int mismatch = 7;             // each mismatch subtracts this
  int gap = 7;                  // each symbol of a gap subtracts this
  std::int64_t min_score = 50;  // a reported repeat reaches this score, which is at least 1
};

// Approximate repeats with a longer period, or with fewer copies, are not sought.
inline constexpr std::size_t kLongestApproximatePeriod = 50'000;
inline constexpr double kFewestApproximateCopies = 1.5;

struct RepeatOptions {
  // If `scoring` is set, the symbols in filter.exclude count as mismatches rather than ruling a
  // repeat out, and filter.min_copies may be below 2.
  RunFilter filter{};
  // If set, repeats are approximate. That needs a text of bytes.
  std::optional<Scoring> scoring{};
  // If not empty, a repeat's unit has to be a rotation of one of these motifs or, in nucleotides
  // (see units.hpp), of a motif's reverse complement.
  std::vector<std::vector<std::int64_t>> motifs{};
  // Drops each repeat that lies inside another that is kept.
  bool outermost = false;
  // If set, the text is a circle of n symbols. A repeat starts below n, ends above n if it wraps
  // round, and has a period of at most n / 2. A text that is a power of a shorter word gives the
  // repeat [0, n).
  bool circular = false;

  // The usual settings for a genome: at least 1.9 copies, and periods up to 2000.
  static RepeatOptions approximate(const Scoring& scoring = {}) {
    return {.filter = {.max_period = 2000, .min_copies = 1.9}, .scoring = scoring};
  }

  // Settings for more diverged repeats and longer periods. Their low penalties also find repeats
  // that are due to chance, so use them with SearchOptions::sensitive, which drops such repeats.
  static RepeatOptions sensitive() {
    return {.filter = {.max_period = kLongestApproximatePeriod, .min_copies = 1.9},
            .scoring = Scoring{2, 3, 5, 50}};
  }
};

// Further settings for approximate repeats. `align` and `max_chance` need RepeatOptions::scoring.
struct SearchOptions {
  // If not empty, only repeats of these units are sought, and with no heuristic. The first repeat
  // is the best local alignment of the text to any of the units repeated without end. The next is
  // the best in the rest of the text, and so on while the alignments reach min_score. Then the
  // filters apply. A repeat's period is its unit's length.
  //
  // If the text (see units.hpp) and a unit are nucleotides, the unit's reverse complement is tried
  // too, an IUPAC code in the unit matches each base that it stands for, and T matches U. Upper
  // case never matches lower case. No unit may be empty.
  std::vector<std::string> align{};
  // A bound on the E-value: a repeat is kept only if a million random symbols, with the composition
  // of the text around the repeat, would give at most about this many repeats as strong. The bound
  // has to be above 0. lyndon-runs(1) has the formula.
  double max_chance = std::numeric_limits<double>::infinity();
  // Keeps each repeat's traceback, for RepeatBlocks::trace. The repeats found are the same.
  bool keep_traces = false;

  // The settings to use with RepeatOptions::sensitive.
  static SearchOptions sensitive() { return {.max_chance = 0.15}; }
};

// How a repeat aligns to its unit, repeated without end.
struct Alignment {
  Text unit;  // the consensus unit, rotated to start where the repeat does
  std::int64_t score = 0;
  std::size_t matches = 0;
  std::size_t columns = 0;  // the alignment's length: matches, mismatches and symbols of gaps
};

// A column of an alignment that is not a match. A deletion skips a symbol of the unit, and an
// insertion is an extra symbol in the text.
class Difference {
 public:
  enum Kind : std::uint8_t { mismatch, deletion, insertion };

  Difference(std::size_t position, Kind kind) : packed_(std::uint64_t{position} << 2 | kind) {}

  // The position in the text: for a deletion, that of the text's first symbol after the gap.
  [[nodiscard]] std::size_t position() const { return packed_ >> 2; }
  [[nodiscard]] Kind kind() const { return static_cast<Kind>(packed_ & 3); }

 private:
  std::uint64_t packed_;
};

// The traceback of an Alignment: its columns, from the first symbol of Alignment::unit on.
struct Trace {
  std::span<const Difference> differences;  // these go from left to right; other columns match
  // With SearchOptions::align, Alignment::unit is a rotation of a unit given there, or of that
  // unit's reverse complement, and this is the offset at which the rotation starts. Otherwise 0.
  std::size_t first_phase = 0;
};

// For an exact repeat, every column of the alignment is a match, and the score is 0.
struct Repeat {
  Run run;
  Alignment alignment;
};

// Calls `visit` for each repeat, by start and then period, on the calling thread. The repeat's
// Alignment::unit is valid until `visit` returns.
LYNDON_API void find_repeats(Text text, const std::function<void(const Repeat&)>& visit,
                             const RepeatOptions& options = {}, unsigned threads = 1);

// As find_repeats, with SearchOptions. With search.align, `visit` also gets the given unit that the
// repeat aligns to: its index in search.align, and whether the reverse complement was used.
// Alignment::unit is then a rotation of that unit or of its reverse complement.
LYNDON_API void search_repeats(
    Text text, const std::function<void(const Repeat&, std::optional<MotifMatch>)>& visit,
    const RepeatOptions& options, const SearchOptions& search, unsigned threads = 1);

// Finds the repeats of find_repeats or search_repeats one block at a time. A block is an interval
// of the text, and a repeat belongs to the block in which it starts. Blocks may be computed in any
// order and from any number of threads.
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

  // The trace of one of the computed repeats. The trace is valid as long as this object exists. An
  // exact repeat has no differences. For an approximate repeat, SearchOptions::keep_traces has to
  // be set.
  [[nodiscard]] Trace trace(const Run& run) const;

  // The text that was searched. A circular text is followed by more copies of itself, far enough
  // that no repeat has to wrap round. This text, and each Alignment::unit from compute(), are valid
  // as long as this object exists.
  [[nodiscard]] Text text() const;

  // How far past the end of a circular text any repeat reaches, in symbols; 0 for a linear text.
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
// symbol on. The search may have reported a worse alignment. In a tie the traceback, which goes
// from the right, prefers a match or mismatch to an insertion, and an insertion to a deletion. The
// time is proportional to the length times the period.
LYNDON_API Realignment realign(Text text, const Repeat& repeat, const RepeatOptions& options);

// A warning for the user if `options` allow longer periods or fewer copies than the approximate
// search looks for; else nothing.
LYNDON_API std::optional<std::string> beyond_the_search(const RepeatOptions& options);

}  // namespace lyndon
