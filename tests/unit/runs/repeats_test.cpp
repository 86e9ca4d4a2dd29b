// Exact repeats with the annotators' options: circles, motifs, the outermost.
#include "tests/support/repeats.hpp"

#include <algorithm>

#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

using RunList = std::vector<lyndon::Run>;

RunList exact_repeats(Text text, const RepeatOptions& options, unsigned threads = 1) {
  RunList found;
  const auto keep = [&](const Repeat& repeat) { found.push_back(repeat.run); };
  find_repeats(text, keep, options, threads);
  return found;
}

RunList checkers_repeats(Text text, const RepeatOptions& options) {
  Team team(1);
  return reference_repeats(text, options, team);
}

// On a circle of `turn` symbols, a run also stands one turn further on.
RunList outermost_by_definition(const RunList& runs, std::size_t turn) {
  RunList kept;
  std::copy_if(runs.begin(), runs.end(), std::back_inserter(kept), [&](const lyndon::Run& run) {
    return std::none_of(runs.begin(), runs.end(), [&](const lyndon::Run& other) {
      return other != run && ((other.start <= run.start && run.end <= other.end) ||
                              (turn > 0 && (run.end + turn <= other.end ||
                                            (other.start == 0 && other.end == turn))));
    });
  });
  return kept;
}

std::string other_strand_of(const std::string& bases) {
  std::string other(bases.rbegin(), bases.rend());
  for (char& base : other) base = "TGCA"[std::string_view("ACGT").find(base)];
  return other;
}

TEST(Repeats, EveryShortCircle) {
  const auto check = [](const std::string& text) {
    if (::testing::Test::HasFailure()) return;
    const RunList expected = circular_runs_by_definition(text);
    EXPECT_EQ(exact_repeats(text, {.circular = true}), expected) << text;
    EXPECT_EQ(exact_repeats(widened(text), {.circular = true}), expected) << text;
    EXPECT_EQ(checkers_repeats(text, {.circular = true}), expected) << text;
    const RepeatOptions outer{.outermost = true, .circular = true};
    EXPECT_EQ(exact_repeats(text, outer), outermost_by_definition(expected, text.size())) << text;
    EXPECT_EQ(checkers_repeats(text, outer), outermost_by_definition(expected, text.size()))
        << text;
  };
  for_each_string(2, 12, check);
  for_each_string(3, 7, check);
}

TEST(Repeats, AllOptionsTogether) {
  Random random(41);
  for (int round = 0; round < 400; ++round) {
    std::string text = nested_repeats(random, 1 + random() % 400, "ACGT");
    if (round % 8 == 0) text += text;
    RepeatOptions options{.filter = {.min_length = random() % 3 * (random() % 40)},
                          .outermost = random() % 2 == 0,
                          .circular = random() % 2 == 0};
    if (random() % 5 == 0) options.filter.exclude = {'G'};
    Words motifs;
    for (std::size_t k = random() % 2 * 6; k > 0; --k) {
      motifs.push_back(text.substr(random() % text.size(), 1 + random() % 5));
      if (k % 2 == 0) motifs.back() = other_strand_of(motifs.back());
      options.motifs.emplace_back(motifs.back().begin(), motifs.back().end());
    }

    RunList expected =
        options.circular ? circular_runs_by_definition(text) : runs_by_definition(text);
    std::erase_if(expected, [&](const lyndon::Run& run) {
      const std::string unit = (text + text).substr(run.start, run.period);
      const auto fits = [&](const std::string& motif) {
        return motif.size() == unit.size() &&
               ((unit + unit).find(motif) != std::string::npos ||
                other_strand_of(unit + unit).find(motif) != std::string::npos);
      };
      return run.size() < options.filter.min_length ||
             (!options.filter.exclude.empty() && unit.find('G') != std::string::npos) ||
             (!motifs.empty() && std::none_of(motifs.begin(), motifs.end(), fits));
    });
    if (options.outermost) {
      expected = outermost_by_definition(expected, options.circular ? text.size() : 0);
    }
    ASSERT_EQ(exact_repeats(text, options), expected) << round << ' ' << text;
    ASSERT_EQ(checkers_repeats(text, options), expected) << round << ' ' << text;
  }
}

// One run spans a whole block, and another the origin.
TEST(Repeats, OutermostAcrossBlocks) {
  Random random(42);
  const std::string text = repeated("CCAAG", 300) + random_string(random, 60'000, "ACGT") +
                           repeated("AATTC", 90'000) + random_string(random, 70'000, "ACGT") +
                           repeated("CCAAG", 300);
  for (const bool circular : {false, true}) {
    for (const std::size_t min_length : {0U, 9U}) {
      const RepeatOptions options{
          .filter = {.min_length = min_length}, .outermost = true, .circular = circular};
      const RunList found = exact_repeats(text, options, 3);
      EXPECT_TRUE(found == checkers_repeats(text, options));
      const auto in_the_long_run = [](const lyndon::Run& run) {
        return run.start > 60'300 && run.end < 150'300;
      };
      EXPECT_EQ(std::count_if(found.begin(), found.end(), in_the_long_run), 0);
      EXPECT_EQ(found.back().end > text.size(), circular);
    }
  }
}

TEST(Repeats, OnlyNucleotidesHaveAnotherStrand) {
  const RepeatOptions options{.motifs = {{'T', 'G'}}};
  EXPECT_EQ(exact_repeats("ACACGTGT", options), (RunList{{0, 4, 2}, {4, 8, 2}}));
  EXPECT_EQ(exact_repeats("ACACGTGTLE", options), (RunList{{4, 8, 2}}));
  EXPECT_EQ(exact_repeats("UCACAC", {.motifs = {{'U', 'G'}}}), (RunList{{1, 6, 2}}));
  EXPECT_EQ(exact_repeats(std::vector{-5, 9, -5, 9, 7, 7}, {.motifs = {{9, -5}}}),
            (RunList{{0, 4, 2}}));
}

}  // namespace
}  // namespace lyndon::testing
