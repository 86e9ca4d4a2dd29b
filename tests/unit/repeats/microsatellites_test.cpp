// The promise that no microsatellite is lost, against a plain alignment to every unit.
#include <algorithm>

#include "lib/repeats/complete/short_units.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/local_alignment.hpp"
#include "tests/support/repeats.hpp"

namespace lyndon::testing {
namespace {

using Found = std::vector<FoundRepeat>;

// Mutated repeats of short units, some side by side, between random bases.
std::string microsatellites(Random& random, std::size_t size, std::size_t longest = 90) {
  std::string text;
  while (text.size() < size) {
    text += random_string(random, random() % 3 == 0 ? 0 : random() % 60,
                          random() % 2 == 0 ? "ACGT" : "AATTACGT");
    text += mutated(random, repeated(random_unit(random, 1 + random() % 7), random() % longest),
                    static_cast<unsigned>(random() % 200));
  }
  return text.substr(0, size);
}

Scoring random_scoring(Random& random, int round) {
  const auto up_to = [&](int most) {
    return 1 + static_cast<int>(random() % static_cast<unsigned>(most));
  };
  const int match = up_to(round % 8 == 0 ? 40 : 3);
  const int most = round % 8 == 1 ? 100 : std::min(100, 5 * match);
  return {match, up_to(most), up_to(most), match * (11 + up_to(round % 8 == 2 ? 150 : 20))};
}

class CompleteOnTarget : public EachTarget {};
LYNDON_ON_EACH_TARGET(CompleteOnTarget);

TEST_P(CompleteOnTarget, UnderRandomScoresAndSpellings) {
  Random random(81);
  for (int round = 0; round < (GetParam() == instruction_set() ? 64 : 10); ++round) {
    RepeatOptions options = RepeatOptions::approximate(random_scoring(random, round));
    options.circular = round % 5 == 3;
    std::string text = microsatellites(random, options.circular ? 40 + random() % 200 : 700,
                                       round % 8 == 2 ? 400 : 90);
    if (round % 4 == 1) {
      options.filter.exclude = {'N', round % 8 == 1 ? 'G' : 'N'};
      for (std::size_t k = 0; k < 8; ++k) text.replace(random() % text.size(), k, k, 'N');
    }
    if (round % 7 == 2) std::ranges::replace(text, 'T', 'U');
    const std::size_t in_lower_case = round % 7 == 5 ? text.size() : text.size() / 2;
    for (std::size_t i = 0; round % 7 >= 5 && i < in_lower_case; ++i) text[i] |= 0x20;
    const Found rows = repeats_of(text, options);
    ASSERT_EQ(lost_microsatellite(text, options, rows), std::nullopt) << round;
    ASSERT_EQ(broken_promise(text, options, rows, {}), std::nullopt) << round;
  }
}

// Asks by a scan of no symbols, which leaves the thread's state as it is.
bool filter_is_on(const Scoring& scoring) {
  const approximate::ShortUnitTask task{{}, {}, scoring, approximate::kLongestShortUnit, 1.9};
  approximate::ScoreTrack track({0, 0});
  std::vector<approximate::Overflow> overflows;
  return scan_short_units(task, {0, 0}, track, overflows);
}

// The k-mer filter starts only once a thread has seen many symbols at the same scores.
TEST_P(CompleteOnTarget, BehindTheKmerFilter) {
  if (GetParam() == simd::Level::portable) GTEST_SKIP() << "one lane makes this slow";
  Random random(82);
  for (int round = 0; round < (GetParam() == instruction_set() ? 10 : 2); ++round) {
    Scoring scoring = round == 0 ? Scoring{2, 3, 5, 33} : random_scoring(random, round);
    scoring.match = std::min(scoring.match, 25);  // the filter needs ten matches to fit a byte
    const RepeatOptions options = RepeatOptions::approximate(scoring);
    repeats_of(std::string(20'000, 'N') + 'A', options);
    ASSERT_TRUE(filter_is_on(scoring)) << round;
    const std::string text = microsatellites(random, 3000);
    ASSERT_EQ(lost_microsatellite(text, options, repeats_of(text, options)), std::nullopt) << round;
  }
}

TEST(Complete, AcrossTheEdgeOfAWindow) {
  constexpr std::size_t kEdge = 1 << 17;
  Random random(83);
  for (int round = 0; round < 12; ++round) {
    RepeatOptions options = RepeatOptions::approximate({2, round % 2 == 0 ? 3 : 7, 5, 33});
    options.filter.exclude = {'N'};
    const std::string middle = microsatellites(random, 1600, round % 3 == 0 ? 700 : 90);
    const std::size_t start = kEdge - 300 - random() % 600;
    Found rows = repeats_of(std::string(start, 'N') + middle, options, 2);
    for (FoundRepeat& row : rows) {
      row.run = {row.run.start - start, row.run.end - start, row.run.period};
    }
    ASSERT_EQ(lost_microsatellite(middle, options, rows), std::nullopt) << round;
  }
}

TEST(Complete, AnArrayBridgesTheOverlapOfTwoWindows) {
  constexpr std::size_t kEdge = 1 << 17;
  Random random(84);
  const std::string array = repeated("AATGG", 6000);
  const std::string text =
      std::string(kEdge - 6300, 'N') + array + random_string(random, 1500, "ACGT") + array;
  RepeatOptions options = RepeatOptions::approximate();
  options.filter.exclude = {'N'};
  const Found rows = repeats_of(text, options, 2);
  ASSERT_EQ(rows.size(), 1);
  EXPECT_EQ(rows[0].run, (lyndon::Run{kEdge - 6300, text.size(), 5}));
  EXPECT_EQ(rows[0].score, best_by_end(text.substr(kEdge - 6300), "AATGG", options).back().score);
}

// Below twelve matches, a unit reaches the score with too few copies to count as a repeat.
TEST(Complete, AtLowScoresEachStretchThatNoBetterOneOverlaps) {
  Random random(85);
  for (const Scoring scoring : {Scoring{2, 5, 5, 10}, Scoring{2, 3, 5, 16}, Scoring{1, 1, 2, 7}}) {
    const std::string text = microsatellites(random, 1200, 25);
    const RepeatOptions options = RepeatOptions::approximate(scoring);
    ASSERT_EQ(lost_microsatellite(text, options, repeats_of(text, options)), std::nullopt)
        << scoring.min_score;
  }
}

TEST(Complete, TheCheckNoticesALostRow) {
  const std::string text = "CAAACACACAAACACACATCCACACACACACA";
  RepeatOptions options = RepeatOptions::approximate({2, 3, 5, 33});
  options.filter.max_period = 7;
  const Found rows = repeats_of(text, options);
  EXPECT_EQ(rows, (Found{{{0, 32, 2}, "CA", 44, 28, 32}}));
  EXPECT_NE(lost_microsatellite(text, options, {}), std::nullopt);
}

TEST(Complete, BothStrandsAgreeOnALoneMismatch) {
  for (const char* const text :
       {"TTTTTTTTTTCTTTTTTTTTTTTTTTTTT", "AAAAAAAAAAAAAAAAAAGAAAAAAAAAA"}) {
    EXPECT_EQ(repeats_of(text, RepeatOptions::approximate({.min_score = 49})),
              (Found{{{0, 29, 1}, {text[0]}, 49, 28, 29}}));
  }
}

}  // namespace
}  // namespace lyndon::testing
