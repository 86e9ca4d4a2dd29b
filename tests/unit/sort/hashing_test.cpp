// Sorting with substrings that are named by hashing, and with the fall back to inducing.
#include "tests/support/fixtures.hpp"
#include "tests/support/sorting.hpp"

namespace lyndon::testing {
namespace {

// With one symbol for each hashed substring, hashing never gives up. With more, it gives up at some
// levels of the recursion and not at others.
void check_sorting(const std::string& text) {
  for (const std::size_t symbols_per_hashed : {1U, 5U, 16U}) {
    ASSERT_TRUE((sorts_rightly<std::uint8_t, std::uint32_t>(text, symbols_per_hashed))) << text;
  }
  ASSERT_TRUE((sorts_rightly<std::uint64_t, std::uint64_t>(text, 1))) << text;
}

TEST(Hashing, EveryShortString) {
  for_each_string(2, 12, check_sorting);
  for_each_string(3, 7, check_sorting);
}

TEST(Hashing, NestedRepeats) {
  for (const std::string& text : hard_strings(60, 600)) check_sorting(text);
}

TEST(Hashing, StretchesThatDifferOnlyAfterTheirFirstWord) {
  Random random(7);
  for (int round = 0; round < 40; ++round) {
    std::string text;
    while (text.size() < 500) {
      text += std::string(7 + random() % 3, 'a') + std::string(8 + random() % 2, 'b') +
              random_string(random, 2, "bcd");
    }
    check_sorting(text);
  }
}

TEST(Hashing, GivesUpWhenOneStretchTooManyDiffers) {
  // The substrings are ab, ac, ab, ac and ad.
  const std::vector<std::uint8_t> text = exact_bytes("zabacabacad");
  const std::span<const std::uint8_t> symbols(text);
  const circles::LmsPositions lms(symbols, circles::Shape::line);
  std::vector<std::uint32_t> table(text.size());
  EXPECT_EQ(circles::name_by_hashing(symbols, lms, table.data(), 2), std::nullopt);
  EXPECT_EQ(circles::name_by_hashing(symbols, lms, table.data(), 3), 3);
  EXPECT_EQ(Array(table.end() - 5, table.end()), (Array{0, 1, 0, 1, 2}));
}

}  // namespace
}  // namespace lyndon::testing
