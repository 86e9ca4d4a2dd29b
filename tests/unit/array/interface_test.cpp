// Values, orders, symbol types, blocks and errors of the C++ interface.
#include <limits>
#include <thread>

#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

TEST(Values, FollowTheirDefinitions) {
  for (const std::string& text : hard_strings(60, 400)) {
    for (const Values values : {Values::end, Values::nss, Values::pss}) {
      ASSERT_EQ(array_of(text, {.values = values}), values_by_definition(text, values));
    }
  }
}

TEST(Values, SuffixArrayOfEveryShortString) {
  for (const auto& [letters, longest] : {std::pair{2, 13U}, {3, 8U}}) {
    for_each_string(letters, longest, [](const std::string& text) {
      ASSERT_EQ(array_of(exact_bytes(text), {.values = Values::sa}),
                values_by_definition(text, Values::sa))
          << text;
    });
  }
}

TEST(Values, SuffixArrayOverEveryByte) {
  Random random(11);
  const std::string text = nested_repeats(random, 1500, alphabet(256)) + alphabet(256);
  EXPECT_EQ(array_of(exact_bytes(text), {.values = Values::sa}),
            values_by_definition(text, Values::sa));
}

TEST(Values, SuffixArraysOfShortAndLongTexts) {
  for (const std::string& text : hard_strings(16, 1500)) {
    for (const Values values : {Values::sa, Values::isa}) {
      const Array expected = values_by_definition(text, values);
      ASSERT_EQ(array_of(exact_bytes(text), {.values = values}), expected) << text;
      const ArrayOptions reversed{Algorithm::nsvisa, values, Order::reverse()};
      ASSERT_EQ(array_of(widened(flipped(text)), reversed), expected) << text;
    }
  }
  EXPECT_EQ(array_of("banana", {.values = Values::sa}), (Array{6, 4, 2, 1, 5, 3}));
  EXPECT_EQ(array_of("", {.values = Values::isa}), Array{});
  EXPECT_THROW(array_of("ab", {Algorithm::pnsv, Values::sa}), std::invalid_argument);
}

TEST(Order, ListedSymbolsComeFirstAndTheRestByValue) {
  Random random(7);
  const std::string text = nested_repeats(random, 500, "ACGTN");
  std::string renamed;
  for (const char base : text) renamed += static_cast<char>(std::string_view("TGACN").find(base));
  const Order order = Order::starting_with("TG");
  EXPECT_EQ(array_of(text, {.order = order}), array_by_definition(renamed));
  EXPECT_EQ(array_of(std::vector<int>(text.begin(), text.end()), {.order = order}),
            array_by_definition(renamed));
  EXPECT_EQ(array_of(text, {.order = order.opposite()}), array_by_definition(flipped(renamed)));
}

TEST(Order, IgnoresSymbolsThatTheTextCannotHold) {
  EXPECT_EQ(array_of("ab", {.order = Order::starting_with(std::vector{'b' + 256, -1})}),
            (Array{2, 1}));
}

TEST(Order, RefusesASymbolListedTwice) {
  EXPECT_THROW(Order::starting_with("ACA"), std::invalid_argument);
}

template <class Symbol>
void check_extremes() {
  using Limits = std::numeric_limits<Symbol>;
  const std::vector<Symbol> text{Limits::min(), Limits::max(), 1, Limits::max(), Limits::min()};
  EXPECT_EQ(array_of(text), (Array{4, 1, 2, 1, 1}));
  EXPECT_EQ(array_of(text, {.order = Order::reverse()}), array_by_definition("cabac"));
  EXPECT_EQ(array_of(text, {.order = Order::starting_with(std::vector{Limits::max()})}),
            array_by_definition("bacab"));
}

TEST(Text, TakesEveryIntegerType) {
  check_extremes<std::int8_t>();
  check_extremes<std::uint8_t>();
  check_extremes<std::int16_t>();
  check_extremes<char16_t>();
  check_extremes<std::int32_t>();
  check_extremes<char32_t>();
  check_extremes<std::int64_t>();
  check_extremes<std::uint64_t>();
}

TEST(Text, PlainCharIsUnsigned) { EXPECT_EQ(array_of("a\xff"), (Array{2, 1})); }

TEST(ArrayBlocks, JoinUpToTheArrayInAnyOrder) {
  Random random(8);
  const std::string text = random_string(random, 150'000, "ab");
  for (const Values values :
       {Values::length, Values::end, Values::pss, Values::inverse, Values::sa}) {
    const Array expected = values_by_definition(text, values);
    const Algorithm other = values == Values::sa ? Algorithm::nsvisa : Algorithm::pnsv;
    for (const Algorithm algorithm : {Algorithm::automatic, other}) {
      const ArrayBlocks blocks(text, {.algorithm = algorithm, .values = values, .threads = 2});
      Array found(text.size());
      for (std::size_t block = blocks.count(); block-- > 0;) {
        const Interval range = blocks.positions(block);
        blocks.compute(block, std::span(found).subspan(range.start, range.size()));
      }
      EXPECT_TRUE(found == expected);
      EXPECT_THROW(blocks.compute(0, found), std::invalid_argument);
      EXPECT_THROW(blocks.compute(blocks.count(), found), std::invalid_argument);
    }
  }
}

TEST(Threads, SeveralCallersEachWithSeveralThreads) {
  Random random(9);
  const std::string text = random_string(random, 600'000, "ACGT");
  const Array expected = array_by_definition(text);
  std::vector<std::jthread> callers;
  for (const unsigned threads : {0U, 1U, 3U, 16U}) {
    callers.emplace_back(
        [&, threads] { EXPECT_TRUE(array_of(text, {.threads = threads}) == expected); });
  }
}

TEST(Errors, AWrongSizeIsRefused) {
  Array array(2);
  EXPECT_THROW(lyndon_array("abc", array), std::invalid_argument);
}

}  // namespace
}  // namespace lyndon::testing
