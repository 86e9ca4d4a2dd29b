// The vector engine on every instruction set, with small blocks so that boundaries are many.
#include <numeric>

#include "tests/unit/array/engine_ways.hpp"

namespace lyndon::testing {
namespace {

constexpr std::size_t kSmallBlock = 512;

class Engine : public EachTarget {
 protected:
  template <class Index = std::uint32_t>
  static Array solve(const std::string& text, std::size_t block_size, unsigned threads = 1) {
    const auto bytes = exact_bytes(text);
    std::vector<Index> array(text.size());
    solve_both_ways(OrderedText(bytes), std::span(array), block_size, threads);
    return {array.begin(), array.end()};
  }
};

LYNDON_ON_EACH_TARGET(Engine);

// Alone, these would take the plain loop for tiny texts.
TEST_P(Engine, EveryShortStringJoined) {
  for (const auto& [letters, longest] : {std::pair{2, 16U}, {3, 10U}}) {
    std::string joined;
    Array expected;
    for_each_string(letters, longest, [&](const std::string& text) {
      const Array own = array_by_definition(text);
      joined += text + '$';
      expected.insert(expected.end(), own.begin(), own.end());
      expected.push_back(0);
    });
    Array found = solve(joined, engine::kBlockSize);
    for (std::size_t i = 0; i < joined.size(); ++i) found[i] = joined[i] == '$' ? 0 : found[i];
    EXPECT_TRUE(found == expected);
  }
}

TEST_P(Engine, EveryLengthAroundLanesAndBlocks) {
  Random random(2);
  for (std::size_t size = 0; size <= 2 * kSmallBlock + 70; ++size) {
    const std::string text =
        size % 2 == 0 ? nested_repeats(random, size, "ab") : random_string(random, size, "ACGT");
    ASSERT_EQ(solve(text, kSmallBlock), array_by_definition(text)) << text;
  }
}

TEST_P(Engine, PeriodicStretchesAcrossBoundaries) {
  Random random(3);
  for (const std::size_t period : {1U, 2U, 3U, 7U, 16U, 31U, 32U, 33U, 64U, 65U, 171U, 600U}) {
    for (int round = 0; round < 12; ++round) {
      const std::string unit = random_string(random, period, "bcd");
      std::string text = random_string(random, random() % 80, "abcde");
      for (int stretch = 0; stretch < 3; ++stretch) {
        // Each ends near a boundary of a word, a segment or a block, upward or downward.
        const std::size_t end = (text.size() / 64 + 2 + random() % 12) * 64 + random() % 5 - 2;
        text += repeated(unit, end - text.size());
        text += random_string(random, random() % 3, "abcde");
      }
      ASSERT_EQ(solve(text, kSmallBlock << round % 3), array_by_definition(text)) << text;
    }
  }
}

TEST_P(Engine, NestedRepeats) {
  unsigned round = 0;
  for (const std::string& text : hard_strings(200, 4000)) {
    const Array expected = array_by_definition(text);
    ASSERT_EQ(solve(text, kSmallBlock, 1 + ++round % 3), expected) << text;
    ASSERT_EQ(solve<std::uint64_t>(text, engine::kBlockSize), expected) << text;
  }
}

TEST_P(Engine, RisingStretches) {
  Random random(7);
  for (std::size_t round = 0; round < 400; ++round) {
    const std::string text = rising_stretches(random, 2000, alphabet(2 + round % 3 * (round % 13)));
    ASSERT_EQ(solve(text, kSmallBlock << round % 3), array_by_definition(text)) << text;
  }
}

// A fall is one node of the outline, and words to its left absorb it in part.
TEST_P(Engine, FallsAcrossBoundaries) {
  Random random(10);
  Team team(1);
  for (int round = 0; round < 60; ++round) {
    const std::string text = hills(random, 2500);
    ASSERT_EQ(solve(text, kSmallBlock), array_by_definition(text)) << round;
    Array found(text.size());
    engine::solve_pss(OrderedText(text), std::span(found), team, kSmallBlock);
    ASSERT_EQ(found, pss_by_definition(text)) << round;
    engine::solve_inverse(OrderedText(text, Order::reverse()), std::span(found), team, kSmallBlock);
    ASSERT_EQ(found, inverse_array_by_definition(text)) << round;
  }
}

TEST(Outline, HasTwoNodesForEachBlockOfAFallingText) {
  std::vector<std::uint32_t> text(10 * kSmallBlock);
  std::iota(text.rbegin(), text.rend(), 0U);
  Team team(1);
  EXPECT_EQ(engine::Outline(OrderedText(text), team, kSmallBlock).nodes().size(), 2 * 9U);
}

// Each stretch is compared with one that keeps its period for a little less, as long, or longer.
TEST_P(Engine, RepetitionsBeforeOthersOfTheirPeriod) {
  Random random(8);
  for (std::size_t round = 0; round < 200; ++round) {
    const std::string unit = 'a' + random_string(random, round % 5, round % 2 == 0 ? "b" : "bcde");
    std::string text;
    while (text.size() < 3000) {
      text += repeated(unit, 300 + random() % 12) + random_string(random, 1, "Acz");
    }
    ASSERT_EQ(solve(text, kSmallBlock << round % 4), array_by_definition(text)) << text;
  }
}

// Two far words that first differ within a key, within the keys after a tie, or past those.
TEST_P(Engine, MatchesAsLongAsAKey) {
  Random random(9);
  for (const std::string symbols : {"b", "bcd", "bcdefgh"}) {
    for (std::size_t shared = 10; shared < 180; ++shared) {
      const std::string word = 'a' + random_string(random, shared, symbols);
      std::string text;
      for (int copy = 0; copy < 12; ++copy) {
        text += word + random_string(random, 1, "ab") + std::string(33 + random() % 8, 'b');
      }
      ASSERT_EQ(solve(text, kSmallBlock), array_by_definition(text)) << text;
    }
  }
}

TEST_P(Engine, EveryWidthAndOrder) {
  for (const std::string& text : hard_strings(24, 1500)) {
    const Array expected = array_by_definition(text);
    const auto check = [&](Text symbols, const Order& order) {
      Array found(text.size());
      solve_both_ways(OrderedText(symbols, order), std::span(found), kSmallBlock);
      EXPECT_TRUE(found == expected) << symbols.width() << " bytes: " << text;
    };
    for_each_width(text, [&](Text symbols) { check(symbols, {}); });
    for_each_width(flipped(text), [&](Text symbols) { check(symbols, Order::reverse()); });
    check(exact_bytes(flipped(text)), Order::reverse());
  }
}

TEST_P(Engine, PreviousSmallerSuffixesAcrossBlocks) {
  Team team(2);
  for (const std::string& text : hard_strings(100, 2200)) {
    const auto bytes = exact_bytes(text);
    Array found(text.size());
    engine::solve_pss(OrderedText(bytes), std::span(found), team, kSmallBlock);
    ASSERT_EQ(found, pss_by_definition(text)) << text;
  }
}

TEST_P(Engine, EveryNumberOfBitPlanes) {
  Random random(4);
  for (std::size_t bits = 0; bits <= 8; ++bits) {
    for (const unsigned base : {0U, 255U}) {
      std::string text(1500, ' ');
      for (char& symbol : text) symbol = static_cast<char>(base ^ (random() % (1U << bits)));
      ASSERT_EQ(solve(text, kSmallBlock), array_by_definition(text)) << bits;
    }
  }
}

TEST_P(Engine, AllBytesRisingAndFalling) {
  std::string all = alphabet(256);
  std::sort(all.begin(), all.end(), [](auto a, auto b) { return (a & 255) < (b & 255); });
  for (const std::string& text : {repeated(all, 1300), repeated(flipped(all), 1300)}) {
    EXPECT_EQ(solve(text, kSmallBlock), array_by_definition(text));
  }
}

TEST_P(Engine, LengthsAroundFullBlocks) {
  Random random(6);
  for (const std::size_t size : {engine::kBlockSize - 1, engine::kBlockSize, engine::kBlockSize + 1,
                                 5 * engine::kBlockSize + 33}) {
    std::string text = random_string(random, size, "ACGT");
    text.replace(engine::kBlockSize - 700, 1500, repeated("GT", 1500));
    text.resize(size);
    EXPECT_TRUE(solve(text, engine::kBlockSize, 3) == array_by_definition(text)) << size;
  }
}

}  // namespace
}  // namespace lyndon::testing
