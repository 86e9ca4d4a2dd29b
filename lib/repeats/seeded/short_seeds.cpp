// Finds seeds for periods up to kLanePeriods (seeds.hpp). Each period p has one vector lane, with a
// running score of how well text[i] has lately agreed with text[i + p]. A match raises the score,
// and a mismatch lowers the score, but not below 0. A seed starts when the score reaches the
// period's threshold, and ends when the score is more than two mismatches below the threshold.
#include <hwy/foreach_target.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "lib/core/simd.hpp"
#include "lib/repeats/align/scores-inl.hpp"
#include "lib/repeats/seeded/seeds.hpp"
#include "lib/repeats/tuning.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

using approximate::kLanePeriods;

using namespace approximate::short_seeds;

// While no seed is in progress, this many positions are scored between two tests of the thresholds.
constexpr std::size_t kGroup = 8;

// The running score at which a seed of this period starts: a fraction of the running score of the
// weakest repeat that would be reported. That repeat is modelled as two copies, lengthened to
// min_length() if need be, with as many mismatches as min_score allows. If it had to be lengthened,
// the same estimate is made for four copies, and the lower of the two is used.
std::uint8_t threshold_of(std::size_t period, const approximate::Rules& rules) {
  const Scoring& scoring = rules.scoring;
  const auto p = static_cast<double>(period);
  const auto length_of = [&](double copies) {
    return std::max(copies * p, static_cast<double>(rules.min_length()));
  };
  const auto weakest_of = [&](double copies) {
    const double length = length_of(copies);
    const double mismatches = (length * scoring.match - static_cast<double>(scoring.min_score)) /
                              (scoring.match + rules.cost_of_edit());
    // A mismatch disagrees with two neighbouring copies, or with one if it is in an end copy.
    const double disagreements = mismatches * 2 * (copies - 1) / copies;
    return kGain * (length - p) - (kGain + kLoss) * disagreements;
  };
  const double weakest =
      length_of(2) > 2 * p ? std::min(weakest_of(2), weakest_of(4)) : weakest_of(2);
  const double usual = std::clamp(kShareOfWeakest * weakest, least_score(p), most_score(p));
  return static_cast<std::uint8_t>(std::min(usual, kGain * (length_of(2) - p)));
}

class Lanes {
 public:
  explicit Lanes(const approximate::Rules& rules) {
    for (std::size_t p = 1; p <= kLanePeriods; ++p) {
      const bool is_wanted = p <= rules.longest_seeded();
      const int too_low = kZeroScore + threshold_of(p, rules) - 1;
      too_low_[p - 1] = static_cast<std::int8_t>(is_wanted ? too_low : INT8_MAX);
      caps_[p - 1] = static_cast<std::int8_t>(is_wanted ? too_low + kHeadroom : kZeroScore);
    }
    for (std::size_t byte = 0; byte < gains_.size(); ++byte) {
      gains_[byte] = rules.codes[byte] == approximate::Rules::kExcluded ? -kLoss : kGain;
    }
    for (ScoreVector& score : scores_) score = splat_score(kZeroScore);
  }

  // Scores the kGroup positions from x on, and returns true. If a score reaches its threshold
  // there, changes nothing and returns false.
  HWY_INLINE bool skip_low(const std::uint8_t* x) {
    ScoreVector scores[kVectors];
    std::uint64_t high = 0;
    for (std::size_t v = 0; v < kVectors; ++v) {
      scores[v] = scores_[v];
      ScoreVector peak = splat_score(kZeroScore);
      for (std::size_t i = 0; i < kGroup; ++i) {
        peak = hn::Max(peak, scores[v] = next(scores[v], x + i, v));
      }
      high |= lanes_above(peak, load_scores(&too_low_[v * kByteLanes]));
    }
    if (high != 0) return false;
    std::copy_n(scores, kVectors, scores_);
    return true;
  }

