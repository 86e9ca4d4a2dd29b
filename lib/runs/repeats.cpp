// The entry points of lyndon/repeats.hpp, RepeatBlocks and find_repeats.
//
// In this map of lib/runs, each entry calls the entries indented under it:
//
//   RepeatBlocks           unrolls a circular text, calls one of two searches, applies `outermost`
//     approximate search   allows mismatches and gaps, if there is a scoring (repeats/search.hpp)
//       ExactRuns          gives seeds, and the exact runs that the result has to cover
//       Sieve              filters the repeats that the approximate search chose
//     ExactRuns            adds circular texts and motifs to Finder, if there is no scoring
//       Finder             finds the exact runs that start in one block of a linear text, sorted
//         short periods    finds periods up to kShort (selection.hpp), by vector comparisons
//         long periods     finds longer periods, from the Lyndon arrays under two opposite orders
//         sampling         finds the longer periods instead, if the text is short (sampling.hpp)
//         Selection        filters during the search, by least length and by excluded symbols
//       Sieve              filters a finished repeat, by period, length, copies and motif
//
// RunBlocks and find_runs, in runs.cpp, have no circles or motifs, and use Finder directly.
#include "lyndon/repeats.hpp"

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <utility>

#include "lib/core/memory.hpp"
#include "lib/repeats/search.hpp"
#include "lib/runs/exact_runs.hpp"
#include "lib/runs/rounds.hpp"
#include "lib/runs/sieve.hpp"

namespace lyndon {
namespace {

// Unrolls a circular text: writes it two and a half times into `storage`. A run of a circle either
// goes round without end, or is shorter than one turn plus one period (Fine and Wilf). A period is
// at most half a turn, so every finite run that starts in the first turn ends within the unrolled
// text.
Text unrolled(Text circle, Uninitialized<char>& storage) {
  const std::size_t size = 2 * circle.size() + circle.size() / 2;
  const std::size_t turn = circle.size() * circle.width();
  storage.require(size * circle.width());
  for (std::size_t at = 0; at < storage.size(); at += turn) {
    std::memcpy(&storage[at], circle.data(), std::min(turn, storage.size() - at));
  }
  return {storage.data(), size, circle.width(), circle.is_signed()};
}

}  // namespace

class RepeatBlocks::State {
 public:
  State(Text text, const RepeatOptions& options, const SearchOptions& search, Team& team)
      : size_(text.size()),
        text_(options.circular ? unrolled(text, storage_) : text),
        options_(options),
        has_given_units_(!search.align.empty()),
        has_traces_(search.keep_traces) {
    if (options.scoring) {
      rows_ = approximate::find_rows(text_, size_, options, search, team);
    } else if (has_given_units_ || search.max_chance != SearchOptions().max_chance) {
      throw std::invalid_argument("units to align to, and a bound on chance, need a scoring");
    } else {
      exact_.emplace(text_, size_, options, 0, team);
    }
    if (options.circular || (options.outermost && count() > 1)) survey(team);
  }

  [[nodiscard]] std::size_t count() const {
    return std::max<std::size_t>((size_ + engine::kBlockSize - 1) / engine::kBlockSize, 1);
  }

  [[nodiscard]] Interval positions(std::size_t block) const {
    if (block >= count()) throw std::invalid_argument("no such block");
    return {block * engine::kBlockSize, std::min(size_, (block + 1) * engine::kBlockSize)};
  }

  void compute(std::size_t block, std::vector<Run>& runs,
               std::vector<Alignment>& alignments) const {
    find(block, runs, alignments);
    if (options_.outermost) {
      keep_outermost(surveys_.empty() ? 0 : surveys_[block].reach, runs, alignments);
    }
  }

  [[nodiscard]] std::optional<MotifMatch> aligned_unit(const Run& run) const {
    const approximate::Row* const row = has_given_units_ ? row_of(run) : nullptr;
    if (row == nullptr) return std::nullopt;
    return MotifMatch{row->pattern / 2, row->pattern % 2 == 1};
  }

