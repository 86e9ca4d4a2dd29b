// What the GoogleTest files share.
#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

#include "core/ranked.hpp"
#include "core/simd.hpp"
#include "lyndon/lyndon.hpp"
#include "support/definitions.hpp"
#include "support/strings.hpp"

namespace lyndon {

inline std::ostream& operator<<(std::ostream& out, const Run& run) {
  return out << run.start << '-' << run.end << '/' << run.period;
}

}  // namespace lyndon

namespace lyndon::testing {

// Runs a suite once with each instruction set that this processor has.
class EachTarget : public ::testing::TestWithParam<simd::Level> {
 protected:
  void SetUp() override {
    if (GetParam() > instruction_set()) GTEST_SKIP() << "not on this processor";
    simd::active_level() = GetParam();
  }
  void TearDown() override { simd::active_level() = instruction_set(); }
};

#define LYNDON_ON_EACH_TARGET(Suite)                                                 \
  INSTANTIATE_TEST_SUITE_P(                                                          \
      Targets, Suite,                                                                \
      ::testing::Values(simd::Level::portable, simd::Level::sse4, simd::Level::avx2, \
                        simd::Level::avx512),                                        \
      [](const auto& test) {                                                         \
        return std::string(simd::kLevelNames[static_cast<std::size_t>(test.param)]); \
      })

// A copy with no slack behind it, so that the sanitizers see a read past the end.
inline std::vector<std::uint8_t> exact_bytes(std::string_view text) {
  return {text.begin(), text.end()};
}

// The same order of symbols, spread over the signed 64-bit integers.
inline std::vector<std::int64_t> widened(std::string_view text) {
  std::vector<std::int64_t> symbols;
  for (const char symbol : text) {
    symbols.push_back((static_cast<std::uint8_t>(symbol) - 128) * (std::int64_t{1} << 56));
  }
  return symbols;
}

// The same string under the reverse order.
inline std::string flipped(std::string text) {
  for (char& symbol : text) symbol = static_cast<char>(~symbol);
  return text;
}

inline Array array_of(Text text, const ArrayOptions& options = {}) {
  Array array(text.size());
  lyndon_array(text, array, options);
  return array;
}

// Seeded nested repeats over alphabets of 2, 3, 4 and 256 symbols, then the periodic families.
inline std::vector<std::string> hard_strings(std::size_t count, std::size_t longest) {
  Random random(count * 1000 + longest);
  const std::vector<std::string> alphabets{"ab", "abc", "ACGT", {'\0', '\xff'}, alphabet(256)};
  std::vector<std::string> strings;
  strings.reserve(count);
  for (std::size_t k = 0; k < count; ++k) {
    strings.push_back(
        nested_repeats(random, 1 + random() % longest, alphabets[k % alphabets.size()]));
  }
  for (const Family& family : periodic_families()) {
    strings.push_back(family.make(longest));
    strings.push_back(flipped(family.make(longest)));
  }
  return strings;
}

}  // namespace lyndon::testing
