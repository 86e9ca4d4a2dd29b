// SearchOptions::align, against a plain alignment of what is left of the text to every unit.
#include <algorithm>

#include "tests/support/fixtures.hpp"
#include "tests/support/local_alignment.hpp"
#include "tests/support/repeats.hpp"

namespace lyndon::testing {
namespace {

struct Aligned {
  FoundRepeat row;
  std::size_t unit;
  bool is_reversed;

  friend bool operator==(const Aligned&, const Aligned&) = default;
};

RepeatOptions unfiltered(const Scoring& scoring = {}) {
  return {.filter = {.min_copies = 0}, .scoring = scoring};
}

std::vector<Aligned> aligned(std::string_view text, const std::vector<std::string>& units,
                             const RepeatOptions& options, unsigned threads = 1) {
  std::vector<Aligned> rows;
  const auto keep = [&](const Repeat& repeat, std::optional<MotifMatch> match) {
    const auto& [unit, score, matches, columns] = repeat.alignment;
    rows.push_back({{repeat.run,
                     {static_cast<const char*>(unit.data()), unit.size()},
                     score,
                     matches,
                     columns},
                    match->motif,
                    match->is_reversed});
  };
  search_repeats(exact_bytes(text), keep, options, {.align = units}, threads);
  return rows;
}

std::string other_strand(const std::string& unit) {
  std::string other(unit.rbegin(), unit.rend());
  for (char& base : other) base = "TGCAAYRMKSWN"[std::string_view("ACGTURYKMSWN").find(base)];
  return other;
}

// Whether each row is the best alignment in the gap that the better rows leave it, and no gap
// between the rows holds an alignment that reaches the least score.
::testing::AssertionResult are_best_first(const std::string& text,
                                          const std::vector<std::string>& units,
                                          const RepeatOptions& options, std::vector<Aligned> rows,
                                          bool of_bases) {
  const std::size_t n = text.size();
  const std::string turns = options.circular ? text + text + text : text;
  const auto best_in = [&](Interval gap) {
    std::int64_t best = 0;
    for (const std::string& unit : units) {
      for (const std::string& strand : {unit, of_bases ? other_strand(unit) : unit}) {
        for (const Locus& locus :
             best_by_end(turns.substr(gap.start, gap.size()), strand, options, of_bases)) {
          best = std::max(best, locus.score);
        }
      }
    }
    return best;
  };
  std::ranges::stable_sort(rows, std::greater(), [](const Aligned& one) {
    return std::pair(one.row.score, ~(2 * one.unit + (one.is_reversed ? 1 : 0)));
  });
  std::vector<Interval> gaps{{0, n}};
  if (options.circular && !rows.empty()) {
    gaps[0] = {rows[0].row.run.start, rows[0].row.run.start + n};
  }
  for (std::size_t k = 0; options.circular && k < n; k += 7) {
    if (best_in({k, k + n}) > (rows.empty() ? options.scoring->min_score - 1 : rows[0].row.score)) {
      return ::testing::AssertionFailure() << "a turn from " << k << " is better";
    }
  }
  const std::size_t origin = gaps[0].start;
  for (const auto& [row, unit, is_reversed] : rows) {
    const std::size_t start = row.run.start + (row.run.start < origin ? n : 0);
    const std::size_t end = start + row.run.size();
    const auto gap = std::ranges::find_if(
        gaps, [&](Interval one) { return one.start <= start && end <= one.end; });
    const std::string strand = is_reversed ? other_strand(units[unit]) : units[unit];
    const Locus own =
        best_by_end(turns.substr(start, end - start), strand, options, of_bases).back();
    if (gap == gaps.end() || best_in(*gap) != row.score || own.score != row.score ||
        own.stretch.start != 0 || row.run.period != strand.size()) {
      return ::testing::AssertionFailure()
             << row.run << " with " << row.score << " is not the best; it scores " << own.score
             << " from " << own.stretch.start << ", and the best "
             << (gap == gaps.end() ? 0 : best_in(*gap));
    }
    gaps.push_back({end, std::exchange(gap->end, start)});
  }
  for (const Interval gap : gaps) {
    if (best_in(gap) >= options.scoring->min_score) {
      return ::testing::AssertionFailure() << "a row is missing from " << gap.start;
    }
  }
  return ::testing::AssertionSuccess();
}

class GivenUnitsOnTarget : public EachTarget {};
LYNDON_ON_EACH_TARGET(GivenUnitsOnTarget);

TEST_P(GivenUnitsOnTarget, RowsAreTheBestAlignmentsInTurn) {
  Random random(71);
  for (int round = 0; round < 120; ++round) {
    const auto score = [&](unsigned most) { return static_cast<int>(1 + random() % most); };
    const int match = score(round % 10 == 0 ? 100 : 3);
    RepeatOptions options =
        unfiltered({match, std::min(100, match + score(7)), std::min(100, match + score(7)),
                    match * score(round % 4 == 0 ? 200 : 30)});
    options.circular = round % 5 == 1;
    if (round % 7 == 0) options.filter.exclude = {'G'};
    std::vector<std::string> units(1 + random() % 3);
    for (std::string& unit : units) {
      unit = random_string(random, 1 + random() % (round % 3 == 0 ? 40 : 7), "ACGT");
    }
    std::string text = random_string(random, options.circular ? 80 : 0, "ACGT");
    while (text.size() < (options.circular ? 150 : 1500)) {
      const std::string& unit = units[random() % units.size()];
      text += mutated(random,
                      repeated(random() % 2 == 0 ? unit : other_strand(unit),
                               random() % (options.circular ? 70 : 300)),
                      static_cast<unsigned>(random() % 200));
      text += random_string(random, random() % 100, "ACGTACGTN");
    }
    if (options.circular) text = text.substr(100, 150) + text.substr(0, 100);
    if (round % 4 == 2) units[0].back() = "RYKMSWNU"[random() % 8];
    if (round % 6 == 3) std::ranges::replace(text, 'T', 'U');
    const bool of_bases = round % 8 != 5;
    if (!of_bases) text[0] = 'E';
    ASSERT_TRUE(are_best_first(text, units, options, aligned(text, units, options), of_bases))
        << round;
  }
}

TEST(GivenUnits, ARowHasItsUnitStrandAndCounts) {
  EXPECT_TRUE(
      aligned("GGCCCUAACCCUAACCCGAACCCUAACCCUAACCCUAAGG", {"CAG", "TTAGGG"}, unfiltered()) ==
      (std::vector<Aligned>{{{{2, 38, 6}, "CCCTAA", 63, 35, 36}, 1, true}}));
  const std::string text =
      repeated("AAGGG", 30) + "AAGG" + repeated("AAAGG", 30) + "TC" + repeated("AAAGG", 30);
  EXPECT_TRUE(aligned("T" + text.substr(2), {"AARGG"}, unfiltered()) ==
              (std::vector<Aligned>{{{{1, 95, 5}, "RGGAA", 92 * 2 - 3 * 7, 92, 95}, 0, false}}));
}

TEST(GivenUnits, LowerCaseMatchesOnlyLowerCase) {
  const std::string text = repeated("cag", 60) + repeated("CTG", 90);
  EXPECT_EQ(aligned(text, {"cng"}, unfiltered()).at(0).row.run, (lyndon::Run{0, 60, 3}));
  EXPECT_EQ(aligned(text, {"CAG"}, unfiltered()).at(0).row.run, (lyndon::Run{60, 150, 3}));
}

TEST(GivenUnits, AnArrayBridgesALongInsertionAcrossThePartsOfThreads) {
  Random random(72);
  const std::string unit = random_unit(random, 23);
  const std::size_t start = (1 << 20) - 6000;
  const std::string text = random_string(random, start, "ACGT") + "N" + repeated(unit, 5000) +
                           random_string(random, 2000, "ACGT") + repeated(unit, 5000) + "N";
  const std::vector<Aligned> rows = aligned(text, {unit}, unfiltered(), 3);
  ASSERT_EQ(rows.size(), 1);
  EXPECT_NEAR(static_cast<double>(rows[0].row.run.size()), 12'000, 20);
  EXPECT_EQ(
      rows[0].row.score,
      std::ranges::max(best_by_end(text.substr(start - 100), unit, unfiltered()), {}, &Locus::score)
          .score);
}

TEST(GivenUnits, RefusesAnEmptyUnitAndExactRuns) {
  EXPECT_THROW(aligned("ACGT", {"A", ""}, unfiltered()), std::invalid_argument);
  EXPECT_THROW(aligned("ACGT", {"A"}, {}), std::invalid_argument);
}

}  // namespace
}  // namespace lyndon::testing
