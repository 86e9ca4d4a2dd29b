// The tuned numbers of the seeded search, with what `make bench-repeats` measures for other values.
// "Planted" is the share of simulated repeats that get the right period and stretch. It is given
// for the default scores and then for the scores 2,3,5, and is 0.96 and 0.94 with the values here.
// "Recall" is the share of TRF's bases in human DNA that are covered.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lyndon::approximate {

// For periods up to 64 (short_seeds.cpp): a running score of how well the text matches itself one
// period on. A match adds kGain, and a mismatch subtracts kLoss.
namespace short_seeds {
inline constexpr int kGain = 2;
inline constexpr int kLoss = 3;
// The threshold of a seed is this share of the running score of the weakest repeat that would be
// reported.
inline constexpr double kShareOfWeakest = 0.8;
// The threshold is kept between these two bounds. Raising the lower bound by 2.5 saves a tenth of
// the time, but lowers recall at 2,3,5 from 0.77 to 0.61.
constexpr double least_score(double period) { return 11.5 + period / 10; }
constexpr double most_score(double period) { return 19 + period / 16; }
// The running score is capped this far above the threshold, so that a seed ends soon after its
// repeat.
inline constexpr int kHeadroom = 8;
}  // namespace short_seeds

// For longer periods (long_seeds.cpp): chains of hits, which are 8-mers that occur again at about
// the same distance.
namespace long_seeds {
inline constexpr std::size_t kBucket = 8;  // distances are grouped in buckets of this width
// A chain breaks after this many symbols without a hit. With 60 at every period, planted falls to
// 0.85 and 0.74.
constexpr std::uint32_t patience(std::uint32_t period) {
  return period < 680 ? 60 + period / 2 : 400;
}
// A seed needs kLeastHits hits, and more as the period grows, up to kMostHits. With 5 for
// kLeastHits, planted is 0.95 and 0.95.
inline constexpr std::uint32_t kLeastHits = 7;
inline constexpr std::uint32_t kMostHits = 31;  // without this limit, planted at 2,3,5 loses 0.04
// A seed's chain has to span a quarter of its period, which two nearby interspersed repeats seldom
// do. That saves a tenth of the time on human DNA, and lowers planted by 0.001.
inline constexpr std::uint32_t kSpanDivisor = 4;
}  // namespace long_seeds

// A trial aligns the text around a seed to the seed's own copy. Two copies differ twice as much as
// either differs from their consensus, so a trial has milder costs.
struct Trial {
  int mismatch_sevenths;  // a trial pays this many sevenths of the user's costs
  int gap_sevenths;
  int x_drop_fifths;  // a trial has this many fifths of the X-drop
  std::size_t reach;  // how many periods are aligned on each side
  double regained;    // the share of its lost score that a consensus should recover
};
inline constexpr Trial kFirstTrial{4, 6, 2, 2, 0.5};
// Periods above 64 get a second, milder trial, unless the first gave a good row. That adds 0.04 to
// planted at the default scores. The second cannot replace the first, since it also aligns flanks
// that are rich in A and T. Making it from period 20 on would take 20 times as long on P.
// falciparum.
inline constexpr Trial kSecondTrial{2, 4, 4, 4, 0.6};
// The second trial is skipped where two random symbols match with at least this probability. That
// saves a third of the time on random A and T.
inline constexpr double kMostChanceOfMatch = 0.32;
// With fewer than kFewCopies there is no majority, so a consensus is expected to recover only the
// share kRegainedByFew of a trial's lost score.
inline constexpr double kFewCopies = 2.3;
inline constexpr double kRegainedByFew = 0.2;
// A trial goes on to a consensus if it is expected to reach this share of the required score and
// copies.
inline constexpr double kPromising = 0.95;
// A trial inside another row has to recover this share of the score that the row loses to edits.
inline constexpr double kRegainedInRow = 0.3;

// Voting ends after kMostRounds, or once kMostStalls rounds have not raised the score. With only
// two rounds planted falls by 0.02, and alpha satellite can be left with a unit of 166 bases
// instead of 171.
inline constexpr int kMostRounds = 12;
inline constexpr int kMostStalls = 2;
// Voting also ends if the score falls below this share of min_score.
inline constexpr double kWorthAVote = 0.7;
// A consensus gains or loses a symbol if the copies are on average longer or shorter than the unit
// by this many symbols. Without that rule planted falls by 0.01 and 0.03.
inline constexpr double kLengthSurplus = 0.4;

// The X-drop is (kXDropSevenths + period) / 7 times the cost of an edit, where the period counts up
// to kLongestXDropPeriod, plus the best score so far divided by kXDropDivisor. A divisor of 4
// changes no measure.
inline constexpr int kXDropSevenths = 20;
inline constexpr std::size_t kLongestXDropPeriod = 150;
inline constexpr int kXDropDivisor = 8;

// Rows of one period are joined if they lie at most this far apart, which crosses an Alu element.
inline constexpr std::size_t kLongestGap = 400;
// Rows are joined only if the best of them is this long. With 100, another 1% of the rows differ
// between the strands.
inline constexpr std::size_t kLeastJoined = 200;
// The X-drop between two rows that are being joined, to which the best score divided by
// kXDropDivisor is added.
inline constexpr std::int64_t kDeepestDip = 1000;
// When the copies of a joined array vote, a unit with this share of the best score counts as
// equally good. With 1, human satellite 1A, whose copies nearly all have 42 bases, gets a unit of
// 41.
inline constexpr double kNearlyAsGood = 0.98;

// If rows of shorter periods cover this share of a row, that row has to beat them without its first
// copy, which matches for free. Without that rule there are a tenth more rows.
inline constexpr double kCovered = 0.95;

}  // namespace lyndon::approximate
