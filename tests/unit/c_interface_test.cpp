#include <cmath>

#include "lyndon/lyndon.h"
#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

using Numbers = std::vector<std::size_t>;

lyndon_text text_of(std::string_view text) {
  return {text.data(), text.size(), 0, 0, nullptr, 0, 0};
}

int keep_factor(std::size_t /*start*/, std::size_t end, void* numbers) {
  static_cast<Numbers*>(numbers)->push_back(end);
  return 0;
}

int keep_run(std::size_t start, std::size_t end, std::size_t period, void* context) {
  auto& numbers = *static_cast<Numbers*>(context);
  numbers.insert(numbers.end(), {start, end, period});
  return 0;
}

TEST(CInterface, Arrays) {
  const auto banana = exact_bytes("banana");
  Array narrow(6);
  std::vector<std::uint64_t> wide(6);
  EXPECT_EQ(lyndon_array_u32(banana.data(), 6, narrow.data(), 0), LYNDON_OK);
  EXPECT_EQ(narrow, (Array{1, 2, 1, 2, 1, 1}));
  EXPECT_EQ(lyndon_array_u64(banana.data(), 6, wide.data(), 2), LYNDON_OK);
  EXPECT_EQ(Array(wide.begin(), wide.end()), narrow);
  EXPECT_EQ(lyndon_array_u32(nullptr, 0, nullptr, 1), LYNDON_OK);

  const std::vector<std::int16_t> symbols{5, -7, 9, -7, 9, -7};
  const lyndon_text text{symbols.data(), 6, 2, 1, nullptr, 0, 1};
  for (int algorithm = LYNDON_AUTO; algorithm <= LYNDON_DBF; ++algorithm) {
    EXPECT_EQ(lyndon_text_array_u32(&text, algorithm, LYNDON_END, narrow.data(), 1), LYNDON_OK);
    EXPECT_EQ(narrow, (Array{2, 2, 4, 4, 6, 6}));
  }
}

TEST(CInterface, InverseAndSuffixArrays) {
  const lyndon_text text = text_of("banana");
  Array out(6);
  EXPECT_EQ(lyndon_text_array_u32(&text, LYNDON_AUTO, LYNDON_INVERSE, out.data(), 1), LYNDON_OK);
  EXPECT_EQ(out, (Array{2, 1, 4, 1, 2, 1}));
  EXPECT_EQ(lyndon_text_array_u32(&text, LYNDON_AUTO, LYNDON_SA, out.data(), 1), LYNDON_OK);
  EXPECT_EQ(out, (Array{6, 4, 2, 1, 5, 3}));
  EXPECT_EQ(lyndon_text_array_u32(&text, LYNDON_NSVISA, LYNDON_ISA, out.data(), 1), LYNDON_OK);
  EXPECT_EQ(out, (Array{4, 3, 6, 2, 5, 1}));
  EXPECT_EQ(lyndon_text_array_u32(&text, LYNDON_DBF, LYNDON_SA, out.data(), 1),
            LYNDON_INVALID_ARGUMENT);
}

TEST(CInterface, CompactArray) {
  const lyndon_text text = text_of("banana");
  lyndon_compact* array = nullptr;
  ASSERT_EQ(lyndon_compact_new(&text, 1, &array), LYNDON_OK);
  EXPECT_EQ(lyndon_compact_size(array), 6U);
  EXPECT_GT(lyndon_compact_bytes(array), 0U);
  Numbers found;
  for (const auto ask : {lyndon_compact_length, lyndon_compact_nss, lyndon_compact_pss}) {
    for (const std::size_t i : {1U, 4U}) EXPECT_EQ(ask(array, i, &found.emplace_back()), LYNDON_OK);
    EXPECT_EQ(ask(array, 6, found.data()), LYNDON_INVALID_ARGUMENT);
    EXPECT_EQ(ask(array, 0, nullptr), LYNDON_INVALID_ARGUMENT);
    EXPECT_EQ(ask(nullptr, 0, found.data()), LYNDON_INVALID_ARGUMENT);
  }
  EXPECT_EQ(found, (Numbers{2, 1, 3, 5, SIZE_MAX, 3}));
  lyndon_compact_free(array);
  lyndon_compact_free(nullptr);
  EXPECT_EQ(lyndon_compact_new(&text, 1, nullptr), LYNDON_INVALID_ARGUMENT);
}

