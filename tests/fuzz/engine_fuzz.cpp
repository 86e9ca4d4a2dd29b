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

// A byte below 192 is a symbol. Another, with the two after it, copies from some way back, or, if
// it is the greatest, adds a slope.
std::string build_text(std::span<const std::uint8_t> program, unsigned letters) {
  std::string text;
  for (std::size_t k = 0; k < program.size() && text.size() < kLongest; ++k) {
    const unsigned step = program[k];
    if (step < 192 || text.empty() || k + 2 >= program.size()) {
      text += static_cast<char>(letters > 0 ? 'a' + step % letters : step * 255 / 191);
      continue;
    }
    if (step == 255) {
      for (std::size_t count = 0; count < program[k + 2]; ++count) {
        text += static_cast<char>(text.back() + (count % (1U + program[k + 1]) == 0 ? 1 : 0));
      }
      k += 2;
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
  const std::string text = build_text({data + 1, size - 1}, data[0] / 4 % 4 * 2U);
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
  testing::Array lambda(text.size());
  engine::solve(OrderedText(symbols), std::span(lambda), team, kBlock);
  if (lambda != testing::array_by_definition(text)) std::abort();
  engine::solve_pss(OrderedText(symbols), std::span(lambda), team, kBlock);
  if (lambda != testing::pss_by_definition(text)) std::abort();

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
