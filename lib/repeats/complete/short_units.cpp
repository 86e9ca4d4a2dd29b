// The units are aligned in groups, one group to a vector. KmerFilter (kmer_filter-inl.hpp) finds
// the stretches in which some unit of a group could reach min_score, and GroupRow
// (unit_group-inl.hpp) aligns the group only there.
#include "lib/repeats/complete/short_units.hpp"

#include <hwy/foreach_target.h>

#include <bit>
#include <utility>

#include "lib/core/per_thread.hpp"
#include "lib/core/simd.hpp"
#include "lib/repeats/complete/kmer_filter-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

using approximate::Overflow;
using approximate::ScoreTrack;
using approximate::ShortUnit;
using approximate::ShortUnitTask;
using approximate::TrackEntry;

// Tables that a thread keeps from call to call, for as long as the scoring and task.longest stay
// the same.
struct ShortUnitTables {
  std::array<std::size_t, 4> settings{};
  std::vector<UnitGroup> groups;
  std::size_t symbols_seen = 0;
  std::optional<KmerFilter> filter;
  std::vector<Interval> stretches;
  std::vector<std::int8_t> exact_scores;

  static ShortUnitTables& of(const ShortUnitTask& task) {
    static const PerThread<ShortUnitTables> each_tables;
    ShortUnitTables& own = *each_tables;
    const auto [match, mismatch, gap, unused] = task.scoring;
    const std::array wanted{static_cast<std::size_t>(match), static_cast<std::size_t>(mismatch),
                            static_cast<std::size_t>(gap), task.longest};
    if (own.settings != wanted) {
      own = {wanted, group_units(task.scoring, task.longest), 0, {}, {}, {}};
    }
    return own;
  }
};

// At a low min_score, nearly every position ends an exact match to some unit of four to six bases,
// with too few copies to count. Those matches would fill the ScoreTrack (align/score_track.hpp). So
// this computes the best score of such a match that ends at each symbol of `window`, capped at
// `most`. align_group ignores an alignment to a unit of four to six bases unless the alignment
// scores more than that. `exact_scores` is left empty if no such match can reach min_score.
void find_exact_scores(const ShortUnitTask& task, Interval window, int most,
                       std::vector<std::int8_t>& exact_scores) {
  exact_scores.clear();
  for (std::size_t period = 4; period <= task.longest; ++period) {
    std::size_t enough = period;
    while (!approximate::has_copies({0, enough, period}, task.min_copies)) ++enough;
    if (static_cast<std::int64_t>(enough - 1) * task.scoring.match < task.scoring.min_score) {
      continue;
    }
    exact_scores.resize(window.size(), kZeroScore);
    // The length of the longest stretch of bases that has this period and ends at i.
    std::size_t length = 0;
    for (std::size_t i = window.start; i < window.end; ++i) {
      const bool goes_on = length < period || task.text[i] == task.text[i - period];
      length = task.bases[task.text[i]] == approximate::kNoBase ? 0 : goes_on ? length + 1 : period;
      const int score =
          length < enough ? std::min(static_cast<int>(length) * task.scoring.match, most) : 0;
      exact_scores[i - window.start] =
          std::max(exact_scores[i - window.start], static_cast<std::int8_t>(kZeroScore + score));
    }
  }
}

// Aligns `stretch` to the units of one group, and enters the alignments in `track`. A score above
// `most` is reported as an Overflow instead. `exact_scores` is null, or points to the score that
// find_exact_scores gave for stretch.start.
template <class SomeGroupRow>
HWY_NOINLINE void align_group(const ShortUnitTask& task, const UnitGroup& group, SomeGroupRow row,
                              Interval stretch, const std::int8_t* exact_scores, int most,
                              ScoreTrack& track, std::vector<Overflow>& overflows) {
  constexpr std::size_t kHitSize = 64;
  const auto least = static_cast<int>(std::min<std::int64_t>(task.scoring.min_score, most + 1));
  const ScoreVector too_low = splat_score(kZeroScore + least - 1);
  const std::uint64_t short_lanes = lanes_above(load_scores(group.is_long), splat_score(-1));
  std::uint64_t overflowing = 0;
  // For each lane in `overflowing`, the index of its entry in `overflows`.
  std::array<std::size_t, kByteLanes> latest{};
  // The lane that last gave the best alignment at a position. It is tried first at the next one.
  std::size_t leader = 0;
  for (std::size_t start = stretch.start; start < stretch.end; start += kHitSize) {
    const Interval hit{start, std::min(stretch.end, start + kHitSize)};
    std::uint64_t overflowed = 0;
    for (std::size_t i = hit.start; i < hit.end; ++i) {
      const ScoreVector best = row.advance(task.bases[task.text[i]]);
      std::uint64_t lanes = lanes_above(best, too_low);
      if (exact_scores != nullptr) {
        lanes &= lanes_above(best, splat_score(exact_scores[i - stretch.start])) | short_lanes;
      }
      if (HWY_LIKELY(lanes == 0)) continue;
      const std::uint64_t high = lanes_above(best, splat_score(kZeroScore + most));
      overflowed |= high;
      if ((lanes &= ~high) == 0) continue;
      alignas(64) std::int8_t scores[kByteLanes];
      hn::Store(best, ScoreTag(), scores);
      std::uint64_t entry = track.at(i + 1);
      for (std::size_t lane = leader; lanes != 0;
           lane = static_cast<std::size_t>(std::countr_zero(lanes)) % kByteLanes) {
        const std::size_t unit = group.units[lane];
        const std::uint64_t own = TrackEntry::of(
            (scores[lane] - kZeroScore) * approximate::kShortUnits[unit].weight(), unit);
        if ((lanes >> lane & 1) != 0 && own > entry) {
          entry = own;
          leader = lane;
        }
        const auto beaten = static_cast<int>(
            std::min<std::int64_t>((TrackEntry::rank(entry) - 1) / ShortUnit::kMostWeight, most));
        lanes &= lanes_above(best, splat_score(kZeroScore + beaten)) & ~(std::uint64_t{1} << lane);
      }
      track.raise(i + 1, entry);
    }
    const std::uint64_t overflowed_before = std::exchange(overflowing, overflowed);
    for (; overflowed != 0; overflowed &= overflowed - 1) {
      const auto lane = static_cast<std::size_t>(std::countr_zero(overflowed));
      if ((overflowed_before >> lane & 1) != 0) {
        overflows[latest[lane]].hit.end = hit.end;
      } else {
        latest[lane] = overflows.size();
        overflows.push_back({group.units[lane], hit});
      }
    }
  }
}

}  // namespace

