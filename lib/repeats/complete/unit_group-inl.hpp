// The wraparound recurrence of align/table.hpp for a group of short units at once, one in each byte
// lane of a vector. Included once for each Highway target.
#if defined(LYNDON_REPEATS_UNIT_GROUP_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LYNDON_REPEATS_UNIT_GROUP_INL
#undef LYNDON_REPEATS_UNIT_GROUP_INL
#else
#define LYNDON_REPEATS_UNIT_GROUP_INL
#endif

#include <algorithm>
#include <cstring>
#include <tuple>

#include "lib/repeats/align/scores-inl.hpp"
#include "lib/repeats/complete/short_units.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

// The units that share one vector. In the alignment table of each, a row has `cells` cells: 4, 5 or
// 6, one for each base of the unit. A unit of one, two or three bases is repeated to fill six.
struct UnitGroup {
  // gains[b][j][lane] is the score for aligning the base b with symbol j of that lane's unit.
  alignas(
      64) std::int8_t gains[approximate::kNoBase + 1][approximate::kLongestShortUnit][kByteLanes];
  // Each lane's unit, as an index in kShortUnits. A lane without a unit never matches.
  std::uint16_t units[kByteLanes];
  std::int8_t is_long[kByteLanes];  // a lane is -1 if its unit has four bases or more, else 0
  std::size_t cells;
};

// Puts the units of up to `longest` bases into groups. Units of similar composition share a group:
// they tend to score well in the same places, and the whole group is aligned wherever one of its
// units may score well.
inline std::vector<UnitGroup> group_units(const Scoring& scoring, std::size_t longest) {
  using approximate::kShortUnits;
  std::vector<std::pair<std::size_t, std::uint16_t>> order;
  for (std::uint16_t number = 0;
       number < kShortUnits.size() && kShortUnits[number].period <= longest; ++number) {
    const auto& [period, bases] = kShortUnits[number];
    const std::size_t cells = 6 % period == 0 ? 6 : period;
    std::size_t counts[4]{};
    for (std::size_t j = 0; j < cells; ++j) ++counts[bases[j % period]];
    const std::size_t strong = counts[1] + counts[2];
    order.emplace_back(1000 * cells + 100 * strong +
                           10 * (strong % 2 == 0 ? counts[2] : strong - counts[2]) + counts[0],
                       number);
  }
  std::sort(order.begin(), order.end());

  std::vector<UnitGroup> groups;
  std::size_t lane = kByteLanes;
  for (const auto& [key, number] : order) {
    const std::size_t cells = key / 1000;
    if (lane == kByteLanes || groups.back().cells != cells) {
      groups.emplace_back().cells = cells;
      std::memset(groups.back().gains, -in_lanes(scoring).mismatch, sizeof groups.back().gains);
      lane = 0;
    }
    const approximate::ShortUnit& unit = kShortUnits[number];
    for (std::size_t j = 0; j < cells; ++j) {
      groups.back().gains[unit.bases[j % unit.period]][j][lane] =
          static_cast<std::int8_t>(scoring.match);
    }
    groups.back().is_long[lane] = unit.period >= 4 ? -1 : 0;
    groups.back().units[lane++] = number;
  }
  return groups;
}

// Whether the byte lanes compute the exact scores. Otherwise the cost of a mismatch or of four
// deletions does not fit a signed byte, and scores come out too high.
inline bool are_lanes_exact(const Scoring& scoring) {
  return scoring.gap <= 127 / 4 && scoring.mismatch <= Scoring::kMost;
}

// The current row of the alignment tables of a group's units, with one unit's table in each lane.
template <std::size_t kCells>
class GroupRow {
 public:
  GroupRow(const UnitGroup& group, const Scoring& scoring, int start) : group_(group) {
    for (ScoreVector& cell : cells_) cell = splat_score(start);
    for (int k = 0; k < 3; ++k) gaps_[k] = splat_score(std::min(in_lanes(scoring).gap << k, 127));
  }

  // Advances to the next row, for one more base of the text. Returns each lane's best score of an
  // alignment that ends with a match or mismatch of that base.
  HWY_INLINE ScoreVector advance(std::uint8_t base) {
    ScoreVector next[kCells];
    ScoreVector best = splat_score(kZeroScore);
    HWY_UNROLL(6)
    for (std::size_t j = 0; j < kCells; ++j) {
      const ScoreVector paired =
          hn::SaturatedAdd(cells_[(j + kCells - 1) % kCells], load_scores(group_.gains[base][j]));
      best = hn::Max(best, paired);
      next[j] = hn::Max(paired, hn::SaturatedSub(cells_[j], gaps_[0]));
    }
    // Deletions take up to three doubling steps, of 1, 2 and 4 bases, as in a parallel prefix scan.
    // Going cell by cell would take fewer operations, but each would wait for the one before.
    with_deletions<0>(next, cells_);
    with_deletions<1>(cells_, next);
    if constexpr (kCells > 4) {
      with_deletions<2>(next, cells_);
    } else {
      std::copy_n(next, kCells, cells_);
    }
    return best;
  }

  [[nodiscard]] HWY_INLINE ScoreVector best() const {
    ScoreVector best = cells_[0];
    for (const ScoreVector& cell : cells_) best = hn::Max(best, cell);
    return best;
  }

  [[nodiscard]] HWY_INLINE bool exceeds(const GroupRow& other) const {
    std::uint64_t lanes = 0;
    for (std::size_t j = 0; j < kCells; ++j) lanes |= lanes_above(cells_[j], other.cells_[j]);
    return lanes != 0;
  }

 private:
  template <int kStep>
  HWY_INLINE void with_deletions(const ScoreVector* from, ScoreVector* to) const {
    HWY_UNROLL(6)
    for (std::size_t j = 0; j < kCells; ++j) {
      to[j] = hn::Max(from[j],
                      hn::SaturatedSub(from[(j + kCells - (1 << kStep)) % kCells], gaps_[kStep]));
    }
  }

  const UnitGroup& group_;
  ScoreVector cells_[kCells];
  ScoreVector gaps_[3];
};

// Calls work(row) with a GroupRow for `group` whose cells all hold `start`.
template <class Work>
HWY_INLINE auto with_row(const UnitGroup& group, const Scoring& scoring, int start,
                         const Work& work) {
  if (group.cells == 4) return work(GroupRow<4>(group, scoring, start));
  if (group.cells == 5) return work(GroupRow<5>(group, scoring, start));
  return work(GroupRow<6>(group, scoring, start));
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
