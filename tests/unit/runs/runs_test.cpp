#include "lib/runs/finder.hpp"
#include "lib/runs/sampling.hpp"
#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

using Runs = std::vector<lyndon::Run>;

Runs runs_of(Text text, const RunFilter& filter = {}, unsigned threads = 1) {
  Runs found;
  const auto keep = [&](const Run& run) { found.push_back(run); };
  find_runs(text, keep, filter, threads);
  return found;
}

Runs of_small_blocks(Text symbols, const RunFilter& filter = {}) {
  Team team(1);
  const runs::Finder finder(symbols, filter, team, 512);
  Runs all;
  Runs block;
  for (std::size_t k = 0; k < finder.block_count(); ++k) {
    finder.find(k, block);
    all.insert(all.end(), block.begin(), block.end());
  }
  return all;
}

Runs in_small_blocks(const std::string& text, const RunFilter& filter = {}) {
  return of_small_blocks(exact_bytes(text), filter);
}

class RunsOnTarget : public EachTarget {};
LYNDON_ON_EACH_TARGET(RunsOnTarget);

TEST_P(RunsOnTarget, NestedRepeats) {
  for (const std::string& text : hard_strings(120, 2000)) {
    ASSERT_EQ(in_small_blocks(text), runs_by_definition(text)) << text;
  }
}

TEST_P(RunsOnTarget, EveryWidth) {
  for (const std::string& text : hard_strings(16, 1300)) {
    const Runs expected = runs_by_definition(text);
    for_each_width(text, [&](Text symbols) {
      EXPECT_EQ(of_small_blocks(symbols), expected) << symbols.width() << " bytes: " << text;
    });
  }
}

TEST_P(RunsOnTarget, AtEitherEndAndAcrossBoundaries) {
  Random random(11);
  for (std::size_t period = 1; period < 300; period += period < 70 ? 1 : 37) {
    const std::string run =
        repeated(random_string(random, period, "bcd"), 2 * period + random() % 200);
    const std::string before =
        random_string(random, 512 - random() % std::min<std::size_t>(run.size(), 512), "abcde");
    for (const std::string& text : {run, run + 'a', run + 'e', before + run, before + run + 'a',
                                    before + run + 'e' + before}) {
      ASSERT_EQ(in_small_blocks(text), runs_by_definition(text)) << text;
    }
  }
}

TEST_P(RunsOnTarget, AcrossTiles) {
  Random random(12);
  for (const std::size_t size : {4095U, 4096U, 4097U, 4170U, 8300U}) {
    const std::string text = nested_repeats(random, size, "ab");
    ASSERT_EQ(runs_of(exact_bytes(text)), runs_by_definition(text)) << text;
  }
}

TEST(Runs, EveryShortString) {
  const auto check = [](const std::string& text) {
    if (::testing::Test::HasFailure()) return;
    const Runs expected = runs_by_definition(text);
    EXPECT_EQ(runs_of(text), expected) << text;
    EXPECT_EQ(runs_of(widened(text)), expected) << text;
    EXPECT_EQ(reference_runs(text), expected) << text;
  };
  for_each_string(2, 15, check);
  for_each_string(3, 9, check);
}

// Blown up, the short strings reach both searches for long periods.
TEST(Runs, EveryShortStringOfLongWords) {
  const Words words{"abcdefghijklmnopqrstuvwxyz0123456", "abcdefghijklmnopq_rstuvwxyz0123456"};
  for_each_string(2, 9, [&](const std::string& pattern) {
    std::string text;
    for (const char letter : pattern) text += words[letter == 'a' ? 0 : 1];
    if (!::testing::Test::HasFailure()) {
      EXPECT_EQ(runs_of(text), runs_by_definition(text)) << pattern;
      text.insert(0, runs::kSampledText, '-');
      EXPECT_EQ(runs_of(text), runs_by_definition(text)) << pattern;
    }
  });
}

TEST(Runs, WideSymbolsAndTheCheckersMethod) {
  for (const std::string& text : hard_strings(150, 1000)) {
    const Runs expected = runs_by_definition(text);
    ASSERT_EQ(runs_of(widened(text)), expected) << text;
    ASSERT_EQ(reference_runs(text), expected) << text;
  }
}

TEST(Runs, LongTextOnSeveralThreads) {
  Random random(13);
  const std::string text = nested_repeats(random, 600'000, "ACGT");
  const Runs expected = reference_runs(text, {}, 3);
  EXPECT_TRUE(runs_of(text) == expected);
  EXPECT_TRUE(runs_of(text, {}, 5) == expected);
}

TEST(Runs, AFilteredResultIsTheFullOneFilteredAfterwards) {
  Random random(14);
  for (std::size_t round = 0; round < 300; ++round) {
    const std::string text = nested_repeats(random, 1500, "AACCGGTTN");
    const auto sometimes = [&](std::size_t value, std::size_t otherwise) {
      return random() % 3 == 0 ? value : otherwise;
    };
    const std::size_t tenths = sometimes(20 + random() % 40, 20);
    RunFilter filter{.min_period = sometimes(random() % 40, 1),
                     .max_period = sometimes(random() % 80, SIZE_MAX),
                     .min_length = sometimes(random() % 100, 0),
                     .min_copies = static_cast<double>(tenths) / 10};
    std::map<std::size_t, std::size_t> listed;
    for (std::size_t k = sometimes(12, 0); k > 0; --k) {
      listed[1 + random() % (4 * k)] = random() % 7;
    }
    for (const auto& [period, copies] : listed) {
      filter.min_copies_by_period[period] = static_cast<double>(copies);
    }
    const std::string excluded = std::string("NG").substr(0, random() % 3);
    filter.exclude.assign(excluded.begin(), excluded.end());

    Runs expected = runs_by_definition(text);
    std::erase_if(expected, [&](const lyndon::Run& run) {
      return run.period < filter.min_period || run.period > filter.max_period ||
             run.size() < filter.min_length || 10 * run.size() < tenths * run.period ||
             (!listed.empty() &&
              (!listed.contains(run.period) || run.size() < listed[run.period] * run.period)) ||
             text.find_first_of(excluded, run.start) < run.end;
    });
    ASSERT_EQ(in_small_blocks(text, filter), expected) << round;
    ASSERT_EQ(runs_of(std::vector<int>(text.begin(), text.end()), filter), expected) << round;
    ASSERT_EQ(reference_runs(text, filter), expected) << round;
  }
}

TEST(Runs, AnExcludedSymbolFarInsideALongUnit) {
  Random random(15);
  for (const std::size_t place : {0U, 511U, 512U, 1100U, 1499U}) {
    std::string unit = random_string(random, 1500, "ACGT");
    const RunFilter filter{.min_period = 100, .exclude = {'N'}};
    EXPECT_EQ(in_small_blocks(unit + unit + 'N', filter), (Runs{{0, 3000, 1500}}));
    unit[place] = 'N';
    EXPECT_EQ(in_small_blocks(unit + unit, filter), Runs{});
  }
}

}  // namespace
}  // namespace lyndon::testing
