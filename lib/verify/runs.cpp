// Runs without Lyndon words or vector masks: short periods by a plain scan, and the rest by
// halving.
#include <algorithm>
#include <mutex>
#include <stdexcept>
#include <tuple>
#include <unordered_set>

#include "core/index.hpp"
#include "core/ranked.hpp"
#include "lyndon/verify.hpp"
#include "verify/filters.hpp"
#include "verify/halving.hpp"

namespace lyndon {
namespace {

using verify::has_short_root;
using verify::kLeastHalved;

// The runs with periods below kLeastHalved that start in `share`, sorted. A run of period p matches
// the text p further on in p places in a row, and so at some multiple of p.
template <class Symbols>
std::vector<Run> scan(Symbols x, Interval share) {
  std::vector<Run> runs;
  for (std::size_t p = kLeastHalved - 1; p > 0; --p) {
    const auto before = static_cast<std::ptrdiff_t>(runs.size());
    const auto goes_on = [&](std::size_t i) { return i + p < x.size() && x[i] == x[i + p]; };
    for (std::size_t i = share.start; i < share.end + p - 1; i += p) {
      if (!goes_on(i)) continue;
      std::size_t start = i;
      while (start >= share.start && start > 0 && goes_on(start - 1)) --start;
      // A run that starts elsewhere is followed only as far as the share goes.
      const bool is_own = start >= share.start && start < share.end;
      while ((is_own || i < share.end + p) && goes_on(i)) ++i;
      if (is_own && i - start >= p && !has_short_root(x, start, p)) {
        runs.push_back({start, i + p, p});
      }
    }
    std::inplace_merge(runs.begin(), runs.begin() + before, runs.end());
  }
  return runs;
}

// Level by level while the parts are long, then each part to the bottom.
template <class Index, class Symbols>
std::vector<Run> halve(Symbols x, Team& team) {
  constexpr std::size_t kLongPart = std::size_t{1} << 18;
  using Search = verify::Halving<Index, Symbols>;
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
  return runs;
}

template <class Index, class Symbols>
std::vector<Run> all_runs(Symbols x, Team& team) {
  constexpr std::size_t kShare = std::size_t{1} << 14;
  std::vector<std::vector<Run>> shares((x.size() + kShare - 1) / kShare);
  for (const Run& run : halve<Index>(x, team)) shares[run.start / kShare].push_back(run);
  team.for_each(shares.size(), [&](std::size_t k) {
    const std::vector<Run> shorter = scan(x, {k * kShare, std::min(x.size(), (k + 1) * kShare)});
    std::sort(shares[k].begin(), shares[k].end());
    std::vector<Run> all(shorter.size() + shares[k].size());
    std::merge(shorter.begin(), shorter.end(), shares[k].begin(), shares[k].end(), all.begin());
    shares[k] = std::move(all);
  });
  std::size_t count = 0;
  for (const std::vector<Run>& share : shares) count += share.size();
  std::vector<Run> runs;
  runs.reserve(count);
  for (std::vector<Run>& share : shares) {
    runs.insert(runs.end(), share.begin(), share.end());
    share = std::vector<Run>();
  }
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
