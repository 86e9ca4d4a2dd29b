// The inverse Lyndon array, with small blocks so that matches cross many boundaries.
#include "lib/array/engine/engine.hpp"
#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

class InverseArray : public EachTarget {
 protected:
  template <class Index = std::uint32_t>
  static Array solve(Text text, std::size_t block_size = 512) {
    std::vector<Index> array(text.size());
    Team team(1);
    engine::solve_inverse(OrderedText(text, Order::reverse()), std::span(array), team, block_size);
    return {array.begin(), array.end()};
  }
};

LYNDON_ON_EACH_TARGET(InverseArray);

TEST(InverseValues, AreTheLongestInverseLyndonWordsOfEveryShortString) {
  EXPECT_EQ(array_of("banana", {.values = Values::inverse}), (Array{2, 1, 4, 1, 2, 1}));
  for (const auto& [letters, longest] : {std::pair{2, 11U}, {3, 7U}}) {
    for_each_string(letters, longest, [](const std::string& text) {
      const Array expected = inverse_array_by_words(text);
      ASSERT_EQ(inverse_array_by_definition(text), expected) << text;
      ASSERT_EQ(array_of(exact_bytes(text), {.values = Values::inverse}), expected) << text;
    });
  }
}

TEST(InverseValues, ComeFromEveryAlgorithmInAnyOrder) {
  for (const std::string& text : hard_strings(8, 300)) {
    const Array expected = inverse_array_by_definition(text);
    for (const AlgorithmInfo& algorithm : algorithms()) {
      const ArrayOptions options{algorithm.value, Values::inverse, Order::reverse()};
      ASSERT_EQ(array_of(exact_bytes(flipped(text)), options), expected) << algorithm.name << text;
    }
  }
  const ArrayOptions listed{.values = Values::inverse, .order = Order::starting_with("TG")};
  EXPECT_EQ(array_of("GATTACAGAT", listed), inverse_array_by_words("bcaacdcbca"));
}

TEST_P(InverseArray, NestedRepeatsAndSlopes) {
  for (const std::string& hard : hard_strings(60, 2200)) {
    // Those shapes are made for the natural order, and the engine runs under the opposite one.
    const std::string text = flipped(hard);
    const Array expected = inverse_array_by_definition(text);
    ASSERT_EQ(solve(exact_bytes(text)), expected) << text;
    ASSERT_EQ(solve<std::uint64_t>(exact_bytes(text), 1024), expected) << text;
  }
}

TEST_P(InverseArray, EveryWidth) {
  for (const std::string& text : hard_strings(8, 700)) {
    const Array expected = inverse_array_by_definition(text);
    ASSERT_EQ(solve(spread_over<std::int16_t>(text, 11)), expected) << text;
    ASSERT_EQ(solve(spread_over<std::uint32_t>(text, 32)), expected) << text;
    ASSERT_EQ(solve(widened(text)), expected) << text;
  }
}

TEST_P(InverseArray, MatchesAroundTheWidthOfAVector) {
  Random random(21);
  for (std::size_t shared = 5; shared < 70; ++shared) {
    const std::string word = 'z' + random_string(random, shared, "bcd");
    std::string text;
    while (text.size() < 600) text += word + random_string(random, random() % 3, "abe");
    ASSERT_EQ(solve(exact_bytes(text)), inverse_array_by_definition(text)) << text;
  }
}

// In b^k a b^k c, each b of the first stretch shares the rest of that stretch with the second.
TEST_P(InverseArray, MatchesOverManyBlocks) {
  constexpr std::uint32_t kRun = 100'000;
  const std::string text = std::string(kRun, 'b') + 'a' + std::string(kRun, 'b') + 'c';
  Array expected;
  for (std::uint32_t i = 0; i < kRun; ++i) expected.push_back(2 * (kRun - i) + 1);
  expected.push_back(1);
  for (std::uint32_t i = 0; i < kRun; ++i) expected.push_back(kRun - i);
  expected.push_back(1);
  EXPECT_TRUE(solve(text) == expected);
}

}  // namespace
}  // namespace lyndon::testing
