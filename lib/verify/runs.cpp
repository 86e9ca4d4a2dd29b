// Runs without Lyndon words: by halving, after Main and Lorentz (1984). O(n log n) time.
//
// Each run lies in exactly one part whose middle it straddles, and there a whole period of it
// starts or ends at that middle. Prefix tables say how far each period extends from there.
#include <algorithm>
#include <mutex>
#include <stdexcept>
#include <tuple>
#include <unordered_set>

#include "core/index.hpp"
#include "core/ranked.hpp"
#include "lyndon/verify.hpp"
#include "verify/filters.hpp"
#include "verify/prefix_table.hpp"

namespace lyndon {
namespace {

template <class Index, class Symbols>
class Halving {
 public:
  explicit Halving(Symbols x) : x_(x) {}

  // The runs inside `part`. It recurses log2 n deep.
  void search_all(Interval part) {  // NOLINT(misc-no-recursion)
    if (part.size() < 2) return;
    search_middle(part);
    search_all({part.start, middle_of(part)});
    search_all({middle_of(part), part.end});
  }

  // The runs inside `part` that straddle its middle.
  void search_middle(Interval part) {
    const std::size_t middle = middle_of(part);
    const std::size_t known = found.size();
    const Symbols whole = x_.subspan(part.start, part.size());
    const Symbols before = whole.first(middle - part.start);
    const Symbols after = whole.subspan(before.size());
    tables_.require(2 * part.size());
    const std::span<Index> ahead = tables_.span().first(after.size());
    const std::span<Index> behind = tables_.span().subspan(after.size(), before.size());
    const std::span<Index> across = tables_.span().subspan(part.size());
    verify::prefix_table(after, ahead);
    verify::prefix_table(Backwards{before}, behind);

    // A period starts at the middle.
    verify::match_prefixes<Index>(Backwards{before}, behind, Backwards{whole}, 0,
                                  across.first(after.size()));
    for (std::size_t p = 1; p <= after.size(); ++p) {
      const std::size_t right = p < after.size() ? ahead[p] : 0;
      offer({middle - across[after.size() - p], middle + p + right, p}, middle);
    }
    // A period ends at the middle.
    verify::match_prefixes<Index>(after, ahead, whole, 0, across.first(before.size()));
    for (std::size_t p = 1; p <= before.size(); ++p) {
      const std::size_t left = p < before.size() ? behind[p] : 0;
      offer({middle - p - left, middle + across[before.size() - p], p}, middle);
    }
    keep_smallest_periods(known);
  }

  static std::size_t middle_of(Interval part) { return part.start + part.size() / 2; }

  std::vector<Run> found;

 private:
  using Backwards = verify::Backwards<Symbols>;

  void offer(const Run& run, std::size_t middle) {
    if (run.size() < 2 * run.period || run.start >= middle || run.end <= middle) return;
    const bool extends = (run.start > 0 && x_[run.start - 1] == x_[run.start - 1 + run.period]) ||
                         (run.end < x_.size() && x_[run.end] == x_[run.end - run.period]);
    const bool repeats_last = !found.empty() && found.back().start == run.start &&
                              found.back().end == run.end && found.back().period <= run.period;
    if (!extends && !repeats_last) found.push_back(run);
  }

  // A stretch shows once for each multiple of its period, and from either side.
  void keep_smallest_periods(std::size_t from) {
    const auto first = found.begin() + static_cast<std::ptrdiff_t>(from);
    std::sort(first, found.end(), [](const Run& a, const Run& b) {
      return std::tie(a.start, a.end, a.period) < std::tie(b.start, b.end, b.period);
    });
    found.erase(std::unique(first, found.end(),
                            [](const Run& a, const Run& b) {
                              return a.start == b.start && a.end == b.end;
                            }),
                found.end());
  }

