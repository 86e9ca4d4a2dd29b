// The heuristic for longer periods near its limits. The bounds lie a
// little below what the search gives, so that a change which loses quality fails here.
#include <algorithm>

#include "tests/support/fixtures.hpp"
#include "tests/support/repeats.hpp"

namespace lyndon::testing {
namespace {

using Found = std::vector<FoundRepeat>;

bool is_found(const lyndon::Run& planted, const Found& rows, std::size_t percent = 70) {
  return std::ranges::any_of(rows, [&](const FoundRepeat& row) {
    const std::size_t start = std::max(row.run.start, planted.start);
    const std::size_t end = std::min(row.run.end, planted.end);
    const std::size_t off =
        std::max(row.run.period, planted.period) - std::min(row.run.period, planted.period);
    return start < end && 100 * (end - start) >= percent * planted.size() &&
           off <= planted.period / 12;
  });
}

struct Limit {
  Scoring scoring;
  std::size_t shortest;  // period
  std::size_t longest;
  double copies;
  unsigned per_thousand;
  double share;  // that has to be found
  std::size_t max_period = 2000;
};

// Of planted repeats that truly reach the least score, the share that the search finds.
double sensitivity(const Limit& limit) {
  Random random(91);
  RepeatOptions options = RepeatOptions::approximate(limit.scoring);
  options.filter.max_period = limit.max_period;
  std::string text;
  std::vector<lyndon::Run> planted;
  while (planted.size() < 200) {
    const std::size_t period = limit.shortest + random() % (limit.longest - limit.shortest + 1);
    const std::string unit = random_unit(random, period);
    const std::string repeat = mutated(
        random,
        repeated(unit, static_cast<std::size_t>(limit.copies * static_cast<double>(period))),
        limit.per_thousand);
    if (period < 100 && score_by_definition(repeat, unit, options) < limit.scoring.min_score) {
      continue;
    }
    text += random_string(random, 150, "ACGT");
    planted.push_back({text.size(), text.size() + repeat.size(), period});
    text += repeat;
  }
  const Found rows = repeats_of(text, options);
  return static_cast<double>(std::ranges::count_if(
             planted, [&](const lyndon::Run& run) { return is_found(run, rows); })) /
         200;
}

TEST(ApproximateQuality, SensitivityNearTheLimits) {
  constexpr Scoring kMild{2, 3, 5, 40};
  for (const Limit& limit : std::vector<Limit>{{{}, 7, 15, 4, 80, 0.9},
                                               {{}, 16, 31, 2.2, 80, 0.81},
                                               {{}, 32, 64, 2.2, 100, 0.75},
                                               {{}, 16, 64, 6, 150, 0.88},
                                               {{}, 65, 200, 2.2, 80, 0.95},
                                               {{}, 200, 1900, 2.2, 105, 0.97},
                                               {{}, 100, 400, 5, 170, 0.62},
                                               {{2, 3, 5, 33}, 7, 7, 5, 250, 0.72, 7},
                                               {kMild, 8, 31, 3, 150, 0.84},
                                               {kMild, 100, 600, 3, 180, 0.54}}) {
    EXPECT_GE(sensitivity(limit), limit.share)
        << limit.shortest << " to " << limit.longest << ", " << limit.copies;
  }
}

// Weak repeats of many periods, between bases that are mostly A and T.
std::string crowded(Random& random, std::size_t size) {
  std::string text;
  while (text.size() < size) {
    const std::string unit = random_string(random, 1 + random() % 40, "AAATTTCG");
    text +=
        mutated(random, repeated(unit, 20 + random() % 100), static_cast<unsigned>(random() % 150));
    text += random_string(random, random() % 100, "AAAATTTTCG");
  }
  return text;
}

TEST(ApproximateQuality, RowsMoveWithTheText) {
  Random random(92);
  RepeatOptions options = RepeatOptions::approximate();
  options.filter.exclude = {'N'};
  const std::string text = crowded(random, 40'000);
  const Found rows = repeats_of(text, options);
  ASSERT_GT(rows.size(), 200);
  for (const std::size_t shift : {1U, 4U, 50'003U}) {
    Found moved = repeats_of(std::string(shift, 'N') + text, options);
    for (FoundRepeat& row : moved) {
      row.run = {row.run.start - shift, row.run.end - shift, row.run.period};
    }
    const auto stays = [&](const FoundRepeat& row) { return std::ranges::count(moved, row) > 0; };
    EXPECT_GE(100 * std::ranges::count_if(rows, stays), 99 * std::ssize(rows)) << shift;
  }
}

TEST(ApproximateQuality, TheOtherStrandHasTheSameRows) {
  Random random(93);
  const std::string text = crowded(random, 40'000);
  std::string other(text.rbegin(), text.rend());
  for (char& base : other) base = "TGCA"[std::string_view("ACGT").find(base)];
  const Found rows = repeats_of(text, RepeatOptions::approximate());
  const Found mirrored = repeats_of(other, RepeatOptions::approximate());
  const auto is_mirrored = [&](const FoundRepeat& row) {
    return is_found({text.size() - row.run.end, text.size() - row.run.start, row.run.period},
                    mirrored, 90);
  };
  EXPECT_GE(100 * std::ranges::count_if(rows, is_mirrored), 96 * std::ssize(rows));
}

// From Plasmodium falciparum. The two units are alike enough for a trial to cross from one array
// into the other.
TEST(ApproximateQuality, AnArrayBesideOneOfASimilarUnitIsFound) {
  const std::string text = "GCATATCATTATCGCTTTTATTACC" + repeated("ATCACCATCATTTTTATTAGA", 174) +
                           "GTCATTTTTATTATCGTCACTTTCATTTTTATTATCATCATTTTCATTTTTATTATCGTCACTTTCATTTT"
                           "TATTAATATCACTATCATCATCTTCTGACA";
  const Found rows = repeats_of(text, RepeatOptions::approximate());
  EXPECT_TRUE(is_found({15, 212, 21}, rows, 95));
  EXPECT_TRUE(is_found({200, 275, 21}, rows, 95));
}

TEST(ApproximateQuality, AnArrayStaysOneRowAcrossInsertions) {
  Random random(94);
  for (const std::size_t period : {3U, 6U, 20U, 60U, 171U}) {
    for (const std::size_t inserted : {6U, 15U, 50U}) {
      const std::size_t size = std::max<std::size_t>(1600, 20 * period);
      std::string text = mutated(random, repeated(random_unit(random, period), size), 20);
      for (std::size_t k = 3; k > 0; --k) {
        // Two statements, since the order in which arguments draw numbers differs by processor.
        const std::string insertion = random_string(random, inserted, "ACGT");
        text.insert(k * size / 4 + random() % period, insertion);
      }
      const Found rows = repeats_of(text, RepeatOptions::approximate());
      EXPECT_EQ(broken_promise(text, RepeatOptions::approximate(), rows, {}), std::nullopt);
      EXPECT_TRUE(is_found({0, text.size(), period}, rows, 95)) << period << ' ' << inserted;
      EXPECT_EQ(
          std::ranges::count_if(rows, [](const FoundRepeat& row) { return row.run.size() > 300; }),
          1)
          << period << ' ' << inserted;
    }
  }
}

// Which insertions a band crosses depends on its direction. In about one of these arrays in five, a
// piece holds an insertion that can be crossed only from the right.
TEST(ApproximateQuality, PiecesAreJoinedThatHoldInsertionsThemselves) {
  Random random(95);
  for (std::size_t round = 0; round < 60; ++round) {
    std::string text = mutated(random, repeated(random_unit(random, 20), 1200), 20);
    for (std::size_t k = 3; k > 0; --k) {
      text.insert(300 * k + random() % 20, random_string(random, 10 + round % 21, "ACGT"));
    }
    EXPECT_TRUE(is_found({0, text.size(), 20}, repeats_of(text, RepeatOptions::approximate()), 95))
        << round;
  }
}

TEST(ApproximateQuality, NoShorterPeriodLiesOverAnArrayOfSeven) {
  // Without one base of each copy, the array also aligns to a unit of six, at a third of the score.
  const std::string text = "CC" + repeated("GATTACA", 140) + "CC";
  EXPECT_EQ(repeats_of(text, RepeatOptions::approximate()),
            (Found{{{2, 142, 7}, "GATTACA", 280, 140, 140}}));
}

TEST(ApproximateQuality, AGapOfNWithAStrayBaseIsOneRow) {
  const std::string text = "ACGT" + std::string(100, 'N') + 'A' + std::string(100, 'N') + "CA";
  EXPECT_EQ(repeats_of(text, RepeatOptions::approximate()),
            (Found{{{4, 205, 1}, "N", 393, 200, 201}}));
}

std::size_t count_with(const std::string& text, const RepeatOptions& options,
                       const SearchOptions& search) {
  std::size_t count = 0;
  search_repeats(
      text, [&](const Repeat& /*repeat*/, std::optional<MotifMatch> /*unit*/) { ++count; }, options,
      search);
  return count;
}

TEST(MaxChance, BoundsTheRowsInRandomBasesOfAnyComposition) {
  Random random(95);
  for (const std::string_view bases : {"ACGT", "ATCCGG", "AAAATTTTCG", "AAAAAAAAATTTTTTTTTCG"}) {
    const std::string text = random_string(random, 100'000, bases);
    const RepeatOptions options = RepeatOptions::approximate({2, 5, 7, 26});
    EXPECT_GE(count_with(text, options, {}), 25) << bases;
    EXPECT_LE(count_with(text, options, {.max_chance = 100}), 20) << bases;
    EXPECT_LE(count_with(text, options, {.max_chance = 1}), 1) << bases;
    const RepeatOptions low = RepeatOptions::approximate({2, 5, 7, 14});
    EXPECT_GE(count_with(text, low, {.align = {"AT", "CNG"}}), 50) << bases;
    EXPECT_LE(count_with(text, low, {.align = {"AT", "CNG"}, .max_chance = 100}), 20) << bases;
  }
}

TEST(MaxChance, FollowsItsFormulaAndTheCompositionAround) {
  // 26 matches after the first copy, each of a base whose share is 1/4: 16e6 / 4^26 = 3.55e-9.
  RepeatOptions options = RepeatOptions::approximate();
  options.filter.min_period = options.filter.max_period = 2;
  const std::string repeat = repeated("AT", 28);
  const std::string even = repeated("ACGT", 800) + "CC" + repeat + "GG" + repeated("TGCA", 800);
  EXPECT_EQ(count_with(even, options, {.max_chance = 4e-9}), 1);
  EXPECT_EQ(count_with(even, options, {.max_chance = 3e-9}), 0);
  const std::string biased = repeated("AATT", 800) + "CC" + repeat + "GG" + repeated("TTAA", 800);
  EXPECT_EQ(count_with(biased, options, {.max_chance = 1}), 1);
  EXPECT_EQ(count_with(biased, options, {.max_chance = 0.1}), 0);
  EXPECT_THROW(count_with(even, options, {.max_chance = 0}), std::invalid_argument);
}

TEST(MaxChance, MaskingMakesNoBaseRarer) {
  // As above, each base has a share of 1/4 among the bases, so the chance is 3.55e-9.
  RepeatOptions options = RepeatOptions::approximate();
  options.filter.min_period = options.filter.max_period = 2;
  for (const std::string_view mask : {"N", "acgt", "ACGU"}) {
    const std::string text = repeated(mask, 800) + repeated("ACGT", 96) + "AGTC" +
                             repeated("AT", 28) + "GCTA" + repeated("TGCA", 96) +
                             repeated(mask, 800);
    EXPECT_EQ(count_with(text, options, {.max_chance = 4e-9}), 1) << mask;
    EXPECT_EQ(count_with(text, options, {.max_chance = 3e-9}), 0) << mask;
    // Aligned, all 28 matches count, with 4 tries: 4e6 / 4^28 = 5.55e-11.
    EXPECT_EQ(count_with(text, options, {.align = {"AT"}, .max_chance = 6e-11}), 1) << mask;
    EXPECT_EQ(count_with(text, options, {.align = {"AT"}, .max_chance = 5e-11}), 0) << mask;
  }
}

}  // namespace
}  // namespace lyndon::testing
