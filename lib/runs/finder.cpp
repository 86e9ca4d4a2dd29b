#include "lib/runs/finder.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "lib/core/per_thread.hpp"
#include "lib/runs/sampling.hpp"
#include "lib/runs/short_periods.hpp"

namespace lyndon::runs {
namespace {

// Sorts the long-period runs of a block by start and then period. Most blocks have few such runs,
// and use std::sort. A highly repetitive block has very many, and uses a counting sort by start.
// That takes linear time, but passes over every position of the block, so it pays only for many
// runs.
void sort_block(std::vector<Run>& runs, Interval block) {
  if (runs.size() < block.size() / 32) return std::sort(runs.begin(), runs.end());
  static const PerThread<std::vector<Run>> each_by_start;
  auto& by_start = *each_by_start;
  std::vector<std::uint32_t> places(block.size() + 1);
  for (const Run& run : runs) ++places[run.start - block.start + 1];
  std::partial_sum(places.begin(), places.end(), places.begin());
  by_start.resize(runs.size());
  for (const Run& run : runs) by_start[places[run.start - block.start]++] = run;
  runs.swap(by_start);
  // An insertion sort orders the runs with the same start by period. It is cheap because few runs
  // can share a start.
  for (auto run = runs.begin(); run != runs.end(); ++run) {
    for (auto place = run; place != runs.begin() && place[0] < place[-1]; --place) {
      std::swap(place[0], place[-1]);
    }
  }
}

// Merges the sorted `extra` into the sorted `out`. Working from the back moves each of the many
// runs in `out` at most once.
void merge_into(std::vector<Run>& out, const std::vector<Run>& extra) {
  std::size_t kept = out.size();
  out.resize(kept + extra.size());
  for (std::size_t left = extra.size(); left > 0; --left) {
    for (; kept > 0 && extra[left - 1] < out[kept - 1]; --kept) {
      out[kept + left - 1] = out[kept - 1];
    }
    out[kept + left - 1] = extra[left - 1];
  }
}

}  // namespace

Finder::Finder(Text text, RunFilter filter, Team& team, std::size_t block_size)
    : text_(text),
      symbols_(Text(text.data(), text.size(), text.width(), false)),
      selection_(std::move(filter)),
      block_size_(block_size) {
  if (text.size() <= kSampledText || !selection_.wants_long_periods()) return;
  long_periods_.reserve(2);
  long_periods_.emplace_back(OrderedText(text), true, selection_, team, block_size);
  long_periods_.emplace_back(OrderedText(text, Order::reverse()), false, selection_, team,
                             block_size);
  if (selection_.excludes_any()) index_excluded(team);
}

void Finder::find(std::size_t block, std::vector<Run>& out) const {
  if (block >= block_count()) throw std::invalid_argument("no such block");
  out.clear();
  find_short_runs(symbols_, positions(block), selection_, out);
  static const PerThread<std::vector<Run>> each_longer;
  auto& longer = *each_longer;
  longer.clear();
  for (const LongPeriods& search : long_periods_) search.find(block, longer);
  if (text_.size() <= kSampledText) sample_long_periods(symbols_, selection_, longer);
  sort_block(longer, positions(block));
  merge_into(out, longer);
  if (selection_.excludes_any()) drop_excluded(block, out);
}

// Fills next_excluded_. drop_excluded scans each run's first period for excluded symbols, and a
// long period can span many blocks. Without this index, every block where such a run starts would
// scan the same later blocks again.
void Finder::index_excluded(Team& team) {
  next_excluded_.assign(block_count(), text_.size());
  team.for_each(block_count() - 1, [&](std::size_t block) {
    next_excluded_[block] = selection_.find_excluded(text_, positions(block + 1));
  });
  for (std::size_t block = block_count() - 1; block-- > 0;) {
    if (next_excluded_[block] == positions(block + 1).end) {
      next_excluded_[block] = next_excluded_[block + 1];
    }
  }
}

// Drops the runs that contain an excluded symbol. Only a run's first period is checked, since the
// rest of the run repeats the same symbols.
void Finder::drop_excluded(std::size_t block, std::vector<Run>& runs) const {
  const std::size_t scan_end = next_excluded_.empty() ? text_.size() : positions(block).end;
  // The text from the start of the current run up to clean_end is known to have no excluded symbol.
  std::size_t clean_end = 0;
  auto kept = runs.begin();
  for (const Run& run : runs) {
    const std::size_t unit_end = run.start + run.period;
    if (clean_end < std::min(unit_end, scan_end)) {
      clean_end = selection_.find_excluded(
          text_, {std::max(clean_end, run.start), std::min(unit_end, scan_end)});
      if (clean_end == scan_end && !next_excluded_.empty()) clean_end = next_excluded_[block];
    }
    if (clean_end >= unit_end) *kept++ = run;
  }
  runs.erase(kept, runs.end());
}

}  // namespace lyndon::runs
