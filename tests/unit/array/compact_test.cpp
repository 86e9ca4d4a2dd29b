#include <algorithm>

#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

// `parents` count from 1.
::testing::AssertionResult answers(const CompactArray& array, const Array& lengths,
                                   const Array& parents) {
  if (array.size() != lengths.size()) return ::testing::AssertionFailure() << "size";
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    const std::size_t parent = parents[i] == 0 ? CompactArray::kNone : parents[i] - 1;
    if (array.length(i) != lengths[i] || array.nss(i) != i + lengths[i] || array.pss(i) != parent) {
      return ::testing::AssertionFailure() << "position " << i;
    }
  }
  return ::testing::AssertionSuccess();
}

::testing::AssertionResult answers_for(const CompactArray& array, const std::string& text) {
  return answers(array, array_by_definition(text), pss_by_definition(text));
}

TEST(Compact, EveryShortString) {
  for_each_string(3, 6, [](const std::string& text) {
    ASSERT_TRUE(answers_for(CompactArray(exact_bytes(text)), text)) << text;
  });
}

TEST(Compact, EverySizeAroundWordsAndLines) {
  Random random(31);
  for (std::size_t size = 0; size < 530; size += size % 32 == 2 ? 28 : 1) {
    for (const std::string& text : {random_string(random, size, "ab"), std::string(size, 'a'),
                                    std::string(size, 'a') + 'b'}) {
      ASSERT_TRUE(answers_for(CompactArray(text), text)) << text;
    }
  }
}

TEST(Compact, NestedRepeatsInAnyWidthAndOrder) {
  for (const std::string& text : hard_strings(40, 2500)) {
    ASSERT_TRUE(answers_for(CompactArray(widened(flipped(text)), Order::reverse()), text)) << text;
  }
}

TEST(Compact, SeveralBlocksOnSeveralThreads) {
  Random random(32);
  for (const std::size_t extra : {0U, 1U, 5000U}) {
    std::string text = random_string(random, 200'000, "ACGT");
    text.replace(65'000, 1200, repeated("AC", 1200));
    text.replace(130'500, 1200, repeated("N", 1200));
    text.resize(2 * 65'536 + extra);
    ASSERT_TRUE(answers_for(CompactArray(text, {}, 3), text)) << extra;
  }
}

TEST(Compact, FallsAcrossBlocks) {
  Random random(33);
  for (int round = 0; round < 6; ++round) {
    std::string text = random_string(random, 2 * 65'536 + 600, "\xfb\xfc\xfd\xfe");
    text.replace(65'000, 1000, hills(random, 1000));
    text.replace(130'500, 1000, hills(random, 1000));
    ASSERT_TRUE(answers_for(CompactArray(text), text)) << round;
  }
}

// In c^k a^k b^k the first k words stand alone, the next k nest, and the last k lie in one.
TEST(Compact, DeepAndWideNesting) {
  constexpr std::uint32_t kRun = 150'000;
  const std::string text = std::string(kRun, 'c') + std::string(kRun, 'a') + std::string(kRun, 'b');
  Array lengths(text.size(), 1);
  Array parents(text.size(), 2 * kRun);
  std::fill_n(parents.begin(), kRun + 1, 0);
  for (std::uint32_t i = kRun; i < 2 * kRun; ++i) {
    lengths[i] = 3 * kRun - i;
    if (i > kRun) parents[i] = i;
  }
  const CompactArray array(text, {}, 2);
  EXPECT_TRUE(answers(array, lengths, parents));
  EXPECT_GE(8 * array.bytes(), 2 * text.size());
  EXPECT_LE(8 * array.bytes(), 23 * text.size() / 10);
}

TEST(Compact, OutlivesItsTextAndRefusesOtherPositions) {
  CompactArray first(std::string("abaababaab"));
  const CompactArray array = std::move(first);
  EXPECT_EQ(array.length(2), 5U);
  EXPECT_THROW(static_cast<void>(array.length(10)), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(array.pss(SIZE_MAX)), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(CompactArray("").nss(0)), std::invalid_argument);
}

}  // namespace
}  // namespace lyndon::testing