TEST(CInterface, FactorsRotationAndBrackets) {
  const lyndon_text banana = text_of("banana");
  Numbers ends;
  EXPECT_EQ(lyndon_factorize(&banana, LYNDON_CFL, 0, 0, keep_factor, &ends), LYNDON_OK);
  EXPECT_EQ(ends, (Numbers{1, 3, 5, 6}));
  std::size_t start = 0;
  EXPECT_EQ(lyndon_least_rotation(&banana, &start), LYNDON_OK);
  EXPECT_EQ(start, 5);
  const lyndon_text circle = text_of("TGTTGT");
  lyndon_rotation least{};
  EXPECT_EQ(lyndon_canonical_rotation(&circle, 1, &least), LYNDON_OK);
  EXPECT_EQ((Numbers{least.offset, static_cast<std::size_t>(least.is_reverse), least.period}),
            (Numbers{2, 1, 3}));

  const lyndon_text word = text_of("aabab");
  std::vector<std::uint64_t> opens(5);
  std::vector<std::uint64_t> closes(5);
  EXPECT_EQ(lyndon_standard_bracketing(&word, opens.data(), closes.data()), LYNDON_OK);
  EXPECT_EQ(opens, (std::vector<std::uint64_t>{2, 1, 0, 1, 0}));
  EXPECT_EQ(closes, (std::vector<std::uint64_t>{0, 0, 2, 0, 2}));
}

TEST(CInterface, Runs) {
  const lyndon_text text = text_of("mississippi");
  Numbers found;
  EXPECT_EQ(lyndon_runs(&text, nullptr, 1, keep_run, &found), LYNDON_OK);
  EXPECT_EQ(found, (Numbers{1, 8, 3, 2, 4, 1, 5, 7, 1, 8, 10, 1}));

  const std::int64_t excluded = 's';
  const lyndon_period_copies period{1, 2};
  const lyndon_run_filter filter{0, 0, 0, 0, &period, 1, &excluded, 1};
  found.clear();
  EXPECT_EQ(lyndon_runs(&text, &filter, 0, keep_run, &found), LYNDON_OK);
  EXPECT_EQ(found, (Numbers{8, 10, 1}));
  const auto stop = [](std::size_t, std::size_t, std::size_t, void*) { return 1; };
  EXPECT_EQ(lyndon_runs(&text, nullptr, 1, stop, nullptr), LYNDON_STOPPED);
}

int keep_result(const lyndon_search_result* result, void* context) {
  const lyndon_repeat& repeat = result->repeat;
  auto& numbers = *static_cast<Numbers*>(context);
  numbers.insert(numbers.end(),
                 {repeat.start, repeat.end, repeat.period, static_cast<std::size_t>(repeat.score),
                  result->unit_index, static_cast<std::size_t>(result->is_reverse)});
  return 0;
}

// For each result: start, end, period, score, unit and strand.
Numbers searched(std::string_view symbols, const lyndon_repeat_options* options,
                 const lyndon_search_options* search) {
  const lyndon_text text = text_of(symbols);
  Numbers found;
  EXPECT_EQ(lyndon_search_repeats(&text, options, search, 1, keep_result, &found), LYNDON_OK);
  return found;
}

TEST(CInterface, SearchTellsTheUnitAndStrand) {
  const std::string text = "CAGCAGCAGCAGCAGCAGCAGCAGCAGTTTTTGGGGGCCCTAACCCTAACCCTAACCCTAACCCTAA";
  const std::array units{text_of("TTAGGG"), text_of("CAR")};
  const lyndon_search_options search{units.data(), units.size(), 0};
  EXPECT_EQ(searched(text, nullptr, &search), (Numbers{0, 27, 3, 54, 1, 0, 37, 67, 6, 60, 0, 1}));

  const lyndon_scoring scoring{3, 0, 0, 0};
  lyndon_repeat_options options{};
  options.scoring = &scoring;
  options.filter.max_period = 5;
  EXPECT_EQ(searched(text, &options, &search), (Numbers{0, 27, 3, 81, 1, 0}));
  EXPECT_EQ(searched("abb", nullptr, nullptr), (Numbers{1, 3, 1, 0, SIZE_MAX, 0}));
}

