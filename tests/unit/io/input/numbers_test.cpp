// The vector loops for arrays in text.
#include <algorithm>

#include "tests/unit/io/input/reading.hpp"

namespace lyndon::testing {
namespace {

class NumberInput : public EachTarget {
 protected:
  // Mostly as short as lengths are, with some of every size up to `longest` digits.
  static std::vector<std::int64_t> some_values(Random& random, std::size_t longest) {
    std::vector<std::int64_t> values(700);
    for (std::int64_t& value : values) {
      const std::size_t digits = 1 + random() % (random() % 8 == 0 ? longest : 2);
      value = std::stoll(random_string(random, 1, "123456789") +
                         random_string(random, digits - 1, "0123456789"));
    }
    return values;
  }

  static std::string spelled(const std::vector<std::int64_t>& values, char separator) {
    std::string text = ">a\n";
    for (const std::int64_t value : values) text += std::to_string(value) + separator;
    text.back() = '\n';
    return text;
  }
};

LYNDON_ON_EACH_TARGET(NumberInput);

TEST_P(NumberInput, ValuesOfEverySize) {
  Random random(1);
  for (std::size_t longest = 1; longest <= 12; ++longest) {
    for (const char separator : {' ', '\n'}) {
      const std::vector<std::int64_t> values = some_values(random, longest);
      const Records records =
          records_of(spelled(values, separator),
                     {.kind = io::Kind::array, .keep_values = io::Keep::everything});
      ASSERT_EQ(records.size(), 1);
      EXPECT_TRUE(std::equal(values.begin(), values.end(), records[0].values.begin(),
                             records[0].values.end()))
          << longest;
    }
  }
}

TEST_P(NumberInput, AStrangeByteAtEveryPlaceInAWindow) {
  Random random(2);
  const std::string right = spelled(some_values(random, 3), '\n');
  for (std::size_t i = 500; i < 640; ++i) {
    std::string text = right;
    text[i] = "/:x\xb1"[i % 4];
    const auto line = static_cast<int>(1 + std::count(&text[0], &text[i], '\n'));
    EXPECT_TRUE(
        refused(text, line, "", {.kind = io::Kind::array, .keep_values = io::Keep::everything}))
        << i;
  }
}

}  // namespace
}  // namespace lyndon::testing
