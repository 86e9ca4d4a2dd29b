#include <algorithm>

#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

std::vector<Interval> intervals_of(Text text, const FactorOptions& options) {
  std::vector<Interval> factors;
  const auto keep = [&](Interval factor) { factors.push_back(factor); };
  factorize(text, keep, options);
  return factors;
}

// Also checks that the factors tile the text, and that the checker's own method agrees.
Words words_of(const std::string& text, const FactorOptions& options = {}) {
  const std::vector<Interval> factors = intervals_of(exact_bytes(text), options);
  EXPECT_EQ(reference_factors(text, options), factors) << text;
  if (!options.both_strands) {
    EXPECT_EQ(intervals_of(widened(text), options), factors) << text;
  }
  Words words;
  std::size_t end = 0;
  for (const Interval factor : factors) {
    EXPECT_EQ(factor.start, std::exchange(end, factor.end));
    words.push_back(text.substr(factor.start, factor.size()));
  }
  EXPECT_EQ(end, text.size());
  return words;
}

void on_short_and_hard_strings(const std::function<void(const std::string&)>& check) {
  const auto until_failure = [&](const std::string& text) {
    if (!::testing::Test::HasFailure()) check(text);
  };
  for_each_string(2, 13, until_failure);
  for_each_string(3, 8, until_failure);
  for (const std::string& text : hard_strings(200, 500)) until_failure(text);
}

class Duval : public EachTarget {};
LYNDON_ON_EACH_TARGET(Duval);

TEST_P(Duval, SkipsNoSmallerSuffix) {
  for (const std::string& text : hard_strings(400, 1500)) {
    ASSERT_EQ(words_of(text), cfl_by_definition(text));
  }
  // A streak of the first letter, of every length, at every offset in a vector.
  for (std::size_t streak = 1; streak < 40; streak += 3) {
    for (std::size_t gap = 1; gap < 120; ++gap) {
      for (const char after : {'a', 'c', 'd'}) {
        const std::string text = std::string(20, 'b') + std::string(gap, 'd') +
                                 std::string(streak, 'b') + after + std::string(gap % 70, 'd');
        ASSERT_EQ(words_of(text), cfl_by_definition(text));
      }
    }
  }
}

TEST(Factorize, Lyndon) {
  on_short_and_hard_strings(
      [](const std::string& text) { EXPECT_EQ(words_of(text), cfl_by_definition(text)); });
}

TEST(Factorize, Inverse) {
  const FactorOptions inverse{.kind = Factorization::icfl};
  EXPECT_EQ(words_of("dabdadacddbdc", inverse), (Words{"dab", "dadac", "ddbdc"}));
  EXPECT_EQ(words_of("AAABCAABCADCAABCA", inverse), (Words{"AAA", "B", "CAABCA", "DCAABCA"}));
  on_short_and_hard_strings([&](const std::string& text) {
    EXPECT_TRUE(is_canonical_inverse(words_of(text, inverse))) << text;
  });
}

TEST(Factorize, CombinedCutsOnlyTheLongFactors) {
  on_short_and_hard_strings([](const std::string& text) {
    const std::size_t split = text.size() % 5;
    const Words words = words_of(text, {.kind = Factorization::cfl_icfl, .split = split});
    auto next = words.begin();
    for (const std::string& factor : cfl_by_definition(text)) {
      Words parts;
      for (std::size_t size = 0; size < factor.size(); size += parts.back().size()) {
        parts.push_back(*next++);
      }
      EXPECT_TRUE(factor.size() > split ? is_canonical_inverse(parts) : parts == Words{factor});
    }
  });
}

TEST(Factorize, BothStrandsGiveMirroredLengths) {
  Random random(10);
  for (std::size_t round = 0; round < 900; ++round) {
    const std::string_view bases = round % 4 == 0 ? "ACGU" : "ACGTNRY";
    const std::string_view pairs = round % 4 == 0 ? "UGCA" : "TGCANYR";
    const std::string read = nested_repeats(random, random() % 200, bases);
    std::string other;
    for (const char base : read) other.insert(other.begin(), pairs[bases.find(base)]);
    const FactorOptions options{.kind = static_cast<Factorization>(round % 3),
                                .split = random() % 40,
                                .both_strands = true};
    const Words forward = words_of(read, options);
    const Words backward = words_of(other, options);
    ASSERT_TRUE(std::equal(forward.begin(), forward.end(), backward.rbegin(), backward.rend(),
                           [](const auto& a, const auto& b) { return a.size() == b.size(); }))
        << read;
  }
  // G ATT AC A, and TGTAATC is T GT AATC.
  EXPECT_EQ(words_of("GATTACA", {.both_strands = true}), (Words{"G", "ATT", "AC", "A"}));
  EXPECT_EQ(words_of("AACC", {.both_strands = true}), (Words{"AACC"}));
  EXPECT_EQ(words_of("AACA", {.both_strands = true}), (Words{"AAC", "A"}));
  EXPECT_EQ(words_of("ACAT", {.both_strands = true}), (Words{"ACAT"}));
  EXPECT_EQ(words_of("AAAA", {.kind = Factorization::icfl, .both_strands = true}), Words{"AAAA"});
  EXPECT_EQ(words_of("AGC", {.both_strands = true}), (Words{"AG", "C"}));
}

TEST(Rotation, IsTheFirstOfTheLeast) {
  on_short_and_hard_strings([](const std::string& text) {
    const std::string twice = text + text;
    std::size_t least = 0;
    for (std::size_t i = 1; i < text.size(); ++i) {
      if (twice.compare(i, text.size(), twice, least, text.size()) < 0) least = i;
    }
    EXPECT_EQ(least_rotation(text), least) << text;
    EXPECT_EQ(least_rotation(widened(flipped(text)), Order::reverse()), least) << text;
  });
}

TEST(Bracketing, IsTheStandardOne) {
  on_short_and_hard_strings([](const std::string& text) {
    if (text.size() > 200) return;
    Array opens(text.size());
    Array closes(text.size());
    standard_bracketing(text, opens, closes);
    std::string found;
    for (std::size_t i = 0; i < text.size(); ++i) {
      found += std::string(opens[i], '[') + text[i] + std::string(closes[i], ']');
    }
    std::string expected;
    for (const std::string& factor : cfl_by_definition(text)) {
      expected += bracketing_by_definition(factor);
    }
    EXPECT_EQ(found, expected);
  });
}

TEST(LyndonWords, AreThoseOfTheDefinitionInOrder) {
  std::vector<Words> expected(8);
  for_each_string(3, 7, [&](const std::string& text) {
    if (!text.empty() && is_lyndon_word(text)) expected[text.size()].push_back(text);
  });
  for (std::size_t length = 0; length < expected.size(); ++length) {
    Words found;
    for_each_lyndon_word(length, "abc", [&](std::string_view word) { found.emplace_back(word); });
    std::ranges::sort(expected[length]);
    EXPECT_EQ(found, expected[length]);
  }
  for (const char* alphabet : {"", "aba"}) {
    EXPECT_THROW(for_each_lyndon_word(2, alphabet, {}), std::invalid_argument);
  }
}

}  // namespace
}  // namespace lyndon::testing
