// The reference search for runs and exact repeats, against which the results of lib/runs are
// checked: reference_runs, reference_repeats and outermost_runs of lyndon/verify.hpp. To be
// independent of lib/runs, it uses other algorithms. Periods below kLeastHalved (16) are found by a
// plain scan of the text, and all others by the divide and conquer of halving.hpp.
#include <algorithm>
#include <array>
#include <bit>
#include <mutex>
#include <stdexcept>
#include <tuple>
#include <unordered_set>

#include "lib/core/bits.hpp"
#include "lib/core/index.hpp"
#include "lib/core/lce.hpp"
#include "lib/core/memory.hpp"
#include "lib/core/ranked.hpp"
#include "lib/verify/filters.hpp"
#include "lib/verify/halving.hpp"
#include "lyndon/verify.hpp"

namespace lyndon {
namespace {

using verify::has_short_root;
using verify::kLeastHalved;

using ByPeriod = std::array<std::uint8_t, kLeastHalved>;

// Entry p of the result is 1 if x[i] equals x[i + p], and else 0.
template <class Symbols>
ByPeriod recurrences(Symbols x, std::size_t i) {
  ByPeriod equal{};
  const auto compare = [&](std::size_t periods) {
#pragma GCC unroll 1
    for (std::size_t p = 0; p < periods; ++p) equal[p] = x[i] == x[i + p] ? 1 : 0;
  };
  // With a constant count, the compiler turns the loop into one vector comparison.
  i + kLeastHalved <= x.size() ? compare(kLeastHalved) : compare(x.size() - i);
  return equal;
}

// Packs the flags, each 0 or 1, so that bit p of the result is flags[p]. The multiplication gathers
// the lowest bits of eight bytes in the highest byte of the product.
unsigned as_bits(const ByPeriod& flags) {
  const auto gather = [&](std::size_t first) {
    return load_word(&flags[first]) * 0x0102040810204080 >> 56;
  };
  return static_cast<unsigned>(gather(0) | gather(8) << 8);
}

// The runs with periods below kLeastHalved that start in the interval `share`, sorted. The scan
// goes from right to left. For each period p, it keeps a streak: the number of consecutive
// positions i with x[i] = x[i + p]. A run starts at the left end of a streak of p or more, unless
// the p symbols there are a power of a shorter word.
template <class Symbols>
std::vector<Run> scan(Symbols x, Interval share) {
  static constexpr ByPeriod kPeriods{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  std::vector<Run> runs;
  ByPeriod streaks{};  // streaks[p] is capped at p
  for (std::size_t start = std::min(x.size(), share.end + kLeastHalved) + 1;
       start-- > share.start;) {
    const ByPeriod goes_on = start > 0 ? recurrences(x, start - 1) : ByPeriod{1};
    ByPeriod starts;
#pragma GCC unroll 1
    for (std::size_t p = 0; p < kLeastHalved; ++p) {
      starts[p] = streaks[p] == kPeriods[p] ? static_cast<std::uint8_t>(1 - goes_on[p]) : 0;
      streaks[p] =
          goes_on[p] != 0 ? std::min(static_cast<std::uint8_t>(streaks[p] + 1), kPeriods[p]) : 0;
    }
    if (start >= share.end) continue;
    // The longest period is taken first, so that `runs` is sorted after the final std::reverse.
    for (unsigned periods = as_bits(starts); periods != 0; periods ^= std::bit_floor(periods)) {
      const std::size_t p = bits_of(periods) - 1;
      if (has_short_root(x, start, p)) continue;
      std::size_t end = start + 2 * p;
      while (end < x.size() && x[end] == x[end - p]) ++end;
      runs.push_back({start, end, p});
    }
  }
  std::reverse(runs.begin(), runs.end());
  return runs;
}

// The runs with periods of at least kLeastHalved, unsorted. The search of halving.hpp cuts the text
// in half recursively, and `parts` holds the intervals at one level of that recursion. They are
// searched in parallel. An interval longer than kLongPart leaves its two halves to the next level.
// For a shorter one, a single thread does the rest of the recursion.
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
  // The text is cut into intervals of kShare positions. shares[k] holds the runs that start in
  // interval k. The results of halve() go in first, and the results of scan() are merged in below.
  constexpr std::size_t kShare = std::size_t{1} << 14;
  std::vector<std::vector<Run>> shares((x.size() + kShare - 1) / kShare);
  for (const Run& run : halve<Index>(x, team)) shares[run.start / kShare].push_back(run);
  // The intervals are scanned in rounds of 8 per thread. After each round, their vectors are
  // appended to `runs` and freed, so that the next round can reuse that memory.
  const std::size_t round = std::size_t{8} * team.size();
  std::vector<Run> runs;
  for (std::size_t first = 0; first < shares.size(); first += round) {
    const auto some = std::span(shares).subspan(first, std::min(round, shares.size() - first));
    team.for_each(some.size(), [&](std::size_t k) {
      const std::size_t start = (first + k) * kShare;
      const std::vector<Run> shorter = scan(x, {start, std::min(x.size(), start + kShare)});
      std::sort(some[k].begin(), some[k].end());
      std::vector<Run> all(shorter.size() + some[k].size());
      std::merge(shorter.begin(), shorter.end(), some[k].begin(), some[k].end(), all.begin());
      some[k] = std::move(all);
    });
    for (std::vector<Run>& share : some) {
      const std::size_t count = runs.size() + share.size();
      if (count > runs.capacity()) {
        // To save copying, this reserves room for the runs of the whole text, estimated from the
        // number found so far. `growth` is capped, since the start of the text may be untypical.
        const std::size_t growth = std::min<std::size_t>(shares.size() / (first + some.size()), 16);
        reserve_huge(runs, count * (growth + 1));
      }
      runs.insert(runs.end(), share.begin(), share.end());
      share = std::vector<Run>();
    }
  }
  return runs;
}

std::vector<Run> runs_of_line(Text text, Team& team) {
  return RankedText(text, Order()).visit([&](auto x) {
    return with_index_type(x.size(), [&]<class Index>(Index) { return all_runs<Index>(x, team); });
  });
}

// The runs of a circular text, found in four copies of the text joined end to end. The runs that
// start in the second copy are kept. A run that fills all four copies is reported as the whole
// circle. Periods above half the circle's length are dropped.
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
  if (!options.outermost) return runs;
  return outermost_runs(std::move(runs), options.circular ? text.size() : 0);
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
