// Holds --align to its definition: rows are true and apart, the best one is the best alignment, and
// no alignment that reaches the least score is left between them.
#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "lib/core/simd.hpp"
#include "lyndon/verify.hpp"
#include "tests/fuzz/text_program.hpp"
#include "tests/support/local_alignment.hpp"

namespace {

using namespace lyndon;

constexpr std::size_t kSettings = 7;
constexpr std::string_view kCodes = "ACGTACGTACGTRYNW";
constexpr std::string_view kPartners = "TGCATGCATGCAYRNW";

void require(bool holds, std::string_view what, const std::string& text) {
  if (holds) return;
  std::cerr << what << '\n' << text << '\n';
  std::abort();
}

std::int64_t best_score(std::string_view text, const std::vector<std::string>& units,
                        const RepeatOptions& options) {
  std::int64_t best = 0;
  for (const std::string& unit : units) {
    std::string other(unit.rbegin(), unit.rend());
    for (char& base : other) base = kPartners[kCodes.find(base)];
    for (const std::string& strand : {unit, other}) {
      for (const testing::Locus& locus : testing::best_by_end(text, strand, options, true)) {
        best = std::max(best, locus.score);
      }
    }
  }
  return best;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size <= kSettings) return 0;
  const Scoring scoring{1 + data[1] % 10, 1 + data[2] % 10, 1 + data[3] % 10, 1 + data[4]};
  RepeatOptions options{
      .filter = {.min_copies = 0}, .scoring = scoring, .circular = data[0] / 4 % 4 == 0};
  if (data[0] / 16 % 2 == 0) options.filter.exclude = {'N'};
  std::string text = testing::build_text({data + kSettings, size - kSettings}, 9, 400);
  for (char& symbol : text) symbol = "ACGTACGTN"[static_cast<unsigned char>(symbol) % 9];

  // The units are spelled by the program's first and last bytes.
  SearchOptions search;
  for (const std::size_t k : {5U, 6U}) {
    const std::size_t length = std::min<std::size_t>(1 + data[k] % 80, size - kSettings);
    std::string& unit = search.align.emplace_back();
    for (const std::uint8_t byte : std::span(data + (k == 5 ? kSettings : size - length), length)) {
      unit += kCodes[byte % kCodes.size()];
    }
  }

  simd::active_level = std::min(instruction_set(), static_cast<simd::Level>(data[0] % 4));
  std::int64_t best = 0;
  std::size_t end = 0;
  const auto check_gap = [&](std::size_t until) {
    require(end <= until, "rows overlap", text);
    require(best_score(text.substr(end, until - end), search.align, options) < scoring.min_score,
            "a repeat is missing", text);
  };
  const auto check_row = [&](const Repeat& repeat, std::optional<MotifMatch> /*unit*/) {
    const auto fault = check_aligned_repeat(text, repeat, options, search);
    require(!fault, fault.value_or(""), text);
    if (!options.circular) check_gap(repeat.run.start);
    end = repeat.run.end;
    best = std::max(best, repeat.alignment.score);
  };
  search_repeats(text, check_row, options, search);
  if (options.circular) return 0;
  check_gap(text.size());
  require(best == 0 || best == best_score(text, search.align, options), "a better row exists",
          text);
  return 0;
}
