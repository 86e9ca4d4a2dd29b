#include <algorithm>
#include <array>

#include "lyndon/lyndon.h"
#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

template <class Symbols>
std::span<std::byte> room_of(Symbols& symbols) {
  return std::as_writable_bytes(std::span(symbols));
}

// In place, and with no slack around the symbols.
template <class Transform>
std::string turned_by(const Transform& transform, const std::string& text,
                      const BwtOptions& options = {}) {
  std::vector<std::uint8_t> symbols = exact_bytes(text);
  transform(symbols, room_of(symbols), options);
  return {symbols.begin(), symbols.end()};
}

std::string extended_of(const Words& words) {
  std::string joined;
  std::vector<std::size_t> ends;
  for (const std::string& word : words) ends.push_back((joined += word).size());
  extended_bwt(joined, ends, room_of(joined));
  return joined;
}

// The least rotation of each word's root, once for each copy; greatest first.
Words roots_of(const Words& words) {
  Words roots;
  for (const std::string& word : words) {
    const std::string twice = word + word;
    const std::size_t period = twice.find(word, 1);
    std::string least = word.substr(0, period);
    for (std::size_t i = 0; i < word.size(); ++i) least = std::min(least, twice.substr(i, period));
    roots.insert(roots.end(), word.size() / period, least);
  }
  std::sort(roots.rbegin(), roots.rend());
  return roots;
}

void check_both_ways(const std::string& text) {
  const std::string expected = bwt_by_definition(cfl_by_definition(text));
  ASSERT_EQ(turned_by(bwt, text), expected) << text;
  ASSERT_EQ(turned_by(inverse_bwt, expected), text);
  ASSERT_EQ(turned_by(bwt, turned_by(inverse_bwt, text)), text);
}

TEST(Bwt, EveryShortString) {
  for_each_string(2, 12, check_both_ways);
  for_each_string(3, 8, check_both_ways);
}

TEST(Bwt, NestedRepeats) {
  for (const std::string& text : hard_strings(120, 600)) check_both_ways(text);
}

TEST(Bwt, EveryWidthAndOrder) {
  for (const std::string& text : hard_strings(12, 300)) {
    const std::string expected = bwt_by_definition(cfl_by_definition(text));
    const auto check = [&](auto symbols, const auto& wanted) {
      const auto before = symbols;
      bwt(symbols, room_of(symbols));
      EXPECT_TRUE(symbols == wanted) << text;
      inverse_bwt(symbols, room_of(symbols));
      EXPECT_TRUE(symbols == before) << text;
    };
    check(spread_over<std::int8_t>(text, 8), spread_over<std::int8_t>(expected, 8));
    check(spread_over<std::uint16_t>(text, 13), spread_over<std::uint16_t>(expected, 13));
    check(spread_over<std::int32_t>(text, 32), spread_over<std::int32_t>(expected, 32));
    check(widened(text), widened(expected));
    EXPECT_EQ(turned_by(bwt, flipped(text), {Order::reverse()}), flipped(expected));
    EXPECT_EQ(turned_by(inverse_bwt, flipped(expected), {Order::reverse()}), flipped(text));
  }
}

// Long enough for its cycles to be cut into legs: one cycle, some, and many that are equal.
TEST(Bwt, LongTexts) {
  Random random(1);
  const std::string bases = random_string(random, 40'000, "ACGT");
  check_both_ways(std::string(30, 'A') + bases + 'T');
  check_both_ways(bases);
  check_both_ways(repeated("ACGTC", 20'000) + repeated("AAC", 3000) + "AAAA");
  for (const std::string& text : hard_strings(5, 70'000)) {
    EXPECT_TRUE(turned_by(inverse_bwt, turned_by(bwt, text)) == text);
    EXPECT_TRUE(turned_by(bwt, turned_by(inverse_bwt, text)) == text);
  }
}

// More cycles than one round of legs takes, of one step, two and more, and a long one among them.
TEST(Bwt, UndoesManyCycles) {
  Random random(4);
  Words words{random_string(random, 30'000, "ACGT")};
  while (words.size() < 40'000) words.push_back(random_string(random, 1 + random() % 9, "ACGT"));
  std::string roots;
  for (const std::string& root : roots_of(words)) roots += root;
  EXPECT_TRUE(turned_by(inverse_bwt, extended_of(words)) == roots);
}

TEST(Bwt, CollectionsWithEmptyEqualAndPeriodicWords) {
  Random random(2);
  for (std::size_t round = 0; round < 300; ++round) {
    Words words(random() % (round % 10 == 0 ? 200 : 8));
    for (std::size_t k = 0; k < words.size(); ++k) {
      const std::string root = random_string(random, 1 + random() % 7, alphabet(2 + round % 3));
      words[k] = k > 0 && random() % 4 == 0 ? words[random() % k]
                                            : repeated(root, root.size() * (random() % 4));
    }
    const std::string expected = bwt_by_definition(words);
    ASSERT_EQ(extended_of(words), expected) << ::testing::PrintToString(words);
    std::erase(words, "");
    ASSERT_EQ(cfl_by_definition(turned_by(inverse_bwt, expected)), roots_of(words));
  }
}

TEST(Bwt, ProgressRisesBetweenZeroAndOne) {
  Random random(3);
  const std::string text = random_string(random, 1'200'000, "ACGT");
  for (const auto transform : {bwt, inverse_bwt}) {
    std::vector<double> shares{0};
    turned_by(transform, text, {.on_progress = [&](double share) { shares.push_back(share); }});
    shares.push_back(1);
    EXPECT_GT(shares.size(), 3);
    EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
  }
}

TEST(Bwt, RefusesSizesThatDoNotFit) {
  std::string out = "abc";
  EXPECT_THROW(bwt("ab", room_of(out)), std::invalid_argument);
  EXPECT_THROW(inverse_bwt("abcd", room_of(out)), std::invalid_argument);
  for (const std::vector<std::size_t>& ends : {std::vector<std::size_t>{}, {2}, {4}, {2, 1, 3}}) {
    EXPECT_THROW(extended_bwt("abc", ends, room_of(out)), std::invalid_argument);
  }
}

TEST(Bwt, FromC) {
  std::string symbols = "banana";
  lyndon_text text{symbols.data(), symbols.size(), 0, 0, nullptr, 0, 0};
  EXPECT_EQ(lyndon_bwt(&text, symbols.data()), LYNDON_OK);
  EXPECT_EQ(symbols, "annbaa");
  EXPECT_EQ(lyndon_inverse_bwt(&text, symbols.data()), LYNDON_OK);
  EXPECT_EQ(symbols, "banana");
  const std::array<std::size_t, 2> ends{2, 6};
  EXPECT_EQ(lyndon_extended_bwt(&text, ends.data(), 2, symbols.data()), LYNDON_OK);
  EXPECT_EQ(symbols, bwt_by_definition({"ba", "nana"}));
  EXPECT_EQ(lyndon_bwt(&text, nullptr), LYNDON_INVALID_ARGUMENT);
}

}  // namespace
}  // namespace lyndon::testing
