// The tuned numbers of the seeded search, with what `make bench-repeats` measures for other values.
// A row is one repeat that the search has found (row.hpp). "2,3,5" stands for a match score of 2, a
// mismatch cost of 3 and a gap cost of 5. There are two measures.
//
// "Planted" is the fraction of simulated repeats that get the right period and stretch. Where two
// figures are given, they are for the default scores and for 2,3,5. With the values in this file
// they are 0.96 and 0.94.
//
// "Recall" is measured on human DNA. Of the bases that Tandem Repeats Finder reports as lying in
// repeats, it is the fraction that our rows cover.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lyndon::approximate {

// For periods up to 64 (short_seeds.cpp), a running score measures how well the text matches itself
// one period further on. A match adds kGain, and a mismatch subtracts kLoss.
namespace short_seeds {
inline constexpr int kGain = 2;
inline constexpr int kLoss = 3;
// A seed starts where the running score reaches a threshold. The threshold is this fraction of the
// running score of the weakest repeat that would be reported.
inline constexpr double kShareOfWeakest = 0.8;
// The threshold is kept between these two bounds. Raising the lower bound by 2.5 saves a tenth of
// the time, but lowers recall at 2,3,5 from 0.77 to 0.61.
constexpr double least_score(double period) { return 11.5 + period / 10; }
constexpr double most_score(double period) { return 19 + period / 16; }
// The running score stays below the threshold plus this, so a seed ends soon after its repeat.
inline constexpr int kHeadroom = 8;
}  // namespace short_seeds

// For longer periods (long_seeds.cpp), seeds come from chains of hits. A hit is an 8-mer that has
// occurred before, and a chain is a series of hits at about the same distance from their earlier
// occurrences.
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
// A seed's chain has to span a quarter of its period. Two nearby copies of an interspersed repeat
// also give a chain, but seldom so long a one. The rule saves a tenth of the time on human DNA, and
// lowers planted by 0.001.
inline constexpr std::uint32_t kSpanDivisor = 4;
}  // namespace long_seeds

// A trial tests a seed before any consensus is computed: one copy at the seed serves as the unit,
// and the text around it is aligned to that copy. Two copies differ about twice as much as either
// differs from the consensus. So a trial has lower costs than the user's, unless it is inside an
// existing row.
struct Trial {
  int mismatch_sevenths;  // the cost of a mismatch, in sevenths of the user's cost
  int gap_sevenths;
  int x_drop_fifths;  // the trial's X-drop, in fifths of the usual X-drop
  std::size_t reach;  // how many periods are aligned on each side
  // Edits cost the trial some of its score. A consensus is expected to win back this fraction of
  // that loss.
  double regained;
};
inline constexpr Trial kFirstTrial{4, 6, 2, 2, 0.5};
// Outside existing rows, periods above 64 get a second trial with still lower costs, unless the
// first trial gave a good row. That adds 0.04 to planted at the default scores. The second trial
// cannot replace the first, because at its costs the alignment also runs on into flanks that are
// rich in A and T. Second trials from period 20 on would make the search of P. falciparum 20 times
// as slow.
inline constexpr Trial kSecondTrial{2, 4, 4, 4, 0.6};
// The second trial is skipped if two symbols drawn from the copy at the seed match with at least
// this probability. That saves a third of the time on random A and T.
inline constexpr double kMostChanceOfMatch = 0.32;
// With fewer than kFewCopies there is no majority, so a consensus is expected to recover only the
// fraction kRegainedByFew of the score that a trial loses to edits.
inline constexpr double kFewCopies = 2.3;
inline constexpr double kRegainedByFew = 0.2;
// A consensus is computed only if the trial has this fraction of the required number of copies, and
// the consensus is expected to reach this fraction of the required score.
inline constexpr double kPromising = 0.95;
// A trial inside an existing row is pursued only if it is expected to recover this fraction of the
// score per symbol that the row loses to edits, or if it reaches past the row's end.
inline constexpr double kRegainedInRow = 0.3;

// In each round the copies vote on a consensus, and the text is aligned to that consensus. Voting
// ends after kMostRounds rounds, or once kMostStalls rounds have not raised the score. With only
// two rounds planted falls by 0.02, and alpha satellite can be left with a unit of 166 bases
// instead of 171.
inline constexpr int kMostRounds = 12;
inline constexpr int kMostStalls = 2;
// Voting also ends if the score falls below this fraction of min_score.
inline constexpr double kWorthAVote = 0.7;
// The consensus is made one symbol longer if insertions outnumber deletions by this many for each
// copy, and one shorter in the opposite case. An insertion or deletion counts once, whatever its
// length. Without this change of length, planted falls by 0.01 and 0.03.
inline constexpr double kLengthSurplus = 0.4;

// The X-drop is (kXDropSevenths + period) / 7 times the cost of an edit, where the period counts up
// to kLongestXDropPeriod, plus the best score so far divided by kXDropDivisor. With a divisor of 4,
// planted and recall are the same. x_drop_for in align/aligner.cpp also caps the X-drop.
inline constexpr int kXDropSevenths = 20;
inline constexpr std::size_t kLongestXDropPeriod = 150;
inline constexpr int kXDropDivisor = 8;

// Rows of one period may be joined into one across this many symbols, enough for an Alu element.
inline constexpr std::size_t kMostJoinedDistance = 400;
// Rows are joined only if the best of them is at least this many symbols long. With 100, another 1%
// of the rows differ between a text and its reverse complement.
inline constexpr std::size_t kLeastJoined = 200;
// In the text between two rows that are being joined, the X-drop is this number plus the best score
// so far divided by kXDropDivisor.
inline constexpr std::int64_t kDeepestDip = 1000;
// When the copies of joined rows vote on a unit, a unit that reaches this fraction of the best
// score counts as equally good. With a fraction of 1, human satellite 1A, whose copies nearly all
// have 42 bases, gets a unit of 41.
inline constexpr double kNearlyAsGood = 0.98;

// If rows of shorter periods cover this fraction of a row, that row has to outscore them without
// the score of its first copy, which matches for free. Without that rule there are a tenth more
// rows.
inline constexpr double kCovered = 0.95;

}  // namespace lyndon::approximate
