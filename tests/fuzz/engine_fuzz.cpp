// Compares the default engine, the arrays made from it and the runs with their definitions.
#include <algorithm>
#include <cstdlib>

#include "lib/array/engine/engine.hpp"
#include "lib/core/simd.hpp"
#include "lib/runs/finder.hpp"
#include "lyndon/compact.hpp"
#include "tests/fuzz/text_program.hpp"
#include "tests/support/definitions.hpp"

namespace {

using namespace lyndon;

constexpr std::size_t kLongest = 1400;
constexpr std::size_t kBlock = 512;

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  simd::active_level = std::min(instruction_set(), static_cast<simd::Level>(data[0] % 4));
  const std::string text =
      testing::build_text({data + 1, size - 1}, data[0] / 4 % 4 * 2U, kLongest);
  // The same order of symbols in 1, 2, 4 or 8 bytes each.
  const unsigned width = 1U << data[0] / 16 % 4;
  std::vector<std::uint8_t> bytes;
  for (const char symbol : text) {
    for (unsigned k = 0; k < width; ++k) {
      bytes.push_back(k <= data[0] / 64U ? static_cast<std::uint8_t>(symbol) : 7);
    }
  }
  const Text symbols(bytes.data(), text.size(), width, false);

  Team team(1);
  const testing::Array lengths = testing::array_by_definition(text);
  const testing::Array parents = testing::pss_by_definition(text);
  testing::Array found(text.size());
  engine::solve(OrderedText(symbols), std::span(found), team, kBlock);
  if (found != lengths) std::abort();
  engine::solve_pss(OrderedText(symbols), std::span(found), team, kBlock);
  if (found != parents) std::abort();
  engine::solve_inverse(OrderedText(symbols, Order::reverse()), std::span(found), team, kBlock);
  if (found != testing::inverse_array_by_definition(text)) std::abort();
  const CompactArray compact(symbols);
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (compact.length(i) != lengths[i] || compact.pss(i) + 1 != parents[i]) std::abort();
  }

  const runs::Finder finder(symbols, {}, team, kBlock);
  std::vector<Run> all;
  std::vector<Run> some;
  for (std::size_t block = 0; block < finder.block_count(); ++block) {
    finder.find(block, some);
    all.insert(all.end(), some.begin(), some.end());
  }
  if (all != testing::runs_by_definition(text)) std::abort();
  return 0;
}
