// The E-value is computed from the repeat's strength, which is a log-likelihood ratio. It compares
// two models of the repeat's symbols: copies of the unit, with the repeat's own rate of edits, and
// random text. A match counts for more the rarer its symbol is. A unit that the search chose
// matches one copy for free, so that copy is left out. Random text reaches a strength s at about
// one position in e^s.
#include "lib/repeats/chance.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

#include "lib/repeats/complete/given_units.hpp"

namespace lyndon::approximate {
namespace {

// The composition is taken from this many symbols on each side of a repeat.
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

// Turns counts into frequencies, with a pseudocount of 1 so that none is 0. At least four kinds of
// symbol are assumed.
ByByte shares_of(ByByte counts) {
  double total = std::max(4.0, static_cast<double>(std::ranges::count_if(
                                   counts, [](double count) { return count > 0; })));
  for (const double count : counts) total += count;
  for (double& count : counts) count = (count + 1) / total;
  return counts;
}

// As shares_of, for nucleotides. Upper and lower case count as one base, and so do T and U, and
// other symbols are left out of the total. Masking, by lower case or by N, comes in long stretches,
// so the flanks may be masked where the repeat is not. That must not make the repeat's bases look
// rarer.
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
  double rarity = 0;  // the mean of -log(frequency) over the unit's symbols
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
  // An edit is taken to be a mismatch or a gap with equal probability, so each edit halves the
  // likelihood.
  const double strength = matches * rarity + part(matches) + part(edits) - edits * std::log(2.0);
  // The number of alignments that are tried at each position: every rotation of each given unit, on
  // two strands. Where the search chooses the unit, the number is 16, which was fitted to results
  // on random bases.
  const double tries = given_units > 0 ? 2 * static_cast<double>(given_units) * period : 16;
  return 1e6 * tries * std::exp(-strength);
}

}  // namespace lyndon::approximate
