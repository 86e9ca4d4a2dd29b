// One suite against the definition, for the default engine and each algorithm of the paper.
#include <algorithm>

#include "lib/core/bits.hpp"
#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

class EachAlgorithm : public ::testing::TestWithParam<AlgorithmInfo> {
 protected:
  static Array solve(Text text, const Order& order = {}) {
    return array_of(text, {.algorithm = GetParam().value, .order = order});
  }

  static void check_all_strings(int letters, std::size_t longest) {
    for_each_string(letters, longest, [&](const std::string& text) {
      if (HasFailure()) return;
      ASSERT_EQ(solve(exact_bytes(text)), array_by_definition(text)) << text;
    });
  }
};

INSTANTIATE_TEST_SUITE_P(All, EachAlgorithm,
                         ::testing::ValuesIn(algorithms().begin(), algorithms().end()),
                         [](const auto& test) {
                           std::string name(test.param.name);
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

TEST_P(EachAlgorithm, GivesThePapersExamples) {
  EXPECT_EQ(solve("abaababaab"), (Array{2, 1, 5, 2, 1, 2, 1, 3, 2, 1}));
  EXPECT_EQ(solve("aabaabbabbab"), (Array{12, 2, 1, 9, 3, 1, 1, 3, 1, 1, 2, 1}));
  EXPECT_EQ(solve(std::vector{3, 8, 7, 10, 2, 1, 4, 9, 6, 5}),
            (Array{4, 1, 2, 1, 1, 5, 4, 1, 1, 1}));
  // The paper prints 9 at position 5, but aababaabb is a Lyndon word.
  EXPECT_EQ(array_of("aaabaababaabb", {.algorithm = GetParam().value, .values = Values::end}),
            (Array{13, 13, 4, 4, 13, 7, 7, 9, 9, 13, 13, 12, 13}));
}

TEST_P(EachAlgorithm, EveryBinaryString) { check_all_strings(2, 16); }
TEST_P(EachAlgorithm, EveryTernaryString) { check_all_strings(3, 10); }

TEST_P(EachAlgorithm, NestedRepeatsInEveryWidthAndOrder) {
  for (const std::string& text : hard_strings(150, 1200)) {
    const Array expected = array_by_definition(text);
    ASSERT_EQ(solve(exact_bytes(text)), expected) << text;
    ASSERT_EQ(solve(widened(text)), expected) << text;
    ASSERT_EQ(solve(flipped(text), Order::reverse()), expected) << text;
    std::vector<std::uint64_t> wide(text.size());
    lyndon_array(text, wide, {.algorithm = GetParam().value});
    ASSERT_EQ(Array(wide.begin(), wide.end()), expected) << text;
  }
}

TEST_P(EachAlgorithm, MoreSymbolsThanAByteHolds) {
  Random random(5);
  std::vector<std::uint16_t> text(3000);
  for (auto& symbol : text) symbol = static_cast<std::uint16_t>(random() % 700);
  std::copy_n(text.begin(), 1000, text.begin() + 2000);
  const Array found = solve(text);
  for (auto i = text.begin(); i != text.end(); ++i) {
    auto j = i + 1;
    while (std::lexicographical_compare(i, text.end(), j, text.end())) ++j;
    ASSERT_EQ(found.begin()[i - text.begin()], j - i);
  }
}

TEST_P(EachAlgorithm, WarnsOnceIfAndOnlyIfItTurnsQuadratic) {
  const auto alarms = [](const std::string& text) {
    int count = 0;
    array_of(text, {.algorithm = GetParam().value, .on_quadratic = [&] { ++count; }});
    return count;
  };
  const Algorithm algorithm = GetParam().value;
  const bool quadratic = algorithm == Algorithm::maxlyn || algorithm == Algorithm::rduval ||
                         algorithm == Algorithm::npnsv;
  Random random(1);
  EXPECT_EQ(alarms(std::string(3000, 'N') + 'T'), quadratic ? 1 : 0);
  EXPECT_EQ(alarms(random_string(random, 200'000, "ACGT")), 0);
  EXPECT_EQ(alarms(random_string(random, 20'000, alphabet(256))), 0);
}

TEST(GeneralEngine, EveryShortString) {
  for (const auto& [letters, longest] : {std::pair{2, 15U}, {3, 9U}}) {
    for_each_string(letters, longest, [](const std::string& text) {
      if (!::testing::Test::HasFailure()) {
        EXPECT_EQ(array_of(widened(text)), array_by_definition(text)) << text;
      }
    });
  }
}

// A count holds up to 126 copies of a letter, and longer stretches take several.
TEST(Pnsv, StretchesAroundTheLargestCount) {
  const std::vector<std::size_t> counts{1, 125, 126, 127, 128, 129, 253, 254, 255, 256};
  for (const std::size_t first : counts) {
    for (const std::size_t second : counts) {
      for (const char* between : {"a", "c"}) {
        for (const char* ending : {"", "a", "c", "d"}) {
          const std::string text =
              std::string(first, 'b') + between + std::string(second, 'b') + ending;
          ASSERT_EQ(array_of(exact_bytes(text), {.algorithm = Algorithm::pnsv}),
                    array_by_definition(text))
              << text;
        }
      }
    }
  }
}

// Counted in steps, not timed. The printed algorithm takes some 10^9 on abac.
TEST(Pnsv, MatchesStayWithinNLogN) {
  std::vector<std::string> texts = hard_strings(40, 1 << 16);
  texts.push_back(families::worst(1 << 16, 7));
  for (const std::string& text : texts) {
    EXPECT_LE(watch_algorithm(text, {Algorithm::pnsv}).letters, text.size() * bits_of(text.size()))
        << text.substr(0, 100);
  }
}

}  // namespace
}  // namespace lyndon::testing
