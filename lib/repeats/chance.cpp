// A row's strength is the logarithm of a likelihood ratio: how much more likely its symbols are as
// copies of the unit, with its share of edits, than as random symbols. Each match counts by the
// rarity of its symbol. A unit that the search chose matches its first copy for free, so that copy
// does not count. Random symbols reach a strength s at about one position in e^s.
#include "lib/repeats/chance.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

#include "lib/repeats/complete/given_units.hpp"

namespace lyndon::approximate {
namespace {

// The symbols on each side of a row that give the composition.
constexpr std::size_t kFlank = 500;

using ByByte = std::array<double, 256>;

// How often each byte occurs around `run`. An excluded symbol is not counted.
ByByte counts_around(Bytes text, const Rules& rules, const Run& run) {
  ByByte counts{};
  const std::size_t before = std::min(run.start, kFlank);
  const Bytes after = text.subspan(std::min(run.end, text.size()));
  for (const Bytes flank :
       {text.subspan(run.start - before, before), after.first(std::min(after.size(), kFlank))}) {
    for (const std::uint8_t symbol : flank) {
      counts[symbol] += rules.codes[symbol] != Rules::kExcluded ? 1 : 0;
    }
  }
  return counts;
}

// The share of each byte. Each of at least four kinds of symbol is counted once more, so that no
// share is 0.
ByByte shares_of(ByByte counts) {
  double total = std::max(4.0, static_cast<double>(std::ranges::count_if(
                                   counts, [](double count) { return count > 0; })));
  for (const double count : counts) total += count;
  for (double& count : counts) count = (count + 1) / total;
  return counts;
}

// The same for nucleotides, where a base has its share of the bases alone, however it is spelled.
// Masks of N or of lower case come in long stretches, so they make no base rarer between the masks.
ByByte shares_among_bases(const ByByte& counts) {
  constexpr std::array<std::string_view, 4> kSpellings{"Aa", "Cc", "Gg", "TtUu"};
  ByByte of_bases{};
  for (std::size_t base = 0; base < kSpellings.size(); ++base) {
    for (const char byte : kSpellings[base]) {
      of_bases[base] += counts[static_cast<std::uint8_t>(byte)];
    }
  }
  of_bases = shares_of(of_bases);
  ByByte shares = shares_of(counts);
  for (std::size_t base = 0; base < kSpellings.size(); ++base) {
    for (const char byte : kSpellings[base]) {
      shares[static_cast<std::uint8_t>(byte)] = of_bases[base];
    }
  }
  return shares;
}

}  // namespace

double chance_of(Bytes text, const Rules& rules, const Row& row, std::size_t given_units) {
  const ByByte counts = counts_around(text, rules, row.run);
  const ByByte shares = rules.has_bases ? shares_among_bases(counts) : shares_of(counts);
  const bool has_codes = given_units > 0 && rules.has_bases;
  double rarity = 0;  // of the unit's symbols, on average
  for (const char symbol : row.unit) {
    const double share =
        has_codes ? share_of_code(symbol, shares) : shares[static_cast<std::uint8_t>(symbol)];
    rarity -= std::log(std::min(share, 1.0)) / static_cast<double>(row.unit.size());
  }
  const auto period = static_cast<double>(row.run.period);
  const double free = given_units > 0 ? 0 : period;
  const double matches = std::max(static_cast<double>(row.matches) - free, 0.0);
  const auto edits = static_cast<double>(row.columns - row.matches);
  const auto part = [&](double count) {
    return count > 0 ? count * std::log(count / (matches + edits)) : 0;
  };
  // An edit is a mismatch or a gap, which halves the likelihood of each.
  const double strength = matches * rarity + part(matches) + part(edits) - edits * std::log(2.0);
  // The alignments that can start at a position: each phase of each strand of a given unit. For a
  // chosen unit the number is fitted to random bases, and stands for the periods that matter.
  const double tries = given_units > 0 ? 2 * static_cast<double>(given_units) * period : 16;
  return 1e6 * tries * std::exp(-strength);
}

}  // namespace lyndon::approximate
