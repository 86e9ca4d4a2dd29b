// The numbers that the seeded search was tuned by, with what `make bench-repeats` gives for other
// values. "Planted" is the mean share of planted repeats that are right, at the default scores and
// at 2,3,5: with the values here, 0.96 and 0.94 on seed 1. "Recall" is that of TRF's bases in human
// DNA.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lyndon::approximate {

// Seeds of up to 64 symbols: a running score of how well the text matches itself one period on.
namespace short_seeds {
inline constexpr int kGain = 2;
inline constexpr int kLoss = 3;
// A seed needs this share of what the weakest wanted repeat of its period would get.
inline constexpr double kShareOfWeakest = 0.8;
// But it needs at least the first score here, and at most the second. 2.5 more for the first saves
// a tenth of the time, and takes recall at 2,3,5 from 0.77 to 0.61.
constexpr double least_score(double period) { return 11.5 + period / 10; }
constexpr double most_score(double period) { return 19 + period / 16; }
// A score stops this far above what a seed needs, so that the seed ends soon after its repeat.
inline constexpr int kHeadroom = 8;
}  // namespace short_seeds

// Longer seeds: chains of hits, which are 8-mers that occur again at about the same distance.
namespace long_seeds {
inline constexpr std::size_t kBucket = 8;  // distances that count as the same
// A chain breaks after so many symbols without a hit. With 60 at every period, planted is 0.85,
// 0.74.
constexpr std::uint32_t patience(std::uint32_t period) {
  return period < 680 ? 60 + period / 2 : 400;
}
// A seed needs kLeastHits, and more as the period grows. With 5, planted is 0.95, 0.95.
inline constexpr std::uint32_t kLeastHits = 7;
inline constexpr std::uint32_t kMostHits = 31;  // without this limit, planted at 2,3,5 loses 0.04
// Its chain has to span this share of the period, which two interspersed repeats seldom do. That
// saves a tenth of the time on human DNA, and costs planted 0.001.
inline constexpr std::uint32_t kSpanDivisor = 4;
}  // namespace long_seeds

// A trial aligns the text around a seed to the seed's own copy. Two copies differ twice as much as
// either differs from their consensus, so a trial has milder costs.
struct Trial {
  int mismatch_sevenths;  // of the full costs
  int gap_sevenths;
  int drop_fifths;    // of the X-drop
  std::size_t reach;  // in periods, to each side
  double regained;    // the share of its losses that a consensus is expected to win back
};
inline constexpr Trial kFirstTrial{4, 6, 2, 2, 0.5};
// Periods above 64 get a second trial, unless the first gave a good row. That adds 0.04 to planted
// at the default scores. It cannot replace the first, since it also aligns flanks that are rich in
// A and T. From 20 symbols on, it would take 20 times as long on P. falciparum.
inline constexpr Trial kSecondTrial{2, 4, 4, 4, 0.6};
// Nor is it made where symbols match by chance this often. That saves a third on random A and T.
inline constexpr double kMostChanceOfMatch = 0.32;
// Below so many copies there is no majority, and a consensus wins back only so much.
inline constexpr double kFewCopies = 2.3;
inline constexpr double kRegainedByFew = 0.2;
// A trial is refined if it is expected to reach this share of the least score and copies.
inline constexpr double kPromising = 0.95;
// Inside a row, a trial has to win back this share of what that row loses.
inline constexpr double kRegainedInRow = 0.3;

// Votes on a unit end after so many rounds, or once so many of them have not raised the score. With
// two rounds planted loses 0.02, and alpha satellite can be left with 166 bases for 171.
inline constexpr int kMostRounds = 12;
inline constexpr int kMostStalls = 2;
// They also end at a score below this share of the least.
inline constexpr double kWorthAVote = 0.7;
// A unit changes its length if the mean copy is longer or shorter by this many symbols. Without
// that rule planted loses 0.01 and 0.03.
inline constexpr double kLengthSurplus = 0.4;

// The X-drop of an alignment: in sevenths of an edit, kDropSevenths plus the period up to a limit;
// and then 1 / kEarnedShare of the best score so far. With 1/4, no measure changes.
inline constexpr int kDropSevenths = 20;
inline constexpr std::size_t kLongestDropPeriod = 150;
inline constexpr int kEarnedShare = 8;

// Rows of one period are joined if they lie at most this far apart, which crosses an Alu element.
inline constexpr std::size_t kLongestGap = 400;
// The best of them has to be this long. With 100, one row in a hundred more differs between the
// strands.
inline constexpr std::size_t kLeastJoined = 200;
// The score may fall this far below its best between two of them, beside the earned share.
inline constexpr std::int64_t kDeepestDip = 1000;
// A unit of a whole array is nearly as good as another if it has this share of the score. With 1,
// human satellite 1A, whose copies nearly all have 42 bases, gets a unit of 41.
inline constexpr double kNearlyAsGood = 0.98;

// Where rows of shorter periods cover this share of a row, that row's first copy does not count in
// its favour, since a unit matches one copy for free. Without that rule there are a tenth more
// rows.
inline constexpr double kCovered = 0.95;

}  // namespace lyndon::approximate
