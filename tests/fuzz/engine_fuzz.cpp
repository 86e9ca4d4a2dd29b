// Compares the default engine and the runs with their definitions. The input is a small program
// that builds the text, so that a few bytes make long repeats.
#include <algorithm>
#include <cstdlib>

#include "array/engine/engine.hpp"
#include "core/simd.hpp"
#include "runs/finder.hpp"
#include "support/definitions.hpp"

namespace {

using namespace lyndon;

constexpr std::size_t kLongest = 1400;
constexpr std::size_t kBlock = 512;

// A byte below 192 is a symbol. Another, with the two after it, copies from some way back.
std::string build_text(std::span<const std::uint8_t> program, bool few_symbols) {
  std::string text;
  for (std::size_t k = 0; k < program.size() && text.size() < kLongest; ++k) {
    const unsigned step = program[k];
    if (step < 192 || text.empty() || k + 2 >= program.size()) {
      text += static_cast<char>(few_symbols ? 'a' + step % 4 : step * 255 / 191);
      continue;
    }
    const std::size_t distance = 1 + (step % 4 * 256 + program[k + 1]) % text.size();
    for (std::size_t count = (1 + step / 4 % 4) * std::size_t{program[k + 2]}; count > 0; --count) {
      text += text[text.size() - distance];
    }
    k += 2;
  }
  return text.substr(0, kLongest);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  simd::active_level() = std::min(instruction_set(), static_cast<simd::Level>(data[0] % 4));
  const std::string text = build_text({data + 1, size - 1}, data[0] / 4 % 4 != 0);
  const std::vector<std::uint8_t> bytes(text.begin(), text.end());

  Team team(1);
  testing::Array lambda(text.size());
  engine::solve(Bytes(bytes), std::span(lambda), team, kBlock);
  if (lambda != testing::array_by_definition(text)) std::abort();

  const runs::Finder finder(bytes, {}, team, kBlock);
  std::vector<Run> all;
  std::vector<Run> some;
  for (std::size_t block = 0; block < finder.block_count(); ++block) {
    finder.find(block, some);
    all.insert(all.end(), some.begin(), some.end());
  }
  if (all != testing::runs_by_definition(text)) std::abort();
  return 0;
}
