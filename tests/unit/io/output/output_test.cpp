#include "tools/io/output/output.hpp"

#include <iomanip>

#include "tests/support/fixtures.hpp"
#include "tools/io/escape.hpp"

namespace lyndon::testing {
namespace {

TEST(Quoted, IsNotTakenForThatOfTheStandardLibrary) {
  using io::quoted;
  const std::string name = "a\tb";
  EXPECT_EQ("record " + quoted(name), "record 'a\\tb'");
}

TEST(Output, NumbersOfEveryLength) {
  std::vector<std::uint64_t> values{UINT32_MAX, UINT64_MAX};
  for (std::uint64_t value = 0; value < 1100; ++value) values.push_back(value);
  for (std::uint64_t power = 1000; power < UINT64_MAX / 10; power *= 10) {
    values.insert(values.end(), {10 * power - 1, 10 * power, 10 * power + 1});
  }
  for (const std::uint64_t start : {9990UL, 99'999'990UL, 999'999'999'990UL, INT64_MAX - 9UL}) {
    for (std::uint64_t k = 0; k < 30; ++k) values.push_back(start + k * 7 % 30);
  }
  values.insert(values.begin(), INT64_MAX + 5UL);
  io::Output each;
  std::string expected;
  for (const std::uint64_t value : values) {
    each.number(value).put(' ');
    expected += std::to_string(value) + ' ';
  }
  EXPECT_EQ(each.view(), expected);
  io::Output all;
  all.commit(io::write_numbers(all.room(values.size() * (io::kNumberSize + 1)), values, ' '));
  EXPECT_EQ(all.view(), expected);
}

class NumberOutput : public EachTarget {};
LYNDON_ON_EACH_TARGET(NumberOutput);

TEST_P(NumberOutput, ShortOnesInEveryMixture) {
  Random random(1);
  std::vector<std::uint32_t> values{65'536, 65'537, 0x8000'0001, UINT32_MAX};
  for (std::uint32_t value = 0; value < 1100; ++value) values.push_back(value);
  for (int k = 0; k < 20'003; ++k) {
    const std::uint64_t limit = k % 97 == 0 ? 1U << 18 : std::array{10U, 100U, 1000U}[random() % 3];
    values.push_back(static_cast<std::uint32_t>(random() % limit));
  }
  for (const char separator : {' ', '\n'}) {
    std::string expected;
    for (const std::uint32_t value : values) expected += std::to_string(value) + separator;
    io::Output out;
    out.commit(
        io::write_numbers(out.room(values.size() * (io::kNumberSize + 1)), values, separator));
    EXPECT_TRUE(out.view() == expected);
  }
}

// Whole groups, and the values that are left after the last.
TEST_P(NumberOutput, EveryCountOfShortOnes) {
  Random random(2);
  for (std::size_t count = 0; count < 600; ++count) {
    std::vector<std::uint32_t> values(count);
    for (auto& value : values) {
      value =
          static_cast<std::uint32_t>(random() % (random() % 20 == 0 ? 1100 : random() % 101 + 1));
    }
    std::string expected;
    for (const std::uint32_t value : values) expected += std::to_string(value) + ' ';
    io::Output out;
    out.commit(io::write_numbers(out.room(count * (io::kNumberSize + 1)), values, ' '));
    ASSERT_EQ(out.view(), expected);
  }
}

TEST(Output, RatiosRoundHalfUp) {
  io::Output out;
  out.ratio(7, 3).put(' ').ratio(1, 2000).put(' ').ratio(19'999, 10'000).put(' ').ratio(0, 0);
  EXPECT_EQ(out.view(), "2.333 0.001 2.000 0.000");
}

TEST(Output, IsDrainedRatherThanGrown) {
  std::string written;
  io::Output out;
  out.set_drain([&](io::Output& full, bool /*must*/) {
    EXPECT_LE(full.view().size(), io::Output::kDrainSize);
    written += full.view();
    full.clear();
  });
  out.repeat('a', 300'000).put(std::string(300'000, 'b'));
  EXPECT_TRUE(written.append(out.view()) == std::string(300'000, 'a') + std::string(300'000, 'b'));
}

TEST(Output, ADrainThatDeclinesIsAskedSeldom) {
  int offers = 0;
  io::Output out;
  out.set_drain([&](io::Output& /*full*/, bool /*must*/) { ++offers; });
  for (std::size_t k = 0; k < 3 * io::Output::kDrainSize + 10; ++k) out.put('a');
  EXPECT_EQ(offers, 3);
  EXPECT_EQ(out.view().size(), 3 * io::Output::kDrainSize + 10);
}

TEST(Buffer, KeepsItsContentAsItGrows) {
  const std::string piece = alphabet(256);
  io::Buffer buffer;
  while (buffer.size() < 12'000'000) buffer.append(piece);
  EXPECT_TRUE(buffer.view() == repeated(piece, buffer.size()));
}

TEST(Escape, LeavesNoControlAndIsUndone) {
  EXPECT_EQ(io::escaped("a\t\n\r\\\x1b\x7f\xff\xc2\x85\xc3\xa9"), R"(a\t\n\r\\\x1b\x7f\xff\u0085)"
                                                                  "\xc3\xa9");
  Random random(24);
  for (int round = 0; round < 500; ++round) {
    const std::string text = random_string(random, 20, alphabet(256));
    EXPECT_EQ(io::unescaped(io::escaped(text)), text);
  }
  for (const char* broken : {"\\", "\\q", "\\x1", "\\xzz", "\\u12"}) {
    EXPECT_FALSE(io::unescaped(broken)) << broken;
  }
}

}  // namespace
}  // namespace lyndon::testing
