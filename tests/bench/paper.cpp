// The experiments of section 5 of the paper, and the larger alphabets that it leaves open.
#include "lyndon/paper.hpp"

#include "tests/bench/bench.hpp"
#include "tests/support/strings.hpp"

namespace lyndon::bench {
namespace {

using namespace testing;

constexpr std::size_t kLongSize = std::size_t{1} << 22;

void all_binary_strings(benchmark::State& state, Algorithm algorithm, std::size_t length) {
  const std::size_t total = std::size_t{1} << length;
  const ArrayOptions options{.algorithm = algorithm};
  std::string text(length, 'a');
  std::vector<std::uint32_t> lengths(length);
  while (state.KeepRunning()) {
    const double seconds = seconds_of([&] {
      std::vector<std::uint32_t> word(length);
      for (std::optional<std::size_t> same = 0; same; same = families::next_string(word, 2)) {
        for (std::size_t i = *same; i < length; ++i) text[i] = static_cast<char>('a' + word[i]);
        lyndon_array(text, lengths, options);
      }
    });
    state.SetIterationTime(seconds);
    state.counters["ns/symbol"] = 1e9 * seconds / static_cast<double>(total * length);
  }
}

void long_string(benchmark::State& state, Algorithm algorithm, const std::string& text) {
  std::vector<std::uint32_t> lengths(text.size());
  double best = 1e9;
  while (state.KeepRunning()) {
    const double seconds =
        seconds_of([&] { lyndon_array(text, lengths, {.algorithm = algorithm}); });
    state.SetIterationTime(seconds);
    best = std::min(best, seconds);
  }
  state.counters["ns/symbol"] = 1e9 * best / static_cast<double>(text.size());
}

// Appendix 4 gives m (log2 m - 1) + 1 for the m = 2^(k+1) ranges of x_k.
void range_matches(benchmark::State& state, std::size_t k) {
  const std::string text = families::worst(std::size_t{4} << k);
  while (state.KeepRunning()) {
    Counts counts;
    state.SetIterationTime(seconds_of([&] { counts = watch_algorithm(text, {Algorithm::npnsv}); }));
    state.counters["matches"] = static_cast<double>(counts.matches.value_or(0));
    state.counters["formula"] = static_cast<double>((k << (k + 1)) + 1);
  }
}

}  // namespace

void add_paper_benchmarks() {
  std::vector<std::pair<std::string, std::function<std::string()>>> texts;
  for (const std::size_t letters : {2U, 4U, 20U, 256U}) {
    texts.emplace_back("random " + std::to_string(letters), [=] {
      Random random(letters);
      return random_string(random, kLongSize, alphabet(letters));
    });
  }
  // On the other families four of the algorithms are quadratic.
  for (const Family& family : std::span(periodic_families()).first(3)) {
    texts.emplace_back(family.name, [=] { return family.make(kLongSize); });
  }
  texts.emplace_back("run-rich", [] { return families::run_rich(kLongSize); });
  for (const AlgorithmInfo& algorithm : algorithms()) {
    const std::string name(algorithm.name);
    for (std::size_t length = 11; length <= 22; ++length) {
      add(
          "paper/binary/" + name + '/' + std::to_string(length),
          [=](benchmark::State& state) { all_binary_strings(state, algorithm.value, length); }, 1);
    }
    for (const auto& text : texts) {
      add(
          "paper/long/" + name + '/' + text.first,
          [=](benchmark::State& state) { long_string(state, algorithm.value, text.second()); }, 3);
    }
  }
  for (const std::size_t k : {3U, 7U, 11U, 15U, 19U}) {
    add(
        "paper/matches/" + std::to_string(k),
        [=](benchmark::State& state) { range_matches(state, k); }, 1);
  }
}

}  // namespace lyndon::bench
