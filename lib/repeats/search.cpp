#include "repeats/search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "repeats/chance.hpp"
#include "repeats/choice.hpp"
#include "repeats/complete/best_first.hpp"
#include "repeats/complete/given_units.hpp"
#include "repeats/complete/microsatellites.hpp"
#include "repeats/cover.hpp"
#include "repeats/seeded/joining.hpp"
#include "repeats/seeded/seeded_search.hpp"
#include "repeats/seeded/seeds.hpp"
#include "runs/exact_runs.hpp"
#include "runs/sieve.hpp"

namespace lyndon::approximate {
namespace {

// The search itself never asks for more copies than this, the value in RepeatOptions::approximate.
constexpr double kUsualCopies = 1.9;

// The rules leave out the filter's least period, and any demand for more than kUsualCopies: Sieve
// applies both after the rows are chosen. If the search applied them, a repeat that should be
// dropped could come back as a row with a multiple of its period.
Rules rules_of(Text text, std::size_t size, const RepeatOptions& options) {
  const Scoring& scoring = *options.scoring;
  const auto [least, most] = std::minmax({scoring.match, scoring.mismatch, scoring.gap});
  if (least < 1 || most > Scoring::kMost || scoring.min_score < 1) {
    throw std::invalid_argument("a score is out of range");
  }
  if (text.width() != 1) throw std::invalid_argument("approximate repeats need a text of bytes");

  const RunFilter& filter = options.filter;
  double copies = filter.min_copies_by_period.empty() ? 0 : kUsualCopies;
  for (const auto& listed : filter.min_copies_by_period) copies = std::min(copies, listed.second);
  Rules rules{scoring, std::min(std::max(copies, filter.min_copies), kUsualCopies), 0, {}};
  // A consensus may be shorter than the copy that it grew from, so seeds may exceed the longest
  // wanted period by 1/32. More slack grows more rows only to drop them; less slack loses repeats
  // near the limit.
  rules.longest_wanted = runs::longest_period(options, size);
  const std::size_t longest = std::min(rules.longest_wanted, kLongestSeeded);
  rules.has_bases = Units(text, Order()).has_bases();
  rules.min_period = rules.has_bases ? kLongestShortUnit + 1 : 1;
  rules.max_period = std::max(longest + longest / 32, rules.has_bases ? 0 : kLanePeriods);
  std::iota(rules.codes.begin(), rules.codes.end(), std::int16_t{0});
  for (const std::int64_t symbol : options.filter.exclude) {
    const auto byte = static_cast<std::uint8_t>(symbol);
    if (Text(&byte, 1, 1, text.is_signed())[0] == symbol) rules.codes[byte] = Rules::kExcluded;
  }
  return rules;
}

// Keeps the rows that start in the first turn of a circle, and cuts each to at most one turn.
void keep_one_turn(Bytes text, std::size_t size, const Rules& rules, std::vector<Row>& rows) {
  Aligner aligner(text, rules);
  for (Row& row : rows) {
    const std::size_t start = row.run.start;
    if (row.run.size() <= size || start >= size) continue;
    row = aligner.align(row.unit, start, {start, start + size}, Costs::full, nullptr);
  }
  std::erase_if(rows, [&](const Row& row) {
    return row.run.start >= size || row.score < rules.scoring.min_score;
  });
  // A repeat that crosses the origin is found whole, and its tail is found again as a row at the
  // start of the text. Drop such tails.
  std::vector<Row> wrapped;
  std::copy_if(rows.begin(), rows.end(), std::back_inserter(wrapped),
               [&](const Row& row) { return row.run.end > size; });
  std::erase_if(rows, [&](const Row& row) {
    const Row again{{row.run.start + size, row.run.end + size, row.run.period}, {}, row.score};
    return row.owed == 0 && std::any_of(wrapped.begin(), wrapped.end(), [&](const Row& whole) {
             const bool is_cut = row.run.start < row.run.period;
             return (is_cut || whole.run.period <= row.run.period) && is_redundant(again, whole);
           });
  });
}

void apply_filters(Text text, std::size_t size, const RepeatOptions& options,
                   std::vector<Row>& rows) {
  runs::Sieve sieve(text, size, options);
  std::erase_if(rows, [&](const Row& row) { return !sieve.passes(row.run, row.unit); });
}

// Drops the rows of false periods. Where such a row is a microsatellite that sticks out of the row
// of the true period, the part that sticks out is searched again, so that no stretch there is lost.
void keep_true_periods(Text text, Bytes bytes, std::size_t size, const RepeatOptions& options,
                       const Rules& rules, Team& team, std::vector<Row>& rows) {
  // How far beyond the dropped row that search goes. A stretch that is longer still, and yet was
  // not found apart from the dropped row, would have to gain almost nothing all the way.
  constexpr std::size_t kMargin = 512;
  std::vector<Row> found;
  drop_false_periods(rows, {0, size}, [&](Run dropped, Run other) {
    // On a circle, look at the turn that has room on the left.
    const std::size_t shift =
        options.circular && dropped.end + kMargin < size && dropped.start < kMargin ? size : 0;
    const Interval outer{dropped.start + shift, dropped.end + shift};
    const auto search = [&](Interval window) {
      for (Row& row : find_microsatellites(bytes, window, rules, team)) {
        if (row.run.start >= outer.end || row.run.end <= outer.start || row.run.size() > size) {
          continue;
        }
        if (row.run.start >= size) {
          row.run = {row.run.start - size, row.run.end - size, row.run.period};
        }
        found.push_back(std::move(row));
      }
    };
    if (dropped.start < other.start) {
      search({outer.start - std::min(outer.start, kMargin), other.start + shift});
    }
    if (dropped.end > other.end) {
      search({other.end + shift, std::min(bytes.size(), outer.end + kMargin)});
    }
  });
  apply_filters(text, size, options, found);
  if (found.empty()) return;
  const auto microsatellites =
      std::stable_partition(rows.begin(), rows.end(), [](const Row& row) { return row.owed == 0; });
  std::move(microsatellites, rows.end(), std::back_inserter(found));
  rows.erase(microsatellites, rows.end());
  drop_contained(found);
  std::ranges::move(found, std::back_inserter(rows));
  sort_by_start(rows);
}

// The rows of any unit. `bytes` are those of `text`, for at most two turns of a circle.
std::vector<Row> search_all_units(Text text, Bytes bytes, std::size_t size,
                                  const RepeatOptions& options, const Rules& rules, Team& team) {
  const runs::ExactRuns exact(text, size, options, rules.min_length(), team);

  const auto complete = [&](Interval window) {
    return find_microsatellites(bytes, window, rules, team);
  };
  std::vector<Row> known;
  if (rules.has_bases && rules.longest_wanted > 0) {
    known = options.circular ? around_circle(size, complete) : complete({0, size});
  }
  sort_by_start(known);

  Findings found = search_by_seeds(bytes, size, rules, exact, std::move(known), team);
  std::vector<Row> rows = std::move(found.rows);
  if (rows.empty() && found.exact.empty()) return {};
  if (options.circular) keep_one_turn(bytes, size, rules, rows);
  drop_redundant(rows, {0, size});
  join_neighbours(bytes, rules, rows);
  if (options.circular) keep_one_turn(bytes, size, rules, rows);
  drop_redundant(rows, {0, size});
  drop_needless_periods(bytes, rules, rows, {0, size});
  apply_filters(text, size, options, rows);
  keep_true_periods(text, bytes, size, options, rules, team, rows);
  if (rules.keeps_traces) {
    const Codes codes = plain_codes(rules);
    team.for_each(rows.size(), [&](std::size_t k) {
      if (rows[k].owed > 0) {
        add_trace(bytes, Pattern::of(rows[k].unit, codes), rules.scoring, rows[k]);
      }
    });
  }
  cover_exact_runs({bytes.data(), text.size()}, size, rules, found.exact, rows);
  return rows;
}

}  // namespace

std::vector<Row> find_rows(Text text, std::size_t size, const RepeatOptions& options,
                           const SearchOptions& search, Team& team) {
  if (!(search.max_chance > 0)) throw std::invalid_argument("the bound on chance is not above 0");
  Rules rules = rules_of(text, size, options);
  rules.keeps_traces = search.keep_traces;
  const Bytes bytes(static_cast<const std::uint8_t*>(text.data()), std::min(text.size(), 2 * size));
  std::vector<Row> rows;
  if (search.align.empty()) {
    rows = search_all_units(text, bytes, size, options, rules, team);
  } else {
    rows = align_to_units(bytes, size, options.circular, search.align, rules, team);
    sort_by_start(rows);
    apply_filters(text, size, options, rows);
  }
  if (!std::isinf(search.max_chance)) {
    std::erase_if(rows, [&](const Row& row) {
      return chance_of(bytes, rules, row, search.align.size()) > search.max_chance;
    });
  }
  return rows;
}

}  // namespace lyndon::approximate
