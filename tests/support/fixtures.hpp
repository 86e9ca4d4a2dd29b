// What the GoogleTest files share.
#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <limits>
#include <ostream>
#include <string>
#include <vector>

#include "lib/core/ranked.hpp"
#include "lib/core/simd.hpp"
#include "lyndon/lyndon.hpp"
#include "tests/support/definitions.hpp"
#include "tests/support/strings.hpp"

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
    simd::active_level = GetParam();
  }
  void TearDown() override { simd::active_level = instruction_set(); }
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

// The same order of symbols, so far apart and so placed that they differ in `bits` bits of a
// Symbol.
template <class Symbol>
std::vector<Symbol> spread_over(std::string_view text, unsigned bits) {
  const std::uint64_t step = (UINT64_MAX >> (64 - bits)) / 255;
  const auto least = static_cast<std::uint64_t>(std::numeric_limits<Symbol>::min()) +
                     (bits < 8 * sizeof(Symbol) ? 200 : 0);
  std::vector<Symbol> symbols;
  for (const char symbol : text) {
    symbols.push_back(static_cast<Symbol>(least + static_cast<std::uint8_t>(symbol) * step));
  }
  return symbols;
}

// Calls `visit` with the same string in each width, and with each number of bytes that vary.
template <class Visit>
void for_each_width(std::string_view text, const Visit& visit) {
  for (const unsigned bits : {8U, 11U, 16U}) visit(spread_over<std::int16_t>(text, bits));
  for (const unsigned bits : {8U, 15U, 23U, 32U}) visit(spread_over<std::uint32_t>(text, bits));
  for (const unsigned bits : {8U, 14U, 30U, 39U, 64U}) visit(spread_over<std::int64_t>(text, bits));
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

// Seeded nested repeats over alphabets of 2, 3, 4 and 256 symbols, then rising stretches and the
// families.
inline std::vector<std::string> hard_strings(std::size_t count, std::size_t longest) {
  Random random(count * 1000 + longest);
  const std::vector<std::string> alphabets{"ab", "abc", "ACGT", {'\0', '\xff'}, alphabet(256)};
  std::vector<std::string> strings;
  strings.reserve(count);
  for (std::size_t k = 0; k < count; ++k) {
    strings.push_back(
        nested_repeats(random, 1 + random() % longest, alphabets[k % alphabets.size()]));
  }
  for (std::size_t k = 0; k < count / 4; ++k) {
    strings.push_back(
        rising_stretches(random, 1 + random() % longest, alphabet(2 + k % 4 * k % 27)));
  }
  for (const Family& family : periodic_families()) {
    strings.push_back(family.make(longest));
    strings.push_back(flipped(family.make(longest)));
  }
  return strings;
}

}  // namespace lyndon::testing