  [[nodiscard]] Trace trace(const Run& run) const {
    if (exact_) return {};
    const approximate::Row* const row = has_traces_ ? row_of(run) : nullptr;
    if (row == nullptr) throw std::invalid_argument("no trace was kept of this repeat");
    return {row->differences, row->first_phase};
  }

  [[nodiscard]] Text text() const { return text_; }
  [[nodiscard]] std::size_t overhang() const { return overhang_; }

 private:
  // What survey() learns about one block.
  struct Survey {
    // The furthest end of any repeat that starts before the block. A repeat that wraps round the
    // end of a circle counts too, with the position at which it ends after wrapping.
    std::size_t reach = 0;
    // The block's exact runs, if they were few enough to keep.
    std::optional<std::vector<Run>> runs;
  };

  // The record (repeats/row.hpp) of the approximate repeat with the start, end and period of `run`,
  // or null if there is none.
  [[nodiscard]] const approximate::Row* row_of(const Run& run) const {
    // The order on Run ignores the end, so the loop tries each record with this start and period.
    const auto first = std::ranges::lower_bound(rows_, run, std::less(), &approximate::Row::run);
    for (auto row = first; row != rows_.end() && !(run < row->run); ++row) {
      if (row->run == run) return &*row;
    }
    return nullptr;
  }

  // The repeats that start in `block`, before the `outermost` filter.
  void find(std::size_t block, std::vector<Run>& runs, std::vector<Alignment>& alignments) const {
    const Interval range = positions(block);
    runs.clear();
    alignments.clear();
    if (exact_ && !surveys_.empty() && surveys_[block].runs) {
      runs = *surveys_[block].runs;
    } else if (exact_ && size_ > 0) {
      exact_->find(block, runs);
    }
    auto row = std::partition_point(rows_.begin(), rows_.end(),
                                    [&](const auto& one) { return one.run.start < range.start; });
    for (; row != rows_.end() && row->run.start < range.end; ++row) {
      runs.push_back(row->run);
      const Text unit(row->unit.data(), row->unit.size(), 1, text_.is_signed());
      alignments.push_back({unit, row->score, row->matches, row->columns});
    }
  }

  // Searches every block once beforehand, to learn how far repeats reach into later blocks and past
  // the end of a circle.
  void survey(Team& team) {
    // If a block has at most this many exact runs, its Survey keeps them, to save a second search.
    constexpr std::size_t kFew = 256;
    std::vector<Survey> surveys(count());
    team.for_each(count(), [&](std::size_t block) {
      std::vector<Run> runs;
      std::vector<Alignment> alignments;
      find(block, runs, alignments);
      for (const Run& run : runs) {
        surveys[block].reach = std::max(surveys[block].reach, run.end);
        if (run.start == 0 && run.end == size_ && options_.circular) whole_circle_ = true;
      }
      if (exact_ && runs.size() <= kFew) surveys[block].runs.emplace(runs);
    });
    for (const Survey& one : surveys) overhang_ = std::max(overhang_ + size_, one.reach) - size_;
    std::size_t reach = overhang_;
    for (Survey& one : surveys) reach = std::max(reach, std::exchange(one.reach, reach));
    surveys_ = std::move(surveys);
  }

  // Drops each repeat that lies inside another. `reach` is the furthest end of the repeats that
  // start before the block. Among repeats with the same start, only the longest can stay; if
  // several are longest, the one with the shortest period.
  void keep_outermost(std::size_t reach, std::vector<Run>& runs,
                      std::vector<Alignment>& alignments) const {
    std::size_t kept = 0;
    for (std::size_t next = 0; next < runs.size();) {
      std::size_t longest = next;
      for (; next < runs.size() && runs[next].start == runs[longest].start; ++next) {
        if (runs[next].end > runs[longest].end) longest = next;
      }
      const Run run = runs[longest];
      // A repeat that fills the whole circle contains every other repeat.
      if (whole_circle_ ? run.start > 0 : run.end <= reach) continue;
      reach = run.end;
      if (!alignments.empty()) alignments[kept] = alignments[longest];
      runs[kept++] = run;
    }
    runs.resize(kept);
    if (!alignments.empty()) alignments.resize(kept);
  }