  // Scores one position. Bit p - 1 of the result says that a seed of period p is in progress:
  // either the score has reached the threshold, or that bit is set in `before` and the score is at
  // most two mismatches below the threshold.
  HWY_INLINE std::uint64_t advance(const std::uint8_t* x, std::uint64_t before) {
    std::uint64_t high = 0;
    std::uint64_t near = 0;
    for (std::size_t v = 0; v < kVectors; ++v) {
      const ScoreVector score = next(scores_[v], x, v);
      scores_[v] = hn::Min(score, load_scores(&caps_[v * kByteLanes]));
      const ScoreVector too_low = load_scores(&too_low_[v * kByteLanes]);
      high |= lanes_above(score, too_low) << (v * kByteLanes);
      near |= lanes_above(score, hn::SaturatedSub(too_low, splat_score(2 * kLoss)))
              << (v * kByteLanes);
    }
    return high | (near & before);
  }

 private:
  static constexpr std::size_t kVectors = kLanePeriods / kByteLanes;

  HWY_INLINE ScoreVector next(ScoreVector score, const std::uint8_t* x, std::size_t v) const {
    const auto equal =
        hn::RebindMask(ScoreTag(), hn::Eq(splat(*x), load_bytes(x + 1 + v * kByteLanes)));
    return hn::SaturatedAdd(score,
                            hn::IfThenElse(equal, splat_score(gains_[*x]), splat_score(-kLoss)));
  }

  ScoreVector scores_[kVectors];
  std::array<std::int8_t, kLanePeriods> too_low_{};  // each period's threshold is 1 above this
  std::array<std::int8_t, kLanePeriods> caps_{};
  std::array<std::int8_t, 256> gains_{};  // what a match of each byte adds to the score
};

}  // namespace

// The ends of a seed are computed from the exact positions at which its score rises and falls, and
// not from the boundaries of the groups of kGroup positions. So a seed does not depend on where the
// groups happen to start.
void short_seeds_kernel(Bytes text, Interval block, const approximate::Rules& rules,
                        std::vector<approximate::Seed>& out) {
  // Scoring starts this far before the block, so that scores have built up at the block's start.
  constexpr std::size_t kWarmUp = 32;
  // A seed is noticed about kRiseLag positions after the matches begin, and its end about kFallLag
  // positions after they stop.
  constexpr std::size_t kRiseLag = 4;
  constexpr std::size_t kFallLag = 13;
  Lanes lanes(rules);
  std::array<std::size_t, kLanePeriods> since{};
  std::uint64_t before = 0;
  const auto note = [&](std::size_t i, std::uint64_t high) {
    for (std::uint64_t changed = high ^ before; changed != 0; changed &= changed - 1) {
      const auto lane = static_cast<std::size_t>(std::countr_zero(changed));
      if (((high >> lane) & 1) != 0) {
        since[lane] = i - std::min(i, kRiseLag);
      } else {
        out.push_back(
            {since[lane], std::max(i - std::min(i, kFallLag), since[lane] + 1), lane + 1});
      }
    }
    before = high;
  };
  for (std::size_t i = block.start - std::min(block.start, kWarmUp); i < block.end; i += kGroup) {
    std::array<std::uint8_t, kGroup + kLanePeriods> padded;
    const std::uint8_t* x = &text[i];
    if (HWY_UNLIKELY(text.size() - i < padded.size())) {
      std::fill(std::copy(x, x + (text.size() - i), padded.begin()), padded.end(), 0);
      x = padded.data();
    }
    if (before == 0 && lanes.skip_low(x)) continue;
    for (std::size_t k = 0; k < std::min(kGroup, block.end - i); ++k) {
      note(i + k, lanes.advance(x + k, before));
    }
  }
  note(block.end, 0);
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::approximate {

void find_short_seeds(Bytes text, Interval block, const Rules& rules, std::vector<Seed>& out) {
  LYNDON_DISPATCH(short_seeds_kernel)(text, block, rules, out);
}

}  // namespace lyndon::approximate
#endif