TEST(CInterface, GivenUnitsHaveNoDefaultLongestPeriod) {
  const std::string unit = std::string(2500, 'a') + 'z';
  const lyndon_text given = text_of(unit);
  const lyndon_search_options search{&given, 1, 0};
  EXPECT_EQ(searched(unit + unit, nullptr, &search), (Numbers{0, 5002, 2501, 10'004, 0, 0}));
}

TEST(CInterface, SearchRefusesBadSettings) {
  const std::string symbols(30, 'A');
  const lyndon_text text = text_of(symbols);
  const auto status = [&](const lyndon_search_options& search) {
    const auto stop = [](const lyndon_search_result*, void*) { return 1; };
    return lyndon_search_repeats(&text, nullptr, &search, 1, stop, nullptr);
  };
  const lyndon_text unit = text_of("A");
  const lyndon_text empty = text_of("");
  const std::uint16_t wide_symbol = 'A';
  const lyndon_text wide{&wide_symbol, 1, 2, 0, nullptr, 0, 0};
  EXPECT_EQ(status({&unit, 1, 0}), LYNDON_STOPPED);
  EXPECT_NE(status({&unit, 1, 0.5}), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(status({&unit, 1, -1}), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(status({&unit, 1, std::nan("")}), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(status({nullptr, 0, 0.5}), LYNDON_INVALID_ARGUMENT);  // exact runs have no chance
  EXPECT_EQ(status({nullptr, 1, 0}), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(status({&empty, 1, 0}), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(status({&wide, 1, 0}), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(lyndon_search_repeats(&text, nullptr, nullptr, 1, nullptr, nullptr),
            LYNDON_INVALID_ARGUMENT);
}

TEST(CInterface, BadArgumentsGiveAStatus) {
  lyndon_text text = text_of("ab");
  Array out(2);
  EXPECT_EQ(lyndon_array_u32(nullptr, 2, out.data(), 1), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(lyndon_text_array_u32(nullptr, 0, 0, out.data(), 1), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(lyndon_text_array_u32(&text, 0, 0, nullptr, 1), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(lyndon_text_array_u32(&text, 99, 0, out.data(), 1), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(lyndon_text_array_u32(&text, 0, -1, out.data(), 1), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(lyndon_factorize(&text, 7, 0, 0, keep_factor, nullptr), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(lyndon_runs(&text, nullptr, 1, nullptr, nullptr), LYNDON_INVALID_ARGUMENT);
  text.width = 3;
  EXPECT_EQ(lyndon_text_array_u32(&text, 0, 0, out.data(), 1), LYNDON_INVALID_ARGUMENT);
  // Refused before either buffer is touched.
  EXPECT_EQ(lyndon_array_u32(exact_bytes("ab").data(), std::size_t{1} << 32, out.data(), 1),
            LYNDON_TOO_LONG);
  EXPECT_STREQ(lyndon_strerror(LYNDON_OUT_OF_MEMORY), "out of memory");
}

TEST(CInterface, LyndonWords) {
  const auto keep = [](const std::uint8_t* word, std::size_t length, void* context) {
    auto& words = *static_cast<Words*>(context);
    words.emplace_back(word, word + length);
    return words.size() == 5 ? 1 : 0;
  };
  const auto alphabet = exact_bytes("baa");
  Words words;
  EXPECT_EQ(lyndon_words(4, alphabet.data(), 2, keep, &words), LYNDON_OK);
  EXPECT_EQ(words, (Words{"bbba", "bbaa", "baaa"}));
  EXPECT_EQ(lyndon_words(60, alphabet.data(), 2, keep, &words), LYNDON_STOPPED);
  EXPECT_EQ(lyndon_words(4, alphabet.data(), 3, keep, &words), LYNDON_INVALID_ARGUMENT);
  EXPECT_EQ(lyndon_words(4, nullptr, 0, keep, &words), LYNDON_INVALID_ARGUMENT);
}

}  // namespace
}  // namespace lyndon::testing
