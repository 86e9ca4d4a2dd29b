// The approximate search, against what its rows promise and against repeats that were planted.
#include <algorithm>

#include "lyndon/lyndon.h"
#include "tests/support/fixtures.hpp"
#include "tests/support/repeats.hpp"

namespace lyndon::testing {
namespace {

using Found = std::vector<FoundRepeat>;

constexpr std::size_t kBlockEdge = 65536;

// The share of `planted` that the best row of about its period covers.
double recall_of(const Run& planted, const Found& rows) {
  std::size_t best = 0;
  for (const FoundRepeat& row : rows) {
    const std::size_t start = std::max(row.run.start, planted.start);
    const std::size_t end = std::min(row.run.end, planted.end);
    const std::size_t off =
        std::max(row.run.period, planted.period) - std::min(row.run.period, planted.period);
    if (start < end && off <= planted.period / 25) best = std::max(best, end - start);
  }
  return static_cast<double>(best) / static_cast<double>(planted.size());
}

// Appends copies of a new unit: at least four, and 120 bases.
Run plant(Random& random, std::size_t period, unsigned per_thousand, std::string& text) {
  const std::size_t start = text.size();
  text +=
      mutated(random, repeated(random_unit(random, period), std::max<std::size_t>(4 * period, 120)),
              per_thousand);
  return {start, text.size(), period};
}

TEST(Approximate, OneMismatch) {
  EXPECT_EQ(
      repeats_of("GGCAGCAGCAGCAGCAGCAGCAACAGCAGCAGCAGCAGCAGCAGTT", RepeatOptions::approximate()),
      (Found{{{1, 44, 3}, "GCA", 77, 42, 43}}));
}

TEST(Approximate, TheUnitIsTheConsensusOfCopiesThatAllDiffer) {
  const std::string unit = "GATTCCAGTACGGCTA";
  std::string text = unit;
  for (std::size_t k = 2; k < 14; k += 2) {
    text += std::string(unit).replace(k, 1, k % 4 == 0 ? "N" : "");
  }
  text.replace(7, 1, "N");
  text += unit.substr(0, 9);
  const std::size_t matches = text.size() - 4;
  EXPECT_EQ(repeats_of(text, RepeatOptions::approximate()),
            (Found{{{0, text.size(), 16},
                    unit,
                    static_cast<std::int64_t>(2 * matches - 7 * 7),
                    matches,
                    matches + 7}}));
}

TEST(Approximate, PlantedAtEveryKindOfPeriod) {
  Random random(51);
  for (const unsigned per_thousand : {0U, 30U, 80U}) {
    std::string text;
    std::vector<lyndon::Run> planted;
    for (std::size_t period = 1; period < 2000; period += period < 70 ? 1 : period / 3) {
      planted.push_back(plant(random, period, per_thousand, text));
      text += random_string(random, 200, "ACGT");
    }
    planted.push_back(plant(random, 2000, per_thousand, text));
    // The copies of the last may be a little longer than its unit.
    RepeatOptions options = RepeatOptions::approximate();
    options.filter.max_period += per_thousand;
    const Found rows = repeats_of(text, options);
    EXPECT_EQ(broken_promise(text, options, rows, reference_runs(text)), std::nullopt);
    double sum = 0;
    for (const lyndon::Run& run : planted) {
      sum += recall_of(run, rows);
      EXPECT_GE(recall_of(run, rows), per_thousand == 0 ? 1 : per_thousand == 30 ? 0.85 : 0) << run;
    }
    EXPECT_GE(sum / static_cast<double>(planted.size()), 0.9) << per_thousand;
    EXPECT_LE(rows.size(), planted.size() * 11 / 10);
  }
}

TEST(Approximate, AcrossTheEdgeOfABlockAndAtBothEnds) {
  Random random(52);
  for (const std::size_t period : {1U, 2U, 7U, 33U, 64U, 65U, 171U, 1500U}) {
    for (const std::size_t before_edge : {std::size_t{1}, period + 10, 3 * period + 50}) {
      std::string text;
      std::vector<lyndon::Run> planted{plant(random, period, 30, text)};
      text += random_string(random, kBlockEdge - before_edge - text.size(), "ACGT");
      planted.push_back(plant(random, period, 30, text));
      text += random_string(random, 500, "ACGT");
      planted.push_back(plant(random, period, 30, text));
      const Found rows = repeats_of(text, RepeatOptions::approximate(), 2);
      for (const lyndon::Run& run : planted) EXPECT_GE(recall_of(run, rows), 0.85) << run;
      const auto has_period = [&](const FoundRepeat& row) {
        return recall_of(planted[1], {row}) > 0;
      };
      EXPECT_EQ(std::count_if(rows.begin(), rows.end(), has_period), 1) << planted[1];
    }
  }
}

TEST(Approximate, ASatelliteOverManyBlocksIsOneRow) {
  Random random(53);
  for (const std::size_t period : {2U, 5U, 171U}) {
    const std::string unit = random_unit(random, period);
    const std::string text = mutated(random, repeated(unit, 5 * kBlockEdge), 30);
    const Found rows = repeats_of(text, RepeatOptions::approximate(), 3);
    const auto is_long = [](const FoundRepeat& row) { return row.run.size() > 1000; };
    ASSERT_EQ(std::count_if(rows.begin(), rows.end(), is_long), 1) << period;
    const FoundRepeat& row = *std::find_if(rows.begin(), rows.end(), is_long);
    EXPECT_GT(row.run.size() + 40, text.size());
    EXPECT_NE((unit + unit).find(row.unit), std::string::npos);
    if (period < 10) {
      EXPECT_EQ(broken_promise(text, RepeatOptions::approximate(), rows, {}), std::nullopt);
    }
  }
}

TEST(Approximate, ASatelliteHasItsMonomerAndItsHigherOrderUnit) {
  Random random(54);
  const std::string monomer = random_unit(random, 171);
  for (const unsigned per_thousand : {50U, 100U}) {
    const std::string unit = mutated(random, repeated(monomer, 6 * 171), per_thousand);
    const std::string text = mutated(random, repeated(unit, 30'000), 5);
    const Found rows = repeats_of(text, RepeatOptions::approximate());
    EXPECT_GE(recall_of({0, text.size(), 171}, rows), 0.95);
    EXPECT_GE(recall_of({0, text.size(), unit.size()}, rows), 0.95);
    EXPECT_LE(rows.size(), 4);
  }
}

TEST(Approximate, RandomBasesGiveNextToNothing) {
  Random random(55);
  EXPECT_LE(
      repeats_of(random_string(random, 2'000'000, "ACGT"), RepeatOptions::approximate()).size(), 3);
}

TEST(Approximate, ExcludedSymbolsMatchNothing) {
  RepeatOptions options = RepeatOptions::approximate();
  const std::string text = repeated("CAG", 30) + "N" + repeated("AGC", 29) + std::string(3000, 'N');
  EXPECT_EQ(repeats_of(text, options).back().run, (lyndon::Run{60, 3060, 1}));
  options.filter.exclude = {'N'};
  EXPECT_EQ(repeats_of(text, options), (Found{{{0, 60, 3}, "CAG", 111, 59, 60}}));
}

TEST(Approximate, PromisesHoldUnderAnyOptions) {
  Random random(56);
  const std::vector<Scoring> scorings{
      {}, {2, 3, 5, 40}, {1, 1, 1, 12}, {100, 100, 100, 900}, {1, 100, 100, 1}, {5, 9, 2, 200}};
  for (std::size_t round = 0; round < 360; ++round) {
    const std::string symbols =
        Words{"ACGT", "AT", "AACCGGTTN", alphabet(256), {'\0', 'A'}}[round % 5];
    const std::string text =
        mutated(random, nested_repeats(random, 1 + random() % 700, symbols), round % 4 * 20);
    RepeatOptions options = RepeatOptions::approximate(scorings[round % scorings.size()]);
    options.circular = random() % 3 == 0;
    options.outermost = random() % 4 == 0;
    if (random() % 3 == 0) options.filter.exclude = {'N'};
    if (random() % 4 == 0) options.filter.min_period = random() % 20;
    if (random() % 4 == 0) options.filter.max_period = 20 + random() % 80;
    if (random() % 4 == 0) options.filter.min_copies = static_cast<double>(12 + random() % 30) / 10;
    const Found rows = repeats_of(text, options);
    const auto runs =
        options.circular ? circular_runs_by_definition(text) : runs_by_definition(text);
    ASSERT_EQ(broken_promise(text, options, rows, runs), std::nullopt) << round << ' ' << text;
    for (const FoundRepeat& row : rows) {
      ASSERT_EQ(check_repeat(text, {row.run, {row.unit, row.score}}, options), std::nullopt)
          << round;
    }
  }
}

TEST(Approximate, OneRepeatIsOneRow) {
  Random random(57);
  std::string text;
  while (text.size() < 100'000) {
    text += mutated(random, nested_repeats(random, 300, "AATTACGT"), 50);
  }
  const Found rows = repeats_of(text, RepeatOptions::approximate());
  ASSERT_GT(rows.size(), 300);
  for (const FoundRepeat& a : rows) {
    for (const FoundRepeat& b : rows) {
      const std::size_t start = std::max(a.run.start, b.run.start);
      const std::size_t end = std::min(a.run.end, b.run.end);
      if (&a == &b || a.run.period > b.run.period || start >= end ||
          10 * (end - start) < 9 * std::max(a.run.size(), b.run.size())) {
        continue;
      }
      EXPECT_TRUE(a.run.period < b.run.period && 10 * b.score >= 11 * a.score)
          << a.run << ' ' << b.run;
    }
  }
}

TEST(Approximate, ARepeatAcrossTheOriginOfACircleIsOneRow) {
  Random random(58);
  RepeatOptions options = RepeatOptions::approximate();
  options.circular = true;
  for (const std::size_t period : {3U, 20U, 200U}) {
    std::string text;
    const std::size_t size = plant(random, period, 30, text).size();
    EXPECT_GE(recall_of({0, size, period}, repeats_of(text, options)), 0.4);
    text += random_string(random, 3000, "ACGT");
    for (const std::size_t cut : {std::size_t{12}, size / 2, size - 12}) {
      const Found rows = repeats_of(text.substr(cut) + text.substr(0, cut), options);
      EXPECT_EQ(rows.size(), 1);
      EXPECT_GE(recall_of({text.size() - cut, text.size() - cut + size, period}, rows), 0.9);
    }
  }
  EXPECT_EQ(repeats_of(repeated("CAG", 60), options), (Found{{{0, 60, 3}, "CAG", 120, 60, 60}}));
}

TEST(Approximate, TheSameRowsOnEveryTargetAndNumberOfThreads) {
  Random random(59);
  std::string text;
  while (text.size() < 2 * kBlockEdge + 5000) {
    plant(random, 1 + random() % (2U << random() % 10), static_cast<unsigned>(random() % 150),
          text);
    text += random_string(random, random() % 300, "AATTACGT");
  }
  const Found expected = repeats_of(text, RepeatOptions::approximate());
  ASSERT_GT(expected.size(), 100);
  for (unsigned level = 0; static_cast<simd::Level>(level) <= instruction_set(); ++level) {
    simd::active_level = static_cast<simd::Level>(level);
    EXPECT_TRUE(repeats_of(text, RepeatOptions::approximate(), 2 + level) == expected) << level;
  }
}

TEST(Approximate, RefusesWideSymbolsAndScoresOutOfRange) {
  const auto ignore = [](const Repeat& /*repeat*/) {};
  EXPECT_THROW(find_repeats(widened("ab"), ignore, RepeatOptions::approximate()),
               std::invalid_argument);
  for (const Scoring scoring :
       {Scoring{0}, Scoring{2, 101}, Scoring{2, 7, -1}, Scoring{2, 7, 7, 0}}) {
    EXPECT_THROW(find_repeats("ab", ignore, RepeatOptions::approximate(scoring)),
                 std::invalid_argument);
  }
  EXPECT_EQ(repeats_of("", RepeatOptions::approximate()), Found{});
}

TEST(Approximate, FromC) {
  const std::string bases = "GGCAGCAGCAGCAGCAGCAGCAACAGCAGCAGCAGCAGCAGCAGTT";
  const lyndon_text text{bases.data(), bases.size(), 0, 0, nullptr, 0, 0};
  const auto found_with = [&](const lyndon_repeat_options* options) {
    Found rows;
    const auto keep = [](const lyndon_repeat* row, void* all) {
      static_cast<Found*>(all)->push_back({{row->start, row->end, row->period},
                                           {static_cast<const char*>(row->unit), row->period},
                                           row->score,
                                           row->matches,
                                           row->columns});
      return 0;
    };
    EXPECT_EQ(lyndon_repeats(&text, options, 1, keep, &rows), LYNDON_OK);
    return rows;
  };
  EXPECT_EQ(found_with(nullptr).size(), runs_by_definition(bases).size());
  lyndon_scoring scoring{};
  const lyndon_text motif{"CTG", 3, 0, 0, nullptr, 0, 0};
  lyndon_repeat_options options{{}, &scoring, &motif, 1, 1, 0};
  EXPECT_EQ(found_with(&options), (Found{{{1, 44, 3}, "GCA", 77, 42, 43}}));
  scoring.min_score = 87;
  EXPECT_EQ(found_with(&options), Found{});
  options.scoring = nullptr;
  EXPECT_EQ(found_with(&options),
            (Found{{{1, 22, 3}, "GCA", 0, 21, 21}, {{23, 44, 3}, "CAG", 0, 21, 21}}));
  EXPECT_EQ(lyndon_repeats(&text, nullptr, 1, nullptr, nullptr), LYNDON_INVALID_ARGUMENT);
}

TEST(CheckRepeat, AgreesWithTheDefinitionOnTheScore) {
  Random random(60);
  const RepeatOptions options = RepeatOptions::approximate({.min_score = 1});
  for (int round = 0; round < 200; ++round) {
    const std::string unit = random_unit(random, 1 + random() % 12);
    const std::string text = mutated(random, repeated(unit, 80), 70);
    std::int64_t best = 0;
    for (std::size_t k = 0; k < unit.size(); ++k) {
      best = std::max(best, score_by_definition(text, unit.substr(k) + unit.substr(0, k), options));
    }
    const lyndon::Run run{0, text.size(), unit.size()};
    EXPECT_EQ(check_repeat(text, {run, {unit, best}}, options), std::nullopt);
    EXPECT_NE(check_repeat(text, {run, {unit, best + 1}}, options), std::nullopt);
  }
}

}  // namespace
}  // namespace lyndon::testing
