#include "lib/repeats/seeded/seeded_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lib/array/engine/outline.hpp"
#include "lib/repeats/seeded/growth.hpp"
#include "lib/repeats/seeded/joining.hpp"
#include "lib/repeats/select.hpp"
#include "lib/repeats/stretch_index.hpp"

namespace lyndon::approximate {
namespace {

// Searches a block a second time, reversed, for periods up to kLanePeriods (seeds.hpp). `known` are
// rows that need not be found again. A short row depends on the copy that it grows from, and so on
// the direction of the search. With candidates from both directions, 98% of the rows are also found
// in the text's reverse complement; with one direction, 80% are.
std::vector<Row> grow_backward(Bytes text, Interval block, const Rules& rules,
                               std::span<const Row> known) {
  constexpr std::size_t kMargin = 1024;  // grow_seeds reads fewer symbols than this beyond a block
  const Interval copied{block.start - std::min(block.start, kMargin),
                        std::min(text.size(), block.end + kMargin)};
  const std::vector<std::uint8_t> reversed(text.rend() - static_cast<std::ptrdiff_t>(copied.end),
                                           text.rend() - static_cast<std::ptrdiff_t>(copied.start));
  const auto mirrored = [&](const Run& run) {
    return Run{copied.end - run.end, copied.end - run.start, run.period};
  };
  std::vector<Row> notes;
  for (const Row& row : known) {
    const Run part{std::max(row.run.start, copied.start), std::min(row.run.end, copied.end),
                   row.run.period};
    if (part.start >= part.end) continue;
    notes.push_back({.run = mirrored(part),
                     .score = std::llround(row.density() * static_cast<double>(part.size()))});
  }
  const Interval own{copied.end - block.end, copied.end - block.start};
  std::vector<Seed> seeds;
  find_short_seeds(reversed, own, rules, seeds);
  // Seeds of the shortest periods give microsatellites, which complete/microsatellites.hpp finds.
  std::erase_if(
      seeds, [&](const Seed& seed) { return rules.has_bases && seed.period <= kLongestShortUnit; });
  std::vector<Row> rows = grow_seeds(reversed, own, rules, notes, std::move(seeds));
  for (Row& row : rows) {
    row.run = mirrored(row.run);
    const auto last_copy = row.unit.begin() + static_cast<std::ptrdiff_t>(row.end_phase);
    std::reverse(row.unit.begin(), last_copy);
    std::reverse(last_copy, row.unit.end());
    std::ranges::reverse(row.differences);
    for (Difference& one : row.differences) {
      const std::size_t symbols = one.kind() == Difference::deletion ? 0 : 1;
      one = {copied.end - one.position() - symbols, one.kind()};
    }
  }
  return rows;
}

// The rows of one block, whose exact runs are `exact`. Microsatellites are grown too, because many
// seeds inside them can then be skipped. Their rows are not returned, since
// complete/microsatellites.hpp finds them.
std::vector<Row> search_block(Bytes text, Interval block, const Rules& rules,
                              std::span<const Run> exact) {
  std::vector<Seed> seeds;
  find_short_seeds(text, block, rules, seeds);
  const bool has_short_seeds = !seeds.empty();
  find_long_seeds(text, block, rules, seeds);
  for (const Run& run : exact) {
    if (run.period > kLanePeriods && run.period <= rules.longest_seeded()) {
      seeds.push_back({run.start, run.start + 1, run.period});
    }
  }
  std::vector<Row> rows = grow_seeds(text, block, rules, {}, std::move(seeds));
  // grow_backward need not find a long row of many copies again: it would be the same, and costly.
  std::vector<Row> known;
  std::ranges::copy_if(rows, std::back_inserter(known), [&](const Row& row) {
    return (row.run.size() >= 1000 && has_copies(row.run, 8)) || rules.is_microsatellite(row.unit);
  });
  if (has_short_seeds) {
    std::ranges::move(grow_backward(text, block, rules, known), std::back_inserter(rows));
  }
  std::erase_if(rows, [&](const Row& row) { return rules.is_microsatellite(row.unit); });
  return rows;
}

// A row with is_open set was cut short near an edge of its block. Extends those rows to their true
// ends, short periods first. A satellite has such a row in each block that it covers. Once one of
// these rows is extended, the others are redundant, and are dropped without an alignment.
void widen_open_rows(Bytes text, const Rules& rules, std::vector<Row>& rows) {
  const auto open =
      std::stable_partition(rows.begin(), rows.end(), [](auto& row) { return !row.is_open; });
  std::stable_sort(open, rows.end(), [](auto& a, auto& b) { return a.run.period < b.run.period; });
  Aligner aligner(text, rules);
  StretchIndex<Placed> widened({0, text.size()}, engine::kBlockSize);
  Run last;
  for (Row& row : std::span(open, rows.end())) {
    const auto covers = [&](const Placed& other) {
      return loses_to({row.run, &row}, other) && row.density() < kBetter * other.row->density();
    };
    if (widened.find(row.run.start + row.run.size() / 2, covers) != nullptr) {
      row.score = 0;
      continue;
    }
    // If the previous row had the same period, the alignment does not go back into that row, so
    // that the same stretch is not aligned again.
    const std::size_t from = last.period == row.run.period ? std::min(last.end, row.run.start) : 0;
    const Interval anchor{row.run.start, row.run.start};
    Row whole = aligner.align(row.unit, anchor, {from, text.size()}, Costs::full, nullptr);
    if (whole.score >= row.score && whole.run.size() >= row.run.size()) row = std::move(whole);
    last = row.run;
    widened.add({row.run, &row});
  }
  std::erase_if(rows, [](const Row& row) { return row.score == 0; });
}

// Keeps the rows that start in the first turn of a circle, and cuts each to at most one turn.
void keep_one_turn(Bytes text, const Rules& rules, std::vector<Row>& rows) {
  Aligner aligner(text, rules);
  for (Row& row : rows) {
    const std::size_t start = row.run.start;
    if (row.run.size() <= rules.size || start >= rules.size) continue;
    row =
        aligner.align(row.unit, {start, start}, {start, start + rules.size}, Costs::full, nullptr);
  }
  std::erase_if(rows, [&](const Row& row) {
    return row.run.start >= rules.size || 2 * row.run.period > rules.size;
  });
}

}  // namespace

std::vector<Row> search_by_seeds(Bytes text, const Rules& rules,
                                 std::span<const std::vector<Run>> exact, Team& team) {
  // A repeat that crosses a circle's origin may have its only seed past the origin, so seeding goes
  // on for twice the longest period into the second turn.
  const std::size_t seeded = std::min(text.size(), rules.size + 2 * rules.longest_seeded());
  std::vector<std::vector<Row>> blocks((seeded + engine::kBlockSize - 1) / engine::kBlockSize);
  team.for_each(blocks.size(), [&](std::size_t k) {
    const Interval block{k * engine::kBlockSize, std::min(seeded, (k + 1) * engine::kBlockSize)};
    blocks[k] =
        search_block(text, block, rules, k < exact.size() ? exact[k] : std::span<const Run>());
  });
  std::vector<Row> rows;
  for (std::vector<Row>& some : blocks) {
    std::ranges::move(std::exchange(some, {}), std::back_inserter(rows));
  }
  if (rows.empty()) return rows;
  widen_open_rows(text, rules, rows);
  sort_by_start(rows);
  add_joined_rows(text, rules, rows);
  if (rules.is_circle) keep_one_turn(text, rules, rows);
  std::erase_if(rows, [&](const Row& row) {
    return row.score < rules.scoring.min_score || !has_copies(row.run, rules.min_copies) ||
           rules.is_microsatellite(row.unit);
  });
  return rows;
}

}  // namespace lyndon::approximate
