// Finds runs by divide and conquer, after Main and Lorentz (1984), in O(n log n) time.
//
// The text is cut in half recursively, and a part is any interval that arises, the whole text
// included. For each run, there is exactly one part that contains the run and whose middle is
// strictly inside the run. The run is at least two periods long, so it includes the p symbols just
// after that middle or the p symbols just before, where p is its period. So for each p, both of
// those stretches are extended left and right as far as the period holds. Prefix tables (Z arrays)
// give all the extensions in a part in linear time.
#pragma once

#include <algorithm>
#include <cstring>
#include <tuple>
#include <vector>

#include "lib/core/memory.hpp"
#include "lib/verify/prefix_table.hpp"
#include "lyndon/runs.hpp"

namespace lyndon::verify {

// The least period that this search finds. In a run with at least this period, the eight symbols
// just before the middle or the eight just after it recur one period away. search_directly relies
// on that.
inline constexpr std::size_t kLeastHalved = 16;

// Whether the `period` symbols from `start` are a power of a word shorter than kLeastHalved.
template <class Symbols>
bool has_short_root(Symbols x, std::size_t start, std::size_t period) {
  const auto* const unit = &x[start];
  for (std::size_t root = 1; root < kLeastHalved && 2 * root <= period; ++root) {
    if (period % root == 0 && std::equal(unit + root, unit + period, unit)) return true;
  }
  return false;
}

template <class Index, class Symbols>
class Halving {
 public:
  explicit Halving(Symbols x) : x_(x) {}

  // Appends to `found` the runs inside `part` with periods of at least kLeastHalved.
  void search_all(Interval part) {  // NOLINT(misc-no-recursion): the depth is at most log2 n.
    if (part.size() < 2 * kLeastHalved) return;
    search_middle(part);
    search_all({part.start, middle_of(part)});
    search_all({middle_of(part), part.end});
  }

  // As search_all, but only for the runs that straddle the middle of `part`.
  void search_middle(Interval part) {
    const std::size_t known = found.size();
    if (!search_directly(part)) {
      found.resize(known);
      search_by_tables(part);
    }
    keep_smallest_periods(known);
  }

  static std::size_t middle_of(Interval part) { return part.start + part.size() / 2; }

  std::vector<Run> found;

 private:
  using Backwards = verify::Backwards<Symbols>;

  // A shortcut that needs no prefix tables. In most texts, the eight bytes before or after the
  // middle recur at only a few distances p. Only those periods are extended, a symbol at a time.
  // Gives up and returns false once the extensions have matched four times as many symbols as
  // `part` has, since the tables are then cheaper.
  bool search_directly(Interval part) {
    constexpr std::size_t kWord = 8 / sizeof x_[0];
    const std::size_t middle = middle_of(part);
    const auto word = [x = x_.data()](std::size_t i) {
      std::uint64_t bytes = 0;
      std::memcpy(&bytes, x + i, sizeof bytes);
      return bytes;
    };
    std::size_t steps = 0;
    const auto extend = [&](std::size_t i, std::size_t p) {
      Run run{i, i + p, p};
      while (run.start > part.start && x_[run.start - 1] == x_[run.start - 1 + p]) --run.start;
      while (run.end < part.end && x_[run.end] == x_[run.end - p]) ++run.end;
      offer(run, middle);
      return (steps += run.size() - p) < 4 * part.size();
    };
    const std::uint64_t ahead = word(middle);
    const std::uint64_t behind = word(middle - kWord);
    const auto may_start = [=](std::size_t p) {
      return word(middle + p) == ahead || word(middle + p - kWord) == behind;
    };
    const auto may_end = [=](std::size_t p) {
      return word(middle - p) == ahead || word(middle - p - kWord) == behind;
    };
    // may_start and may_end can read outside the part, but must not read outside the text. So a
    // period above `readable` is extended without calling them.
    const std::size_t longest = part.size() / 2;
    const std::size_t readable = std::min(longest, std::min(middle, x_.size() - middle) - kWord);
    for (std::size_t p = kLeastHalved; p <= longest; ++p) {
      while (p < readable && !may_start(p) && !may_end(p)) ++p;
      if ((p > readable || may_start(p)) && !extend(middle, p)) return false;
      if ((p > readable || may_end(p)) && !extend(middle - p, p)) return false;
    }
    return true;
  }

  void search_by_tables(Interval part) {
    const std::size_t middle = middle_of(part);
    const Symbols whole = x_.subspan(part.start, part.size());
    const Symbols before = whole.first(middle - part.start);
    const Symbols after = whole.subspan(before.size());
    tables_.require(2 * part.size());
    const std::span<Index> ahead = tables_.span().first(after.size());
    const std::span<Index> behind = tables_.span().subspan(after.size(), before.size());
    const std::span<Index> across = tables_.span().subspan(part.size());
    prefix_table(after, ahead);
    prefix_table(Backwards{before}, behind);

    // Extends the p symbols that start at the middle, for each period p.
    match_prefixes<Index>(Backwards{before}, behind, Backwards{whole}, 0,
                          across.first(after.size()));
    for (std::size_t p = 1; p <= after.size(); ++p) {
      const std::size_t right = p < after.size() ? ahead[p] : 0;
      offer({middle - across[after.size() - p], middle + p + right, p}, middle);
    }
    // Extends the p symbols that end at the middle, for each period p.
    match_prefixes<Index>(after, ahead, whole, 0, across.first(before.size()));
    for (std::size_t p = 1; p <= before.size(); ++p) {
      const std::size_t left = p < before.size() ? behind[p] : 0;
      offer({middle - p - left, middle + across[before.size() - p], p}, middle);
    }
  }

  void offer(const Run& run, std::size_t middle) {
    if (run.period < kLeastHalved || run.size() < 2 * run.period || run.start >= middle ||
        run.end <= middle) {
      return;
    }
    const bool extends = (run.start > 0 && x_[run.start - 1] == x_[run.start - 1 + run.period]) ||
                         (run.end < x_.size() && x_[run.end] == x_[run.end - run.period]);
    const bool repeats_last = !found.empty() && found.back().start == run.start &&
                              found.back().end == run.end && found.back().period <= run.period;
    if (!extends && !repeats_last) found.push_back(run);
  }

  // Removes duplicates from `found`, from index `from` on. The same interval can be found with
  // several multiples of its period, and from both sides of the middle, so only one entry with the
  // smallest period is kept. That entry is removed too if its period is merely a multiple of a true
  // period below kLeastHalved.
  void keep_smallest_periods(std::size_t from) {
    if (from == found.size()) return;
    const auto first = found.begin() + static_cast<std::ptrdiff_t>(from);
    std::sort(first, found.end(), [](const Run& a, const Run& b) {
      return std::tie(a.start, a.end, a.period) < std::tie(b.start, b.end, b.period);
    });
    found.erase(std::unique(first, found.end(),
                            [](const Run& a, const Run& b) {
                              return a.start == b.start && a.end == b.end;
                            }),
                found.end());
    const auto is_shorter = [&](const Run& run) {
      return has_short_root(x_, run.start, run.period);
    };
    found.erase(
        std::remove_if(found.begin() + static_cast<std::ptrdiff_t>(from), found.end(), is_shorter),
        found.end());
  }

  Symbols x_;
  Uninitialized<Index> tables_;
};

}  // namespace lyndon::verify
