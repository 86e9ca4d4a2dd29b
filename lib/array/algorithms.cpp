#include "array/algorithms.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "array/engine/engine.hpp"
#include "array/paper/dbf.hpp"
#include "array/paper/maxlyn.hpp"
#include "array/paper/npnsv.hpp"
#include "array/paper/nsvisa.hpp"
#include "array/paper/pnsv.hpp"
#include "array/paper/rduval.hpp"

namespace lyndon {
namespace {

template <class Symbol, class Index>
struct Row {
  AlgorithmInfo info;
  void (*run)(std::span<const Symbol>, std::span<Index>, WorkMeter&);
  bool can_be_quadratic;
};

// The first row has no entry point here, because it alone takes threads, and needs no copy.
template <class Symbol, class Index>
constexpr auto kTable = std::to_array<Row<Symbol, Index>>({
    {{"auto", Algorithm::automatic}, nullptr, false},
    {{"maxlyn", Algorithm::maxlyn}, maxlyn, true},
    {{"rduval", Algorithm::rduval}, rduval, true},
    {{"nsvisa", Algorithm::nsvisa}, nsvisa, false},
    {{"npnsv", Algorithm::npnsv}, npnsv, true},
    {{"pnsv", Algorithm::pnsv}, pnsv, false},
    {{"dbf", Algorithm::dbf}, dbf, false},
});

template <class Symbol, class Index>
void run_on(std::span<const Symbol> text, std::span<Index> lambda, const ArrayOptions& options,
            Poll poll) {
  const auto& table = kTable<Symbol, Index>;
  const auto* row = std::find_if(table.begin(), table.end(), [&](const auto& candidate) {
    return candidate.info.value == options.algorithm;
  });
  if (row == table.end()) throw std::invalid_argument("unknown algorithm");
  if (text.empty()) return;
  WorkMeter meter =
      row->can_be_quadratic ? WorkMeter(text.size(), options.on_quadratic, poll) : WorkMeter();
  row->run(text, lambda, meter);
}

}  // namespace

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
