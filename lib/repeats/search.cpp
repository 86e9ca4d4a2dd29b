#include "lib/repeats/search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "lib/core/nucleotides.hpp"
#include "lib/repeats/chance.hpp"
#include "lib/repeats/complete/given_units.hpp"
#include "lib/repeats/complete/microsatellites.hpp"
#include "lib/repeats/seeded/seeded_search.hpp"
#include "lib/repeats/select.hpp"
#include "lib/runs/exact_runs.hpp"
#include "lib/runs/sieve.hpp"

namespace lyndon::approximate {
namespace {

// Checks the options, and derives the Rules of the search. The user's filter should only remove
// rows, and not change the others. So the search keeps to the default bounds on copies and period
// (RepeatOptions::approximate) where the filter is stricter, and uses the filter's bounds where
// those are wider. As an exception, it leaves out periods that are too long both to pass the filter
// and to displace a row that passes (see longest_rival in select.hpp).
Rules rules_of(Text text, std::size_t size, const RepeatOptions& options,
               const SearchOptions& search) {
  const Scoring& scoring = *options.scoring;
  const auto is_cost = [](int cost) {
    return cost >= 1 && (cost <= Scoring::kMost || cost == Scoring::kForbidden);
  };
  if (scoring.match < 1 || scoring.match > Scoring::kMost || !is_cost(scoring.mismatch) ||
      !is_cost(scoring.gap) || scoring.min_score < 1) {
    throw std::invalid_argument("a score is out of range");
  }
  if (text.width() != 1) throw std::invalid_argument("approximate repeats need a text of bytes");

  const RunFilter usual = RepeatOptions::approximate().filter;
  const RunFilter& filter = options.filter;
  Rules rules{scoring, size, options.circular};
  double copies = filter.min_copies_by_period.empty() ? 0 : usual.min_copies;
  for (const auto& listed : filter.min_copies_by_period) copies = std::min(copies, listed.second);
  rules.min_copies = std::min(std::max(copies, filter.min_copies), usual.min_copies);
  const std::size_t wanted = runs::longest_period(options, size);
  rules.max_period = std::min(std::max(wanted, std::min(longest_rival(wanted), usual.max_period)),
                              options.circular ? size / 2 : size);
  std::iota(rules.codes.begin(), rules.codes.end(), std::int16_t{0});
  for (const std::int64_t symbol : filter.exclude) {
    const auto byte = static_cast<std::uint8_t>(symbol);
    if (Text(&byte, 1, 1, text.is_signed())[0] == symbol) rules.codes[byte] = Rules::kExcluded;
  }
  rules.has_bases = counts_as_nucleotides(
      {static_cast<const char*>(text.data()), text.size()},
      search.align.empty() ? filter.exclude : std::span<const std::int64_t>());
  rules.keeps_traces = search.keep_traces;
  return rules;
}

// Drops each run that lies inside an earlier one. `runs` are sorted by start.
void keep_outer(std::vector<Run>& runs) {
  std::size_t reach = 0;
  std::erase_if(runs, [&](const Run& run) {
    return run.end <= std::exchange(reach, std::max(reach, run.end));
  });
}

// Carries out steps 1 to 5 of search.hpp, except for the filter of chance.hpp. `bytes` are the
// symbols of `text`, but at most two turns of a circle.
std::vector<Row> search_all_units(Text text, Bytes bytes, const RepeatOptions& options,
                                  const Rules& rules, runs::Sieve& sieve, Team& team) {
  const Bytes unrolled(bytes.data(), text.size());
  const RepeatOptions unfiltered{
      .filter = {.max_period = rules.max_period, .exclude = options.filter.exclude},
      .circular = options.circular};
  const runs::ExactRuns exact(text, rules.size, unfiltered, rules.min_length(), team);
  std::vector<std::vector<Run>> runs(exact.count());
  team.for_each(runs.size(), [&](std::size_t block) { exact.find(block, runs[block]); });

  Candidates candidates{search_by_seeds(bytes, rules, runs, team), {}, {}};
  std::vector<Run> wanted;
  for (std::vector<Run>& some : runs) {
    std::ranges::copy_if(some, std::back_inserter(wanted), [&](const Run& run) {
      return sieve.passes(run, text.subtext(run.start, run.period));
    });
    keep_outer(some);
    for (const Run& run : std::exchange(some, {})) {
      candidates.exact.push_back(exact_row(unrolled, run, rules.scoring));
    }
  }
  const RowIndex rivals = rank_candidates(rules, candidates);
  if (rules.has_bases) candidates.complete = find_microsatellites(bytes, rules, rivals, team);
  std::vector<Row> rows = select_rows(unrolled, rules, candidates);

  if (std::erase_if(rows, [&](const Row& row) { return !sieve.passes(row.run, row.unit); }) == 0) {
    return rows;
  }
  // The filter may have removed the row that covered an exact run which passes the filter. Such a
  // run is reported by itself.
  keep_outer(wanted);
  RowIndex left(rules);
  for (Row& row : rows) left.add(row);
  std::erase_if(wanted, [&](const Run& run) { return left.holder_of(run) != nullptr; });
  for (const Run& run : wanted) rows.push_back(exact_row(unrolled, run, rules.scoring));
  sort_by_start(rows);
  return rows;
}

}  // namespace

std::vector<Row> find_rows(Text text, std::size_t size, const RepeatOptions& options,
                           const SearchOptions& search, Team& team) {
  if (!(search.max_chance > 0)) throw std::invalid_argument("the bound on chance is not above 0");
  const Rules rules = rules_of(text, size, options, search);
  const Bytes bytes(static_cast<const std::uint8_t*>(text.data()), std::min(text.size(), 2 * size));
  runs::Sieve sieve(text, size, options);
  std::vector<Row> rows;
  if (!search.align.empty()) {
    rows = align_to_units(bytes, search.align, rules, team);
    std::erase_if(rows, [&](const Row& row) { return !sieve.passes(row.run, row.unit); });
    sort_by_start(rows);
  } else if (rules.max_period > 0) {
    rows = search_all_units(text, bytes, options, rules, sieve, team);
  }
  if (!std::isinf(search.max_chance)) {
    std::erase_if(rows, [&](const Row& row) {
      return chance_of(bytes, rules, row, search.align.size()) > search.max_chance;
    });
  }
  return rows;
}

}  // namespace lyndon::approximate

namespace lyndon {

Realignment realign(Text text, const Repeat& repeat, const RepeatOptions& options) {
  using namespace approximate;
  const auto& [run, alignment] = repeat;
  if (!options.scoring || alignment.unit.empty() || alignment.unit.width() != 1 ||
      run.start >= run.end || run.end > text.size()) {
    throw std::invalid_argument("no approximate repeat of this text");
  }
  const Codes codes = plain_codes(rules_of(text, text.size(), options, {}));
  const std::string_view unit(static_cast<const char*>(alignment.unit.data()),
                              alignment.unit.size());
  return best_global({static_cast<const std::uint8_t*>(text.data()), text.size()},
                     Pattern::of(unit, codes), *options.scoring, {run.start, run.end});
}

}  // namespace lyndon