  Symbols x_;
  Uninitialized<Index> tables_;
};

// Level by level while the parts are long, then each part to the bottom.
template <class Index, class Symbols>
std::vector<Run> all_runs(Symbols x, Team& team) {
  constexpr std::size_t kLongPart = std::size_t{1} << 18;
  using Search = Halving<Index, Symbols>;
  std::vector<Run> runs;
  std::mutex lock;
  for (std::vector<Interval> parts{{0, x.size()}}, halves; !parts.empty(); parts.swap(halves)) {
    halves.clear();
    team.for_each(parts.size(), [&](std::size_t k) {
      const Interval part = parts[k];
      Search search(x);
      part.size() > kLongPart ? search.search_middle(part) : search.search_all(part);
      const std::lock_guard guard(lock);
      runs.insert(runs.end(), search.found.begin(), search.found.end());
      if (part.size() > kLongPart) {
        halves.push_back({part.start, Search::middle_of(part)});
        halves.push_back({Search::middle_of(part), part.end});
      }
    });
  }
  std::sort(runs.begin(), runs.end());
  return runs;
}

std::vector<Run> runs_of_line(Text text, Team& team) {
  return RankedText(text, Order()).visit([&](auto x) {
    return with_index_type(x.size(), [&]<class Index>(Index) { return all_runs<Index>(x, team); });
  });
}

// The runs of four turns that start in the second, and any that never ends.
std::vector<Run> runs_of_circle(Text circle, Team& team) {
  const std::size_t n = circle.size();
  std::string turns;
  for (int k = 0; k < 4 && n > 0; ++k) {
    turns.append(static_cast<const char*>(circle.data()), n * circle.width());
  }
  std::vector<Run> runs;
  for (const Run& run :
       runs_of_line({turns.data(), 4 * n, circle.width(), circle.is_signed()}, team)) {
    if (2 * run.period > n) continue;
    if (run.size() == 4 * n) runs.push_back({0, n, run.period});
    if (run.start >= n && run.start < 2 * n) {
      runs.push_back({run.start - n, run.end - n, run.period});
    }
  }
  std::sort(runs.begin(), runs.end());
  return runs;
}

void keep_wanted(Text text, const RepeatOptions& options, std::vector<Run>& runs) {
  const std::size_t n = text.size();
  const std::unordered_set<std::int64_t> excluded(options.filter.exclude.begin(),
                                                  options.filter.exclude.end());
  const verify::MotifTest has_motif(text, options.motifs);
  std::size_t next_excluded = excluded.empty() ? 3 * n : 0;
  auto kept = runs.begin();
  for (const Run& run : runs) {
    while (next_excluded < run.end &&
           (next_excluded < run.start || !excluded.contains(text[next_excluded % n]))) {
      ++next_excluded;
    }
    const auto unit = [&](std::size_t i) { return text[(run.start + i) % n]; };
    if (run.end <= next_excluded && verify::meets_bounds(run, options.filter) &&
        has_motif(run.period, unit)) {
      *kept++ = run;
    }
  }
  runs.erase(kept, runs.end());
}

}  // namespace

std::vector<Run> reference_runs(Text text, const RunFilter& filter, unsigned threads) {
  Team team(threads);
  return reference_repeats(text, {.filter = filter}, team);
}

std::vector<Run> reference_repeats(Text text, const RepeatOptions& options, Team& team) {
  if (options.scoring) throw std::invalid_argument("approximate repeats have no reference");
  std::vector<Run> runs = options.circular ? runs_of_circle(text, team) : runs_of_line(text, team);
  keep_wanted(text, options, runs);
  return options.outermost ? outermost_runs(std::move(runs), options.circular ? text.size() : 0)
                           : runs;
}

std::vector<Run> outermost_runs(std::vector<Run> runs, std::size_t circle) {
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
    return std::tie(a.start, b.end, a.period) < std::tie(b.start, a.end, b.period);
  });
  if (!runs.empty() && runs[0].start == 0 && runs[0].end == circle) return {runs[0]};
  std::size_t reach = 0;
  for (const Run& run : runs) {
    if (circle > 0 && run.end > circle) reach = std::max(reach, run.end - circle);
  }
  std::vector<Run> kept;
  for (const Run& run : runs) {
    if (run.end > reach) kept.push_back(run);
    reach = std::max(reach, run.end);
  }
  return kept;
}

}  // namespace lyndon