  std::size_t size_;
  Uninitialized<char> storage_;
  Text text_;
  const RepeatOptions& options_;
  bool has_given_units_;
  bool has_traces_;
  std::optional<runs::ExactRuns> exact_;
  std::vector<approximate::Row> rows_;
  std::vector<Survey> surveys_;
  std::size_t overhang_ = 0;
  bool whole_circle_ = false;  // whether some repeat fills the whole circle
};

RepeatBlocks::RepeatBlocks(Text text, const RepeatOptions& options, Team& team)
    : RepeatBlocks(text, options, {}, team) {}
RepeatBlocks::RepeatBlocks(Text text, const RepeatOptions& options, const SearchOptions& search,
                           Team& team)
    : state_(std::make_unique<State>(text, options, search, team)) {}
RepeatBlocks::~RepeatBlocks() = default;
RepeatBlocks::RepeatBlocks(RepeatBlocks&&) noexcept = default;
RepeatBlocks& RepeatBlocks::operator=(RepeatBlocks&&) noexcept = default;

std::size_t RepeatBlocks::count() const { return state_->count(); }
Interval RepeatBlocks::positions(std::size_t block) const { return state_->positions(block); }
Trace RepeatBlocks::trace(const Run& run) const { return state_->trace(run); }
Text RepeatBlocks::text() const { return state_->text(); }
std::size_t RepeatBlocks::overhang() const { return state_->overhang(); }

std::optional<MotifMatch> RepeatBlocks::aligned_unit(const Run& run) const {
  return state_->aligned_unit(run);
}

void RepeatBlocks::compute(std::size_t block, std::vector<Run>& runs,
                           std::vector<Alignment>& alignments) const {
  state_->compute(block, runs, alignments);
}

std::optional<std::string> beyond_the_search(const RepeatOptions& options) {
  double copies = options.filter.min_copies_by_period.empty() ? 0 : kFewestApproximateCopies;
  for (const auto& listed : options.filter.min_copies_by_period) {
    copies = std::min(copies, listed.second);
  }
  const bool too_few = std::max(copies, options.filter.min_copies) < kFewestApproximateCopies;
  const bool too_long = runs::longest_period(options, SIZE_MAX) > kLongestApproximatePeriod;
  if (!options.scoring || (!too_few && !too_long)) return std::nullopt;
  return std::string(too_long ? "at periods above 50,000 only exact repeats are found" : "") +
         (too_long && too_few ? ", and " : "") +
         (too_few ? "repeats of fewer than 1.5 copies are not sought" : "");
}

void find_repeats(Text text, const std::function<void(const Repeat&)>& visit,
                  const RepeatOptions& options, unsigned threads) {
  search_repeats(
      text, [&](const Repeat& repeat, std::optional<MotifMatch> /*unit*/) { visit(repeat); },
      options, {}, threads);
}

void search_repeats(Text text,
                    const std::function<void(const Repeat&, std::optional<MotifMatch>)>& visit,
                    const RepeatOptions& options, const SearchOptions& search, unsigned threads) {
  struct Block {
    std::vector<Run> runs;
    std::vector<Alignment> alignments;
  };
  Team team(threads);
  const RepeatBlocks blocks(text, options, search, team);
  const auto compute = [&](std::size_t k, Block& out) {
    blocks.compute(k, out.runs, out.alignments);
  };
  runs::in_rounds<Block>(blocks.count(), team, compute, [&](const Block& block) {
    for (std::size_t k = 0; k < block.runs.size(); ++k) {
      const Run& run = block.runs[k];
      const Alignment alignment =
          options.scoring
              ? block.alignments[k]
              : Alignment{blocks.text().subtext(run.start, run.period), 0, run.size(), run.size()};
      visit({run, alignment}, blocks.aligned_unit(run));
    }
  });
}

}  // namespace lyndon
