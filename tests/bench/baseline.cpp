// The unit of speed: the plain scalar loop, which on ordinary text is as fast as the fastest peer.
#include <algorithm>
#include <cstdint>
#include <optional>

#include "tests/bench/bench.hpp"

namespace lyndon::bench {
namespace {

std::optional<Input> unit_input;

// From the right, each position absorbs Lyndon words until a smaller suffix starts. The string's
// terminator is the sentinel. If `kBounded`, it gives up after some comparisons a symbol.
template <bool kBounded>
bool scalar_lyndon_array(const std::string& text, std::vector<std::uint32_t>& lengths) {
  const auto* const x = reinterpret_cast<const unsigned char*>(text.c_str());
  std::size_t matches = 0;
  for (std::size_t start = text.size(); start-- > 0;) {
    std::size_t end = start + 1;
    while (true) {
      std::size_t same = 0;
      while (x[start + same] == x[end + same]) ++same;
      if (kBounded && (matches += same) > 4 * text.size()) return false;
      if (x[start + same] > x[end + same]) break;
      end += lengths[end];
    }
    lengths[start] = static_cast<std::uint32_t>(end - start);
  }
  return true;
}

}  // namespace

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

void set_unit(const Input& input) { unit_input = input; }

void compare_with_baseline(benchmark::State& state, std::size_t symbols,
                           const std::function<void()>& work, const std::string* own_text) {
  static const std::string kUnit = content_of(unit_input->path());
  std::vector<std::uint32_t> lengths(
      std::max(kUnit.size(), own_text != nullptr ? own_text->size() : 0));
  const bool own = own_text != nullptr && own_text->find('\0') == std::string::npos &&
                   scalar_lyndon_array<true>(*own_text, lengths);
  const std::string& text = own ? *own_text : kUnit;
  std::vector<double> speeds;
  std::vector<double> ratios;
  work();
  while (state.KeepRunning()) {
    const double baseline = seconds_of([&] {
      benchmark::DoNotOptimize(scalar_lyndon_array<false>(text, lengths));
      benchmark::ClobberMemory();
    });
    const double seconds = seconds_of(work);
    state.SetIterationTime(seconds);
    speeds.push_back(static_cast<double>(symbols) / seconds);
    ratios.push_back(speeds.back() * baseline / static_cast<double>(text.size()));
  }
  state.counters["MB/s"] = median(speeds) / 1e6;
  state.counters["baselines"] = median(ratios);
  state.SetLabel(own ? "own baseline" : "unit baseline");
}

}  // namespace lyndon::bench
