#include "lib/array/algorithms.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "lib/array/engine/engine.hpp"
#include "lib/array/paper/dbf.hpp"
#include "lib/array/paper/maxlyn.hpp"
#include "lib/array/paper/npnsv.hpp"
#include "lib/array/paper/nsvisa.hpp"
#include "lib/array/paper/pnsv.hpp"
#include "lib/array/paper/pnsv_printed.hpp"
#include "lib/array/paper/rduval.hpp"

namespace lyndon {
namespace {

template <class Symbol, class Index, class Watcher>
struct Row {
  AlgorithmInfo info;
  void (*run)(std::span<const Symbol>, std::span<Index>, Watcher&);
  // The initial Counts (lyndon/paper.hpp). An optional count is set only if the algorithm keeps it.
  Counts start{};
};

// The row of "auto" has no function: run_algorithm calls the engine itself, since only the engine
// takes threads and an OrderedText.
template <class Symbol, class Index, class Watcher = Unobserved>
constexpr auto kTable = std::to_array<Row<Symbol, Index, Watcher>>({
    {{"auto", Algorithm::automatic}, nullptr},
    {{"maxlyn", Algorithm::maxlyn}, maxlyn},
    {{"rduval", Algorithm::rduval}, rduval, {.depth = 0}},
    {{"nsvisa", Algorithm::nsvisa}, nsvisa, {.depth = 0}},
    {{"npnsv", Algorithm::npnsv}, npnsv, {.matches = 0, .depth = 0}},
    {{"pnsv", Algorithm::pnsv}, pnsv, {.matches = 0, .depth = 0}},
    {{"dbf", Algorithm::dbf}, dbf, {.depth = 0}},
    {{"pnsv-printed", Algorithm::pnsv_printed}, pnsv_printed, {.matches = 0, .depth = 0}},
});

template <class Table>
const auto& row_of(const Table& table, Algorithm algorithm) {
  for (const auto& row : table) {
    if (row.info.value == algorithm && row.run != nullptr) return row;
  }
  throw std::invalid_argument("this is no algorithm of the paper");
}

template <class Symbol, class Index>
void run_on(std::span<const Symbol> text, std::span<Index> lambda, const ArrayOptions& options,
            Poll poll) {
  const auto& row = row_of(kTable<Symbol, Index>, options.algorithm);
  Unobserved nobody{WorkMeter(text.size(), options.on_quadratic, poll)};
  if (!text.empty()) row.run(text, lambda, nobody);
}

}  // namespace

// Runs an algorithm with an Observer (paper/observer.hpp). Every text is widened to 64-bit symbols
// and positions, so that the observed code is compiled only once.
Counts observe_algorithm(Text text, const ArrayOptions& options,
                         const std::function<void(const Step&)>& visit, Poll poll) {
  const auto& row = row_of(kTable<std::uint64_t, std::uint64_t, Observer>, options.algorithm);
  if (options.values != Values::length) throw std::invalid_argument("only lengths can be watched");
  const Uninitialized<std::uint64_t> keys(text.size());
  const Uninitialized<std::uint64_t> lambda(text.size());
  const OrderedText ordered(text, options.order);
  for (std::size_t i = 0; i < text.size(); ++i) keys[i] = ordered.rank(i);
  const auto run = [&](Observer::Show show, const std::function<void()>& alarm) {
    Observer observer(WorkMeter(text.size(), alarm, poll), row.start, show, visit);
    if (!text.empty()) row.run(keys.span(), lambda.span(), observer);
    return observer.finish();
  };
  const Counts counts =
      run(visit ? Observer::Show::tables : Observer::Show::nothing, options.on_quadratic);
  if (!visit) return counts;
  run(Observer::Show::steps, {});
  Observer({}, {}, Observer::Show::tables, visit).table("length", [&] { return lambda.span(); });
  return counts;
}

Counts watch_algorithm(Text text, const ArrayOptions& options,
                       const std::function<void(const Step&)>& visit) {
  return observe_algorithm(text, options, visit, nullptr);
}

std::span<const AlgorithmInfo> algorithms() {
  static constexpr auto kInfos = [] {
    constexpr auto& kRows = kTable<std::uint8_t, std::uint32_t>;
    std::array<AlgorithmInfo, kRows.size()> infos{};
    std::transform(kRows.begin(), kRows.end(), infos.begin(), [](auto row) { return row.info; });
    return infos;
  }();
  return kInfos;
}

template <class Index>
void run_algorithm(Text text, std::span<Index> lambda, const ArrayOptions& options, Team& team,
                   Poll poll) {
  if (options.algorithm == Algorithm::automatic) {
    return engine::solve(OrderedText(text, options.order), lambda, team);
  }
  RankedText(text, options.order).visit([&](auto symbols) {
    run_on(symbols, lambda, options, poll);
  });
}

template void run_algorithm(Text, std::span<std::uint32_t>, const ArrayOptions&, Team&, Poll);
template void run_algorithm(Text, std::span<std::uint64_t>, const ArrayOptions&, Team&, Poll);

}  // namespace lyndon
