#include <algorithm>
#include <set>

#include "lib/verify/nesting.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/local_alignment.hpp"

namespace lyndon::testing {
namespace {

constexpr std::array kAllValues{Values::length,  Values::end, Values::nss, Values::pss,
                                Values::inverse, Values::sa,  Values::isa};

TEST(CheckArray, AcceptsRightArrays) {
  std::vector<std::string> texts = hard_strings(100, 1000);
  for_each_string(3, 7, [&](const std::string& text) { texts.push_back(text); });
  for (const std::string& text : texts) {
    for (const Values values : kAllValues) {
      const Array array = values_by_definition(text, values);
      ASSERT_FALSE(check_array(text, array, values)) << text;
      ASSERT_FALSE(check_array(widened(flipped(text)), array, values, Order::reverse())) << text;
      ASSERT_FALSE(values != Values::inverse && check_array_shape(array, values)) << text;
    }
  }
}

TEST(CheckArray, NamesEachChangedValue) {
  Random random(16);
  for (const Values values : kAllValues) {
    const std::string text = nested_repeats(random, 60, "abc");
    const Array right = values_by_definition(text, values);
    for (std::size_t i = 0; i < right.size(); ++i) {
      for (const std::uint32_t value : {right[i] + 1, right[i] - 1}) {
        Array wrong = right;
        wrong[i] = value;
        ASSERT_EQ(check_array(text, wrong, values), (Mismatch{i, value, right[i]})) << text;
      }
    }
  }
}

TEST(CheckArray, TakesOnlyOnePermutationForTheSuffixArray) {
  for_each_string(2, 5, [](const std::string& text) {
    for (const Values values : {Values::sa, Values::isa}) {
      const Array right = values_by_definition(text, values);
      Array other = right;
      for (std::next_permutation(other.begin(), other.end()); other != right;
           std::next_permutation(other.begin(), other.end())) {
        ASSERT_TRUE(check_array(text, other, values)) << text;
      }
    }
  });
  EXPECT_EQ(check_array_shape(Array{2, 3, 2}, Values::sa), 2U);
  EXPECT_EQ(check_array_shape(Array{2, 4, 1}, Values::isa), 1U);
  EXPECT_EQ(check_array_shape(Array{0, 1}, Values::sa), 0U);
  EXPECT_THROW(check_array_shape(Array{1}, Values::inverse), std::invalid_argument);
}

TEST(CheckArray, NamesAChangedValueInALongTextOnSeveralThreads) {
  Random random(17);
  const std::string text = random_string(random, 400'000, "ACGT");
  Array array = array_by_definition(text);
  Team team(3);
  EXPECT_FALSE(check_array_on(team, text, array));
  for (std::size_t round = 0; round < 14; ++round) {
    const std::size_t i = round < 7 ? round * 65'536 + round % 2 : random() % text.size();
    const std::uint32_t right = array[i];
    array[i] = round % 3 == 0 ? right + 1 : round % 3 == 1 ? right - 1 : right + 70'000;
    EXPECT_EQ(check_array_on(team, text, array), (Mismatch{i, array[i], right}));
    array[i] = right;
  }
}

TEST(LengthsNest, AgreesWithEveryPairOfWords) {
  Random random(18);
  std::array<std::size_t, 2> verdicts{};
  for (const std::string& text : hard_strings(200, 400)) {
    const Array right = array_by_definition(text);
    for (int round = 0; round < 10; ++round) {
      Array lengths = right;
      std::uint32_t& changed = lengths[random() % lengths.size()];
      changed =
          static_cast<std::uint32_t>(round % 2 == 0 ? changed + random() % 3 - 1 : random() % 300);
      bool nests = true;
      for (std::size_t i = 0; nests && i < lengths.size(); ++i) {
        const std::size_t end = i + lengths[i];
        nests = end > i && end <= lengths.size();
        for (std::size_t j = i + 1; nests && j < end; ++j) nests = j + lengths[j] <= end;
      }
      ASSERT_EQ(verify::lengths_nest({lengths.data(), lengths.size(), 0}), nests) << text;
      ++verdicts[nests ? 1 : 0];
    }
  }
  EXPECT_GT(std::min(verdicts[0], verdicts[1]), 200);
}

TEST(CheckArray, NamesMissingAndExtraValues) {
  EXPECT_EQ(check_array("ab", Array{2}), (Mismatch{1, std::nullopt, 1}));
  EXPECT_EQ(check_array("ab", Array{2, 1, 1}), (Mismatch{2, 1, std::nullopt}));
  EXPECT_EQ(check_array("ab", Array{}), (Mismatch{0, std::nullopt, 2}));
}

// These all nest, so only the comparisons of words can refuse them.
TEST(CheckArray, RefusesTheArrayOfEveryOtherString) {
  std::vector<std::string> texts;
  std::set<Array> arrays;
  for_each_string(3, 5, [&](const std::string& text) {
    if (text.size() == 5) arrays.insert(array_by_definition(texts.emplace_back(text)));
  });
  for (std::size_t k = 0; k < texts.size(); k += 3) {
    for (const Array& array : arrays) {
      ASSERT_EQ(!check_array(texts[k], array), array == array_by_definition(texts[k])) << texts[k];
    }
  }
}

TEST(CheckArrayShape, AcceptsExactlyTheArraysOfStrings) {
  for (const Values values : kAllValues) {
    if (values == Values::inverse) continue;
    std::set<Array> possible;
    for_each_string(4, 4, [&](const std::string& text) {
      possible.insert(values_by_definition(text, values));
    });
    for_each_string(7, 4, [&](const std::string& digits) {
      Array array;
      for (const char digit : digits) array.push_back(static_cast<std::uint32_t>(digit - 'a'));
      EXPECT_EQ(!check_array_shape(array, values), possible.contains(array)) << digits;
    });
  }
}

TEST(CheckLyndonWord, NamesTheFirstSmallerSuffix) {
  EXPECT_EQ(check_lyndon_word(""), 0);
  for_each_string(3, 9, [](const std::string& text) {
    if (text.empty()) return;
    const std::size_t next = array_by_definition(text)[0];
    EXPECT_EQ(check_lyndon_word(text), is_lyndon_word(text) ? std::nullopt : std::optional(next));
  });
}

TEST(CheckAlignedRepeat, AcceptsTheBestScoreAndNoMore) {
  Random random(31);
  const RepeatOptions options{.filter = {.min_copies = 0}, .scoring = Scoring{2, 3, 4, 1}};
  for (const std::string unit : {"CAG", "ARY", "UUAG", "ACAC", "N"}) {
    const std::string text = nested_repeats(random, 80, "ACGTN");
    for (const auto& [stretch, score] : best_by_end(text, unit, options, true)) {
      if (score == 0) continue;
      const auto check = [&, where = stretch](std::int64_t claimed) {
        const Repeat repeat{{where.start, where.end, unit.size()}, {unit, claimed}};
        return check_aligned_repeat(text, repeat, options, {.align = {"T", unit}});
      };
      EXPECT_EQ(check(score), std::nullopt) << text << ' ' << unit;
      EXPECT_NE(check(score + 1), std::nullopt) << text << ' ' << unit;
    }
  }
}

TEST(CheckAlignedRepeat, NeedsAScoringAndBytes) {
  const Repeat repeat{{0, 2, 1}, {}};
  const SearchOptions search{.align = {"a"}};
  EXPECT_THROW(check_aligned_repeat("aa", repeat, {}, search), std::invalid_argument);
  EXPECT_THROW(check_aligned_repeat(widened("aa"), repeat, RepeatOptions::approximate(), search),
               std::invalid_argument);
}

}  // namespace
}  // namespace lyndon::testing
