// The default engine alone, into an array that already exists.
#include <algorithm>
#include <sstream>
#include <unordered_map>

#include "lyndon/array.hpp"
#include "lyndon/bwt.hpp"
#include "lyndon/compact.hpp"
#include "lyndon/factor.hpp"
#include "tests/bench/bench.hpp"
#include "tests/support/strings.hpp"

namespace lyndon::bench {
namespace {

void measure(benchmark::State& state, const std::string& text, unsigned threads,
             bool own_baseline) {
  std::vector<std::uint32_t> lengths(text.size());
  compare_with_baseline(
      state, text.size(), [&] { lyndon_array(text, lengths, {.threads = threads}); },
      own_baseline ? &text : nullptr);
}

// Each word of a text as the number of its first appearance.
template <class Symbol>
std::vector<Symbol> word_numbers(const std::string& text) {
  std::unordered_map<std::string, std::size_t> numbers;
  std::vector<Symbol> symbols;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    symbols.push_back(static_cast<Symbol>(numbers.emplace(word, numbers.size() + 1).first->second));
  }
  return symbols;
}

template <class Symbol>
void add_words(const Input& input) {
  add("other/words of " + input.name + ", " + std::to_string(8 * sizeof(Symbol)) + " bits",
      [=](benchmark::State& state) {
        const std::vector<Symbol> symbols = word_numbers<Symbol>(content_of(input.path()));
        std::vector<std::uint32_t> lengths(symbols.size());
        compare_with_baseline(state, symbols.size(), [&] { lyndon_array(symbols, lengths); });
      });
}

// The inverse and the compact array, each in turns with the lengths of the same text.
void measure_relatives(benchmark::State& state, const std::string& text) {
  std::vector<std::uint32_t> values(text.size());
  std::vector<double> inverse;
  std::vector<double> compact;
  for ([[maybe_unused]] auto round : state) {
    const double lengths = seconds_of([&] { lyndon_array(text, values); });
    inverse.push_back(lengths /
                      seconds_of([&] { lyndon_array(text, values, {.values = Values::inverse}); }));
    compact.push_back(lengths /
                      seconds_of([&] { benchmark::DoNotOptimize(CompactArray(text).size()); }));
    state.SetIterationTime(lengths);
  }
  state.counters["inverse"] = median(inverse);
  state.counters["compact"] = median(compact);

  const CompactArray array(text);
  state.counters["bits"] =
      8 * static_cast<double>(array.bytes()) / static_cast<double>(text.size());
  for (const auto& [name, query] :
       {std::pair{"length", &CompactArray::length}, {"pss", &CompactArray::pss}}) {
    constexpr int kQueries = 1'000'000;
    testing::Random random(1);
    std::size_t answer = 0;
    // Each position depends on the last answer, so no two queries overlap.
    state.counters[name] = 1e9 / kQueries * seconds_of([&, ask = query] {
                             for (int k = 0; k < kQueries; ++k) {
                               answer = (array.*ask)((random() ^ answer) % text.size());
                             }
                           });
  }
}

// Wide symbols from the first prose or code, and the other results for the first input.
void add_other_work(const std::vector<Input>& inputs) {
  const Input& prose = *std::find_if(inputs.begin(), inputs.end(), [](const Input& input) {
    return input.name == "english.raw" || input.name == "source-code.raw";
  });
  add_words<std::uint16_t>(prose);
  add_words<std::uint32_t>(prose);
  add_words<std::uint64_t>(prose);
  const Input first = *std::find_if(inputs.begin(), inputs.end(), std::mem_fn(&Input::is_raw));
  add("other/pss of " + first.name, [=](benchmark::State& state) {
    const std::string text = content_of(first.path());
    std::vector<std::uint32_t> parents(text.size());
    compare_with_baseline(state, text.size(),
                          [&] { lyndon_array(text, parents, {.values = Values::pss}); });
  });
  for (const Input& input : inputs) {
    if (!input.is_raw) continue;
    for (const auto& [name, function] : {std::pair{"forward", &bwt}, {"inverse", &inverse_bwt}}) {
      add(
          "bwt/" + input.name + '/' + name,
          [=, transform = function](benchmark::State& state) {
            const std::string text = content_of(input.path());
            std::vector<std::byte> out(text.size());
            compare_with_baseline(state, text.size(), [&] { transform(text, out, {}); });
          },
          3);
    }
  }
  add("other/least rotation of " + first.name, [=](benchmark::State& state) {
    const std::string text = content_of(first.path());
    compare_with_baseline(state, text.size(),
                          [&] { benchmark::DoNotOptimize(least_rotation(text)); });
  });
}

}  // namespace

void add_library_benchmarks(const std::vector<Input>& inputs) {
  for (const Input& input : inputs) {
    if (!input.is_raw) continue;
    add("relatives/" + input.name,
        [=](benchmark::State& state) { measure_relatives(state, content_of(input.path())); });
    for (const unsigned threads : {1U, 2U}) {
      add("library/" + input.name + '/' + std::to_string(threads), [=](benchmark::State& state) {
        measure(state, content_of(input.path()), threads, true);
      });
    }
  }
  add_other_work(inputs);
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
