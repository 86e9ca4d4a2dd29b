// Holds approximate repeats to what they promise, under any scores and filters, and compares the
// instruction sets with each other.
#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "lib/core/simd.hpp"
#include "tests/fuzz/text_program.hpp"
#include "tests/support/definitions.hpp"
#include "tests/support/repeats.hpp"

namespace {

using namespace lyndon;

constexpr std::size_t kSettings = 7;

RepeatOptions options_from(std::span<const std::uint8_t, kSettings> settings) {
  RepeatOptions options = RepeatOptions::approximate();
  const auto has = [&](int bit) { return (settings[1] >> bit & 1) != 0; };
  const auto score = [&](std::size_t k) {
    return 1 + settings[k] % (has(0) ? Scoring::kMost : 10);
  };
  if (has(1)) options.scoring = {score(2), score(3), score(4), 1 + settings[5]};
  if (has(2)) options.filter.exclude = {'B'};
  if (has(3)) options.filter.max_period = 1U + settings[6];
  if (has(4)) options.filter.min_period = 1U + settings[6] / 16U;
  if (has(5)) options.filter.min_copies = 1 + settings[6] % 16 / 4.0;
  if (has(6)) options.filter.min_length = settings[6];
  options.circular = has(7);
  return options;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < kSettings) return 0;
  const RepeatOptions options =
      options_from(std::span<const std::uint8_t, kSettings>(data, kSettings));
  std::string text =
      testing::build_text({data + kSettings, size - kSettings}, data[0] % 4 * 2U, 500);
  if (data[0] % 4 != 0) {
    for (char& symbol : text) symbol = "ACGTBN"[(symbol - 'a' + 256) % 6];
  }

  simd::active_level = instruction_set();
  const auto rows = testing::repeats_of(text, options);
  const auto runs = options.circular ? testing::circular_runs_by_definition(text)
                                     : testing::runs_by_definition(text);
  if (const auto fault = testing::broken_promise(text, options, rows, runs)) {
    std::cerr << *fault << '\n' << text << '\n';
    std::abort();
  }
  // The plain alignment to every unit takes long, so only short texts get it.
  const RunFilter& filter = options.filter;
  const bool is_plain = filter.min_period == 1 && filter.max_period == 2000 &&
                        filter.min_length == 0 && filter.min_copies == 1.9;
  if (data[0] % 4 != 0 && is_plain && text.size() <= 120) {
    if (const auto fault = testing::lost_microsatellite(text, options, rows)) {
      std::cerr << *fault << '\n' << text << '\n';
      std::abort();
    }
  }
  if (const auto fault =
          is_plain && !options.circular ? testing::false_period(rows) : std::nullopt) {
    std::cerr << *fault << '\n' << text << '\n';
    std::abort();
  }
  simd::active_level = std::min(instruction_set(), static_cast<simd::Level>(data[0] / 4 % 3));
  if (testing::repeats_of(text, options) != rows) std::abort();
  return 0;
}
