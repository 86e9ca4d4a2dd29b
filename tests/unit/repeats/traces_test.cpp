// RepeatBlocks::trace: each trace is replayed, column by column, against the text and the unit.
#include <algorithm>

#include "tests/support/fixtures.hpp"
#include "tests/support/repeats.hpp"

namespace lyndon::testing {
namespace {

// Whether the trace is an alignment of the whole stretch, with the counts and score of `alignment`.
::testing::AssertionResult replays(std::string_view text, const lyndon::Run& run,
                                   const Alignment& alignment, const Trace& trace,
                                   const Scoring& scoring) {
  const std::string_view unit(static_cast<const char*>(alignment.unit.data()), run.period);
  auto next = trace.differences.begin();
  std::size_t faced = 0;
  std::size_t matches = 0;
  std::int64_t score = 0;
  for (std::size_t i = run.start; i < run.end;) {
    const bool equal = text[i] == unit[faced % run.period] && text[i] != 'N';
    if (next == trace.differences.end() || next->position() != i) {
      if (!equal) return ::testing::AssertionFailure() << "no match at " << i;
      ++i, ++faced, ++matches;
      score += scoring.match;
      continue;
    }
    const Difference::Kind kind = next++->kind();
    if (kind == Difference::mismatch && equal) {
      return ::testing::AssertionFailure() << "no mismatch at " << i;
    }
    i += kind == Difference::deletion ? 0 : 1;
    faced += kind == Difference::insertion ? 0 : 1;
    score -= kind == Difference::mismatch ? scoring.mismatch : scoring.gap;
  }
  if (next != trace.differences.end() || score != alignment.score || matches != alignment.matches ||
      matches + trace.differences.size() != alignment.columns) {
    return ::testing::AssertionFailure() << "the counts differ at " << run.start;
  }
  return ::testing::AssertionSuccess();
}

// Checks every repeat, and returns how many differences they have in all.
std::size_t check_traces(const std::string& text, RepeatOptions options, SearchOptions search) {
  options.filter.exclude = {'N'};
  Team team(2);
  const RepeatBlocks plain(text, options, search, team);
  search.keep_traces = true;
  const RepeatBlocks blocks(text, options, search, team);
  const std::string turns = text + text + text;
  std::size_t differences = 0;
  for (std::size_t block = 0; block < blocks.count(); ++block) {
    std::vector<lyndon::Run> runs;
    std::vector<lyndon::Run> plain_runs;
    std::vector<Alignment> alignments;
    plain.compute(block, plain_runs, alignments);
    blocks.compute(block, runs, alignments);
    EXPECT_EQ(runs, plain_runs);
    for (std::size_t k = 0; k < runs.size(); ++k) {
      const Trace trace = blocks.trace(runs[k]);
      EXPECT_TRUE(replays(turns, runs[k], alignments[k], trace, options.scoring.value()));
      differences += trace.differences.size();
    }
  }
  return differences;
}

// Damaged arrays of `unit` and of other units, some with long insertions.
std::string arrays(Random& random, const std::string& unit, std::size_t size) {
  std::string text;
  while (text.size() < size) {
    const std::string own = random() % 3 == 0 ? unit : random_unit(random, 1 + random() % 30);
    for (std::size_t piece = random() % 3; piece < 3; ++piece) {
      text += mutated(random, repeated(own, own.size() * 2 + random() % 400),
                      static_cast<unsigned>(random() % 150));
      text += random_string(random, random() % 40, "ACGTACGTN");
    }
  }
  return text;
}

TEST(Traces, ReplayToTheCountsOfTheirRepeats) {
  Random random(101);
  std::size_t differences = 0;
  for (int round = 0; round < 60; ++round) {
    const std::string unit = random_unit(random, 1 + random() % 90);
    std::string text = arrays(random, unit, 2500);
    if (round % 5 == 0) std::ranges::replace(text, 'A', 'E');  // no longer nucleotides
    const auto cost = [&] { return 3 + static_cast<int>(random() % 6); };
    RepeatOptions options = RepeatOptions::approximate({2, cost(), cost(), 30});
    options.circular = round % 4 == 0;
    differences += check_traces(text, options, {});
    differences += check_traces(text, options, {.align = {unit, "AC"}});
  }
  EXPECT_GT(differences, 10'000);
}

// At a low least score, two rows may have the same start and period.
TEST(Traces, ReplayWhereRowsCrowd) {
  Random random(103);
  const std::string text = random_string(random, 30'000, "AAAAATTTTTCG");
  EXPECT_GT(check_traces(text, RepeatOptions::approximate({2, 3, 5, 12}), {}), 1000);
}

// Over 256 * 256 symbols, the walk back goes three levels deep.
TEST(Traces, ReplayOnLongArrays) {
  Random random(102);
  for (const std::size_t period : {5U, 23U}) {
    const std::string unit = random_unit(random, period);
    const std::string text = mutated(random, repeated(unit, 70'000), 50);
    EXPECT_GT(check_traces(text, RepeatOptions::approximate(), {}), 2000);
    EXPECT_GT(check_traces(text, RepeatOptions::approximate(), {.align = {unit}}), 2000);
  }
}

TEST(Traces, KnowThePhaseOfAGivenUnitAndHaveToBeAskedFor) {
  const std::string text = repeated("GCA", 40);
  const RepeatOptions options = RepeatOptions::approximate();
  Team team(1);
  const RepeatBlocks given(text, options, {.align = {"CAG"}, .keep_traces = true}, team);
  EXPECT_EQ(given.trace({0, 40, 3}).first_phase, 2);
  EXPECT_THROW(static_cast<void>(given.trace({0, 39, 3})), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(RepeatBlocks(text, options, team).trace({0, 40, 3})),
               std::invalid_argument);
}

}  // namespace
}  // namespace lyndon::testing
