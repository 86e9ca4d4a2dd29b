// The default engine alone, into an array that already exists.
#include "bench/bench.hpp"
#include "lyndon/array.hpp"
#include "support/strings.hpp"

namespace lyndon::bench {
namespace {

void measure(benchmark::State& state, const std::string& text, unsigned threads,
             bool own_baseline) {
  std::vector<std::uint32_t> lengths(text.size());
  compare_with_baseline(
      state, text.size(), [&] { lyndon_array(text, lengths, {.threads = threads}); },
      own_baseline ? &text : nullptr);
}

}  // namespace

void add_library_benchmarks(const std::vector<Input>& inputs) {
  for (const Input& input : inputs) {
    if (!input.is_raw) continue;
    for (const unsigned threads : {1U, 2U}) {
      add("library/" + input.name + '/' + std::to_string(threads), [=](benchmark::State& state) {
        measure(state, content_of(input.path()), threads, true);
      });
    }
  }
  for (const testing::Family& family : testing::periodic_families()) {
    for (const std::size_t millions : {3U, 30U, 300U}) {
      add(
          "flat/" + std::string(family.name) + '/' + std::to_string(millions) + " M",
          [=](benchmark::State& state) {
            measure(state, family.make(millions * 1'000'000), 1, false);
          },
          3);
    }
  }
}

}  // namespace lyndon::bench
