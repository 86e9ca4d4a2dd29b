#include "repeats/seeded/seeded_search.hpp"

#include <algorithm>
#include <cmath>

#include "repeats/choice.hpp"
#include "repeats/seeded/growth.hpp"
#include "repeats/stretch_index.hpp"

namespace lyndon::approximate {
namespace {

// Grows the block again from right to left, around the `hopeful` trials from left to right. `seeds`
// are the long seeds, and `known` the rows that need not be found again. A row depends on the copy
// that it grows from, and so on the direction. With the rows of both directions to choose from,
// both strands of a text give nearly the same result.
std::vector<Row> grow_block_backward(Bytes text, Interval block, const Rules& rules,
                                     std::vector<Seed> seeds, std::span<const Run> hopeful,
                                     std::span<const Row> known) {
  // Seeds further than this from a hopeful trial are nearly all false, and would double the time of
  // growth.
  constexpr std::size_t kNear = 48;
  if (hopeful.empty()) return {};
  const std::size_t margin = 5 * rules.max_period + 1024;  // more than growth looks past a block
  const Interval copied{block.start - std::min(block.start, margin),
                        std::min(text.size(), block.end + margin)};
  const std::vector<std::uint8_t> reversed(text.rend() - static_cast<std::ptrdiff_t>(copied.end),
                                           text.rend() - static_cast<std::ptrdiff_t>(copied.start));
  const auto mirrored = [&](const Run& run) {
    return Run{copied.end - run.end, copied.end - run.start, run.period};
  };
  // A long seed is a word that occurs again one period on. From the right, that second word is
  // first.
  for (Seed& seed : seeds) {
    seed.start = copied.end - std::min(copied.end, seed.start + seed.period + 8);
    seed.end = seed.start + 1;
  }
  std::vector<Row> notes;
  for (const Row& row : known) {
    const Run part{std::max(row.run.start, copied.start), std::min(row.run.end, copied.end),
                   row.run.period};
    notes.push_back({.run = mirrored(part),
                     .score = std::llround(row.density() * static_cast<double>(part.size()))});
  }
  const Interval own{copied.end - block.end, copied.end - block.start};
  find_short_seeds(reversed, own, rules, seeds);
  struct Near {
    Run run;
  };
  StretchIndex<Near> near(own, 256);
  for (const Run& trial : hopeful) {
    const Run run = mirrored(
        {std::max(trial.start, copied.start), std::min(trial.end, copied.end), trial.period});
    near.add({{run.start - std::min(run.start, kNear), run.end + kNear, run.period}});
  }
  std::erase_if(seeds, [&](const Seed& seed) {
    return near.find(seed.start, [](const Near& /*any*/) { return true; }) == nullptr;
  });
  std::vector<Row> rows = grow_seeds(reversed, own, rules, notes, seeds).rows;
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

// Finds, grows and chooses the rows of one block. `exact` holds the block's exact runs, and `known`
// the rows of the complete search that touch the block.
Findings search_block(Bytes text, Interval block, const Rules& rules, const std::vector<Run>& exact,
                      std::span<const Row> known) {
  Findings found;
  if (rules.max_period >= rules.min_period) {
    std::vector<Seed> seeds;
    find_long_seeds(text, block, rules, seeds);
    for (const Run& run : exact) {
      if (run.period > kLanePeriods && run.period <= rules.max_period) {
        seeds.push_back({run.start, run.start + 1, run.period});
      }
    }
    std::vector<Seed> long_seeds = seeds;
    find_short_seeds(text, block, rules, seeds);
    Grown forward = seeds.empty() ? Grown() : grow_seeds(text, block, rules, known, seeds);
    found.rows = std::move(forward.rows);
    // A long row of many copies comes out the same from either side, and is dear to find twice.
    std::vector<Row> settled(known.begin(), known.end());
    std::ranges::copy_if(found.rows, std::back_inserter(settled), [](const Row& row) {
      return row.run.size() >= 1000 && has_copies(row.run, 8);
    });
    std::ranges::move(
        grow_block_backward(text, block, rules, std::move(long_seeds), forward.hopeful, settled),
        std::back_inserter(found.rows));
  }
  drop_redundant(found.rows, block);
  std::size_t reach = 0;
  for (const Run& run : exact) {
    if (run.end > reach) found.exact.push_back(run);
    reach = std::max(reach, run.end);
  }
  return found;
}

// Aligns the open rows again, beyond their blocks and to their true ends, short periods first. A
// satellite has an open row in each of its blocks. Once the first of these rows is widened, the
// others are redundant and are dropped without an alignment.
void widen_open_rows(Bytes text, const Rules& rules, std::vector<Row>& rows) {
  const auto open =
      std::stable_partition(rows.begin(), rows.end(), [](auto& row) { return !row.is_open; });
  std::stable_sort(open, rows.end(), [](auto& a, auto& b) { return a.run.period < b.run.period; });
  Aligner aligner(text, rules);
  StretchIndex<Row> widened({0, text.size()}, engine::kBlockSize);
  Run last;
  for (Row& row : std::span(open, rows.end())) {
    const auto covers = [&](const Row& other) { return is_redundant(row, other); };
    if (widened.find(row.run.start + row.run.size() / 2, covers) != nullptr) continue;
    // No stretch is followed twice at one period.
    const std::size_t from = last.period == row.run.period ? std::min(last.end, row.run.start) : 0;
    Row whole = aligner.align(row.unit, row.run.start, {from, text.size()}, Costs::full, nullptr);
    if (whole.score >= row.score && whole.run.size() >= row.run.size()) row = std::move(whole);
    last = row.run;
    widened.add(std::move(row));
  }
  rows.erase(open, rows.end());
  for (Row& row : std::move(widened).take_items()) rows.push_back(std::move(row));
}

}  // namespace

Findings search_by_seeds(Bytes text, std::size_t size, const Rules& rules,
                         const runs::ExactRuns& exact, std::vector<Row> known, Team& team) {
  // A repeat that crosses a circle's origin may have its only seed past the origin, so seeding goes
  // on for two of the longest periods into the second turn.
  const std::size_t seeded = std::min(text.size(), size + 2 * rules.max_period);
  std::vector<Findings> blocks((seeded + engine::kBlockSize - 1) / engine::kBlockSize);
  team.for_each(blocks.size(), [&](std::size_t k) {
    std::vector<Run> runs;
    if (k < exact.count()) exact.find(k, runs);
    const Interval block{k * engine::kBlockSize, std::min(seeded, (k + 1) * engine::kBlockSize)};
    // The known rows that touch the block. Few overlap, so their ends rise nearly as their starts
    // do.
    auto first = std::ranges::lower_bound(known, block.start, {},
                                          [](const Row& row) { return row.run.start; });
    const auto last = std::ranges::lower_bound(known, block.end, {},
                                               [](const Row& row) { return row.run.start; });
    while (first != known.begin() && first[-1].run.end > block.start) --first;
    blocks[k] = search_block(text, block, rules, runs, {first, last});
  });
  Findings all{std::move(known), {}};
  for (Findings& block : blocks) {
    std::move(block.rows.begin(), block.rows.end(), std::back_inserter(all.rows));
    all.exact.insert(all.exact.end(), block.exact.begin(), block.exact.end());
    block = {};
  }
  if (!all.rows.empty()) widen_open_rows(text, rules, all.rows);
  return all;
}

}  // namespace lyndon::approximate
