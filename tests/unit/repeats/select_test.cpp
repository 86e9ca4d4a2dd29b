// The choice among overlapping rows: each rule, the small cases that once had a wrong unit, and the
// promises on compound and nested repeats.
#include "lib/repeats/select.hpp"

#include <algorithm>

#include "lyndon/lyndon.h"
#include "tests/support/fixtures.hpp"
#include "tests/support/repeats.hpp"

namespace lyndon::testing {
namespace {

using Found = std::vector<FoundRepeat>;
using Periods = std::vector<std::size_t>;
using Runs = std::vector<lyndon::Run>;

Periods chosen(const std::vector<std::pair<lyndon::Run, std::int64_t>>& scored) {
  const approximate::Rules rules{{}, 2000};
  approximate::Candidates candidates;
  for (const auto& [run, score] : scored) candidates.seeded.push_back({run, {}, score});
  approximate::rank_candidates(rules, candidates);
  Periods periods;
  for (const auto& row : approximate::select_rows({}, rules, candidates)) {
    periods.push_back(row.run.period);
  }
  return periods;
}

Runs runs_in(const std::string& text, const RepeatOptions& options = RepeatOptions::approximate()) {
  Runs runs;
  for (const FoundRepeat& row : repeats_of(text, options)) runs.push_back(row.run);
  return runs;
}

TEST(Selection, ALongerPeriodNeedsATenthMore) {
  EXPECT_EQ(chosen({{{0, 1000, 10}, 1000}, {{0, 1000, 20}, 1099}}), Periods{10});
  EXPECT_EQ(chosen({{{0, 1000, 10}, 1000}, {{0, 1000, 20}, 1100}}), (Periods{10, 20}));
  EXPECT_EQ(chosen({{{0, 100, 20}, 100}, {{0, 100, 21}, 101}}), Periods{21});
  // The same stretch is 70% of each.
  EXPECT_EQ(chosen({{{0, 100, 10}, 100}, {{30, 130, 20}, 100}}), Periods{10});
  EXPECT_EQ(chosen({{{0, 100, 10}, 100}, {{31, 131, 20}, 100}}), (Periods{10, 20}));
  // Inside a much longer row, the score a symbol decides.
  EXPECT_EQ(chosen({{{0, 1000, 10}, 1000}, {{200, 600, 20}, 480}}), (Periods{10, 20}));
  EXPECT_EQ(chosen({{{0, 1000, 10}, 1000}, {{200, 600, 20}, 435}}), Periods{10});
}

TEST(Selection, FalsePeriods) {
  EXPECT_EQ(chosen({{{0, 1000, 42}, 1500}, {{100, 900, 30}, 800}}), Periods{42});
  EXPECT_EQ(chosen({{{0, 1000, 42}, 1500}, {{100, 900, 30}, 801}}), (Periods{42, 30}));
  EXPECT_EQ(chosen({{{0, 1000, 61}, 1500}, {{100, 900, 30}, 800}}), (Periods{61, 30}));
  EXPECT_EQ(chosen({{{0, 1000, 42}, 1500}, {{600, 1400, 30}, 800}}), (Periods{42, 30}));
}

TEST(Selection, BridgesAndChanceInsideAnArray) {
  EXPECT_EQ(chosen({{{0, 60, 7}, 100}, {{140, 200, 9}, 100}, {{0, 200, 50}, 200}}),
            (Periods{7, 9}));
  EXPECT_EQ(chosen({{{0, 60, 7}, 100}, {{140, 200, 9}, 100}, {{0, 200, 50}, 201}}),
            (Periods{7, 50, 9}));
  EXPECT_EQ(chosen({{{0, 1000, 42}, 1000}, {{100, 163, 18}, 70}}), Periods{42});
  EXPECT_EQ(chosen({{{0, 1000, 42}, 1000}, {{100, 163, 18}, 100}}), (Periods{42, 18}));
}

TEST(Selection, ARowGetsASecondChanceIfWhatItLostToGoes) {
  EXPECT_EQ(chosen({{{0, 100, 10}, 100}, {{25, 125, 20}, 100}, {{50, 150, 30}, 100}}),
            (Periods{10, 30}));
}

TEST(RightUnit, APlantTelomereIsNoRepeatOfSixBases) {
  const std::string telomere = repeated("TTTAGGG", 210);
  RepeatOptions options = RepeatOptions::approximate();
  options.motifs = {{'T', 'T', 'A', 'G', 'G', 'G'}};
  EXPECT_EQ(runs_in(telomere, options), Runs{});
  options = RepeatOptions::approximate();
  options.filter.max_period = 6;
  EXPECT_EQ(runs_in(telomere, options), Runs{});
  // A true array of six beside it keeps its own row.
  EXPECT_EQ(runs_in(repeated("TTAGGG", 48) + repeated("TTTAGGG", 700), options),
            (Runs{{0, 50, 6}}));
}

TEST(RightUnit, CompoundRepeats) {
  EXPECT_EQ(runs_in(repeated("CAG", 60) + "CAACAGCCGCCA" + repeated("CCG", 27)),
            (Runs{{0, 67, 3}, {67, 99, 3}}));
  EXPECT_EQ(runs_in(repeated(repeated("CCTGAAC", 28) + "CTGAAC", 272) + repeated("TGAAC", 60)),
            (Runs{{0, 272, 7}, {266, 332, 5}}));
  EXPECT_EQ(runs_in("AAAAAAAAAAAAAAATAAAATTTAAATTAAAATTAAAATTAAAATTTAAATTAAAATTAAAATTAAATTTAAAA",
                    RepeatOptions::approximate({.min_score = 26})),
            (Runs{{0, 15, 1}, {11, 74, 6}}));
}

TEST(Promises, HoldOnCompoundAndNestedRepeats) {
  Random random(61);
  const std::vector<Scoring> scorings{{},
                                      {2, 3, 5, 40},
                                      {2, 7, 7, 26},
                                      {1, 1, 2, 25},
                                      {2, 7, Scoring::kForbidden, 30},
                                      {2, Scoring::kForbidden, 5, 30},
                                      {2, Scoring::kForbidden, Scoring::kForbidden, 26}};
  std::size_t under_filters = 0;
  std::size_t only_under_filters = 0;
  for (std::size_t round = 0; round < 280; ++round) {
    const std::string text = compound_repeats(random, 100 + random() % 500);
    RepeatOptions options = RepeatOptions::approximate(scorings[round % scorings.size()]);
    options.circular = round % 5 == 4;
    const Found rows = repeats_of(text, options);
    const auto runs =
        options.circular ? circular_runs_by_definition(text) : runs_by_definition(text);
    ASSERT_EQ(broken_promise(text, options, rows, runs), std::nullopt) << round << ' ' << text;
    ASSERT_EQ(options.circular ? std::nullopt : badly_chosen(rows), std::nullopt)
        << round << ' ' << text;
    ASSERT_EQ(round % 4 == 0 ? lost_microsatellite(text, options, rows) : std::nullopt,
              std::nullopt)
        << round << ' ' << text;

    options.filter.max_period = 1 + random() % 12;
    if (round % 3 == 0) options.filter.min_copies_by_period = {{2, 6}, {3, 4}, {7, 3}};
    const Found filtered = repeats_of(text, options);
    under_filters += filtered.size();
    for (const FoundRepeat& row : filtered) {
      if (row.matches < row.columns && std::ranges::count(rows, row) == 0) ++only_under_filters;
    }
    ASSERT_EQ(broken_promise(text, options, filtered, round % 3 == 0 ? Runs() : runs), std::nullopt)
        << round << ' ' << text;
  }
  EXPECT_GT(under_filters, 400);
  EXPECT_LE(200 * only_under_filters, under_filters);
}

TEST(Promises, TheCheckNoticesABadChoice) {
  const auto row = [](lyndon::Run run, std::int64_t score) {
    return FoundRepeat{run, "", score, 1, 2};
  };
  EXPECT_NE(badly_chosen({row({0, 100, 6}, 100), row({0, 100, 7}, 150)}), std::nullopt);
  EXPECT_NE(badly_chosen({row({0, 100, 10}, 100), row({0, 100, 20}, 109)}), std::nullopt);
  EXPECT_NE(badly_chosen({row({0, 40, 3}, 60), row({0, 100, 21}, 120), row({60, 100, 3}, 60)}),
            std::nullopt);
}

TEST(Forbidden, EditsEndARow) {
  const std::string left = repeated("GATTACAGC", 900);
  const std::string with_mismatch = left + 'C' + left.substr(1);
  const std::string with_gap = left + left.substr(1);
  const auto count = [](const std::string& text, int mismatch, int gap) {
    return std::ranges::count(runs_in(text, RepeatOptions::approximate({2, mismatch, gap})), 9,
                              &lyndon::Run::period);
  };
  EXPECT_EQ(count(with_mismatch, 7, Scoring::kForbidden), 1);
  EXPECT_EQ(count(with_gap, 7, Scoring::kForbidden), 2);
  EXPECT_EQ(count(with_gap, Scoring::kForbidden, 7), 1);
  EXPECT_EQ(count(with_mismatch, Scoring::kForbidden, Scoring::kForbidden), 2);
}

TEST(Sensitive, FindsAnOldArrayOfALongPeriodFromCppAndC) {
  Random random(62);
  const std::string text = mutated(random, repeated(random_unit(random, 45'000), 140'000), 200);
  std::vector<std::size_t> periods;
  search_repeats(
      text,
      [&](const Repeat& repeat, std::optional<MotifMatch> /*unit*/) {
        periods.push_back(repeat.run.period);
      },
      RepeatOptions::sensitive(), SearchOptions::sensitive());
  ASSERT_EQ(periods.size(), 1);
  EXPECT_NEAR(static_cast<double>(periods[0]), 45'000, 900);

  lyndon_scoring scoring;
  lyndon_repeat_options options;
  lyndon_search_options search;
  ASSERT_EQ(lyndon_sensitive_options(&scoring, &options, &search), LYNDON_OK);
  const lyndon_text bases{text.data(), text.size(), 0, 0, nullptr, 0, 0};
  const auto keep = [](const lyndon_search_result* row, void* all) {
    static_cast<Periods*>(all)->push_back(row->repeat.period);
    return 0;
  };
  EXPECT_EQ(lyndon_search_repeats(&bases, &options, &search, 1, keep, &periods), LYNDON_OK);
  EXPECT_EQ(periods, Periods(2, periods[0]));
  EXPECT_EQ(lyndon_sensitive_options(nullptr, &options, &search), LYNDON_INVALID_ARGUMENT);
}

TEST(Realign, GivesTheBestScoreByTheDefinition) {
  Random random(63);
  const RepeatOptions options = RepeatOptions::approximate();
  for (int round = 0; round < 100; ++round) {
    const std::string unit = random_unit(random, 1 + random() % 20);
    const std::string text = mutated(random, repeated(unit, 400), 100);
    const Realignment best = realign(text, {{0, text.size(), unit.size()}, {unit}}, options);
    EXPECT_EQ(best.score, score_by_definition(text, unit, options));
    const auto deletions =
        std::ranges::count(best.differences, Difference::deletion, &Difference::kind);
    EXPECT_EQ(best.score, 2 * (std::ssize(text) + deletions) - 9 * std::ssize(best.differences));
  }
  EXPECT_THROW(realign("ACAC", {{0, 5, 2}, {"AC"}}, options), std::invalid_argument);
}

}  // namespace
}  // namespace lyndon::testing
