// Runs without Lyndon words or vector masks: short periods by a plain scan, and the rest by
// halving.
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

// For each period p, 1 if x[i] equals x[i + p].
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

// Bit p is flags[p]. The product gathers the low bits of eight bytes in the highest byte.
unsigned as_bits(const ByPeriod& flags) {
  const auto gather = [&](std::size_t first) {
    return load_word(&flags[first]) * 0x0102040810204080 >> 56;
  };
  return static_cast<unsigned>(gather(0) | gather(8) << 8);
}

// The runs with periods below kLeastHalved that start in `share`, sorted. From right to left, this
// counts for each period p the consecutive positions i with x[i] = x[i + p]. A run starts at the
// left end of a streak of p or more.
template <class Symbols>
std::vector<Run> scan(Symbols x, Interval share) {
  static constexpr ByPeriod kPeriods{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  std::vector<Run> runs;
  ByPeriod streaks{};  // each stops growing at its period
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
    // The longest period first, so that the list is sorted once it is turned round.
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

// The runs with longer periods, by halving.hpp. Long parts are searched one level of the recursion
// at a time, in parallel. A short part is searched completely by one thread.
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
  // A round of shares at a time, so that the next round uses the same memory again.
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
        // Reserving room for the whole text, at the rate of runs so far, saves copying. The growth
        // is limited, since the start of the text may be untypical.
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

// The runs of a circle: those of four turns that start in the second turn, and the whole circle if
// a run fills all four.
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