bool short_units_kernel(const ShortUnitTask& task, Interval window, ScoreTrack& track,
                        std::vector<Overflow>& overflows) {
  // Building the filter's tables takes as long as aligning this many symbols without the filter.
  constexpr std::size_t kWorthATable = 20'000;
  ShortUnitTables& tables = ShortUnitTables::of(task);
  const auto level = static_cast<int>(std::min(task.scoring.min_score, approximate::kByteScore));
  // With high costs the byte lanes overestimate scores (see are_lanes_exact). In that case, and
  // with only_lists, every score from `level` on is reported as an Overflow, which the caller can
  // compute again exactly.
  const int most =
      (are_lanes_exact(task.scoring) && !task.only_lists ? int{approximate::kByteScore} : level) -
      1;
  const bool is_filtered = (tables.symbols_seen += window.size()) > kWorthATable &&
                           KmerFilter::suits(task.scoring, level);
  if (is_filtered && !tables.filter) tables.filter.emplace(tables.groups, task.scoring);
  if (is_filtered) tables.filter->load(task, window);
  find_exact_scores(task, window, most, tables.exact_scores);
  tables.stretches = {window};
  for (std::size_t g = 0; g < tables.groups.size(); ++g) {
    if (is_filtered) tables.filter->sift(g, level, tables.stretches);
    with_row(tables.groups[g], task.scoring, kZeroScore, [&](const auto& row) {
      for (const Interval stretch : tables.stretches) {
        const std::int8_t* const exact_scores =
            tables.exact_scores.empty() ? nullptr
                                        : &tables.exact_scores[stretch.start - window.start];
        align_group(task, tables.groups[g], row, stretch, exact_scores, most, track, overflows);
      }
    });
  }
  return is_filtered;
}

std::optional<std::size_t> end_of_overlap_kernel(const ShortUnitTask& task, Interval range) {
  constexpr std::size_t kTestStep = 16;  // `old` and `fresh` are compared after this many symbols
  const ScoreVector most = splat_score(kZeroScore + approximate::kByteScore - 1);
  if (!are_lanes_exact(task.scoring)) return std::nullopt;
  std::size_t furthest = range.start;
  for (const UnitGroup& group : ShortUnitTables::of(task).groups) {
    furthest =
        std::max(furthest, with_row(group, task.scoring, kZeroScore, [&](auto fresh) {
                   decltype(fresh) old(group, task.scoring, kZeroScore + approximate::kByteScore);
                   for (std::size_t i = range.start; i < range.end; ++i) {
                     old.advance(task.bases[task.text[i]]);
                     if (lanes_above(fresh.advance(task.bases[task.text[i]]), most) != 0) break;
                     if (i % kTestStep == 0 && !old.exceeds(fresh)) return i + 1;
                   }
                   return SIZE_MAX;
                 }));
    if (furthest == SIZE_MAX) return std::nullopt;
  }
  return furthest;
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::approximate {

// Duval's algorithm for listing Lyndon words in order: repeat the previous word up to the full
// length, drop its trailing T's, and increment its last base.
constexpr std::array<ShortUnit, 964> kShortUnits = [] {
  std::array<ShortUnit, 964> units{};
  std::size_t count = 0;
  for (std::size_t period = 1; period <= kLongestShortUnit; ++period) {
    for (ShortUnit word{1, {}}; word.period > 0;) {
      if (word.period == period) units[count++] = word;
      for (std::size_t j = word.period; j < period; ++j) {
        word.bases[j] = word.bases[j - word.period];
      }
      for (word.period = period; word.period > 0 && word.bases[word.period - 1] == 3;) {
        --word.period;
      }
      if (word.period > 0) ++word.bases[word.period - 1];
    }
  }
  return units;
}();

bool scan_short_units(const ShortUnitTask& task, Interval window, ScoreTrack& track,
                      std::vector<Overflow>& overflows) {
  return LYNDON_DISPATCH(short_units_kernel)(task, window, track, overflows);
}

std::optional<std::size_t> end_of_overlap(const ShortUnitTask& task, Interval range) {
  return LYNDON_DISPATCH(end_of_overlap_kernel)(task, range);
}

}  // namespace lyndon::approximate
#endif
