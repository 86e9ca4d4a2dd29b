#include "lib/repeats/align/table.hpp"

#include <algorithm>
#include <type_traits>

namespace lyndon::approximate {
namespace {

// A table cell that also counts gaps. Its value is the score times kPoint, minus kInsertion for
// each inserted symbol and kDeletion for each deleted symbol. So the best cell gives its gaps
// without a traceback, and of equal scores the one with the fewest gaps wins.
__extension__ using Counted = __int128;
constexpr int kCountBits = 40;
constexpr Counted kDeletion = 1;
constexpr Counted kInsertion = kDeletion << kCountBits;
constexpr Counted kPoint = kInsertion << kCountBits;

// Minus infinity, with room to subtract from it. Cell is std::int64_t or Counted.
template <class Cell>
constexpr Cell kNever = -(Cell{1} << (8 * sizeof(Cell) - 3));

// One row of the table. Cell j holds the score of the best alignment whose last unit symbol is
// symbol j of the unit.
template <class Cell>
class TableRow {
 public:
  TableRow(const Pattern& pattern, const Scoring& scoring, bool leftward, Cell start)
      : cells(pattern.sets.size(), start),
        sets_(pattern.sets),
        codes_(*pattern.codes),
        gains_{-scoring.mismatch * kOne, scoring.match * kOne},
        insertion_(scoring.gap * kOne + (kIsCounted ? static_cast<Cell>(kInsertion) : 0)),
        deletion_(scoring.gap * kOne + (kIsCounted ? 1 : 0)) {
    if (leftward) std::reverse(sets_.begin(), sets_.end());
  }

  // Advances to the next row, for one more symbol of the text, and returns the row's best cell. No
  // cell falls below `floor`, which is 0 for a local alignment.
  Cell advance(std::uint8_t symbol, Cell floor = kNever<Cell>) {
    const SymbolSet code = codes_[symbol];
    const Cell insertion = insertion_;
    const Cell deletion = deletion_;
    Cell diagonal = cells.back();
    Cell left = floor;
    Cell best = floor;
    const SymbolSet* set = sets_.data();
    for (Cell& cell : cells) {
      const Cell own =
          std::max(std::max(diagonal + gains_[(code & ~*set++) == 0], floor), cell - insertion);
      best = std::max(best, own);
      diagonal = cell;
      cell = left = std::max(own, left - deletion);
    }
    // Deletions may wrap round the end of the unit.
    for (auto cell = cells.begin(); (left -= deletion) > *cell; ++cell) *cell = left;
    return best;
  }

  // Makes this the first row of a global alignment that starts at `phase` of the unit.
  void start_at(std::size_t phase) {
    for (std::size_t deleted = 0; deleted < cells.size(); ++deleted) {
      cells[(phase + cells.size() - 1 + deleted) % cells.size()] =
          -static_cast<Cell>(deleted) * deletion_;
    }
  }

  // One step of the traceback. `symbol`, at `position` in the text, led from the table row `before`
  // to the table row `after`. Follows the alignment in cell `j` of `after` back to a cell of
  // `before`, and returns the index of that cell. Appends the differences on the way to `out`, from
  // right to left. A gap that could stand in several places is put leftmost.
  std::size_t step_back(const Cell* before, const Cell* after, std::size_t j, std::uint8_t symbol,
                        std::size_t position, std::vector<Difference>& out) const {
    while (true) {
      const std::size_t earlier = (j == 0 ? cells.size() : j) - 1;
      const bool equal = (codes_[symbol] & ~sets_[j]) == 0;
      if (after[j] == before[earlier] + gains_[equal]) {
        if (!equal) out.emplace_back(position, Difference::mismatch);
        return earlier;
      }
      if (after[j] == before[j] - insertion_) {
        out.emplace_back(position, Difference::insertion);
        return j;
      }
      out.emplace_back(position + 1, Difference::deletion);
      j = earlier;
    }
  }

  std::vector<Cell> cells;

 private:
  static constexpr bool kIsCounted = std::is_same_v<Cell, Counted>;
  static constexpr Cell kOne = kIsCounted ? static_cast<Cell>(kPoint) : 1;

  std::vector<SymbolSet> sets_;
  const Codes& codes_;
  std::array<Cell, 2> gains_;  // a mismatch adds gains_[0], and a match adds gains_[1]
  Cell insertion_;
  Cell deletion_;
};

// Adds the score, matches and columns of an alignment to those of the repeat `row`. The alignment
// covers `length` symbols of the text, and `cell` is its last cell.
void add_alignment(Counted cell, std::size_t length, const Scoring& scoring, Row& row) {
  const Counted score = (cell + kPoint - 1) >> (2 * kCountBits);
  const Counted gaps = score * kPoint - cell;
  const auto insertions = static_cast<std::int64_t>(gaps >> kCountBits);
  const auto deletions = static_cast<std::int64_t>(gaps & (kInsertion - 1));
  const std::int64_t paired = static_cast<std::int64_t>(length) - insertions;
  const std::int64_t of_pairs =
      static_cast<std::int64_t>(score) + scoring.gap * (insertions + deletions);
  row.score += static_cast<std::int64_t>(score);
  row.matches += static_cast<std::size_t>((of_pairs + scoring.mismatch * paired) /
                                          (scoring.match + scoring.mismatch));
  row.columns += length + static_cast<std::size_t>(deletions);
  row.end_phase = (row.end_phase + static_cast<std::size_t>(paired + deletions)) % row.run.period;
}

// The traceback from cell `j` of the table row at range.end. Appends the differences from right to
// left, and returns the index of the cell that it reaches at range.start. On entry, `table` holds
// the table row at range.start. To save memory, a long range is cut into parts, and only the table
// row before each part is kept as a checkpoint. The parts are then filled again, from the last to
// the first.
template <class Cell>
// NOLINTNEXTLINE(misc-no-recursion): each level has a fraction of the range.
std::size_t traceback(Bytes text, TableRow<Cell>& table, Interval range, std::size_t j,
                      std::vector<Difference>& out) {
  constexpr std::size_t kParts = 256;
  const std::size_t step = (range.size() + kParts - 1) / kParts;
  const std::size_t period = table.cells.size();
  std::vector<Cell> kept = table.cells;
  kept.reserve((range.size() / step + 2) * period);
  for (std::size_t start = range.start; start < range.end; start += step) {
    for (std::size_t i = start; i < std::min(start + step, range.end); ++i) table.advance(text[i]);
    kept.insert(kept.end(), table.cells.begin(), table.cells.end());
  }
  for (std::size_t part = kept.size() / period - 1; part-- > 0;) {
    const Cell* const before = &kept[part * period];
    const std::size_t start = range.start + part * step;
    if (step == 1) {
      j = table.step_back(before, before + period, j, text[start], start, out);
    } else {
      table.cells.assign(before, before + period);
      j = traceback(text, table, {start, std::min(start + step, range.end)}, j, out);
    }
  }
  return j;
}

// Appends the differences of the best global alignment of `range`, from first_phase to end_phase.
template <class Cell>
void add_differences(Bytes text, const Pattern& pattern, const Scoring& scoring, Interval range,
                     std::size_t first_phase, std::size_t end_phase, std::vector<Difference>& out) {
  const std::size_t period = pattern.sets.size();
  TableRow<Cell> table(pattern, scoring, false, 0);
  table.start_at(first_phase);
  const auto old_size = std::ssize(out);
  const std::size_t cell = traceback(text, table, range, (end_phase + period - 1) % period, out);
  out.insert(out.end(), (cell + 1 + period - first_phase) % period,
             Difference(range.start, Difference::deletion));
  std::reverse(out.begin() + old_size, out.end());
}

// How many symbols of `range` an alignment with the score `credit` can be extended by before its
// score falls to 0. With `leftward` the extension starts at the range's end.
std::size_t reach(Bytes text, const Pattern& pattern, const Scoring& scoring, Interval range,
                  bool leftward, std::int64_t credit) {
  TableRow<std::int64_t> row(pattern, scoring, leftward, credit);
  std::size_t k = 0;
  while (k < range.size() &&
         row.advance(text[leftward ? range.end - 1 - k : range.start + k]) > 0) {
    ++k;
  }
  return k;
}

}  // namespace

Codes plain_codes(const Rules& rules) {
  Codes codes{};
  for (unsigned byte = 0; byte < codes.size(); ++byte) {
    const SymbolSet bit_for_each_half = 1U << (byte % 16) | 0x10000U << (byte / 16);
    codes[byte] = rules.codes[byte] == Rules::kExcluded ? kMatchesNothing : bit_for_each_half;
  }
  return codes;
}

Pattern Pattern::of(std::string_view unit, const Codes& codes) {
  Pattern pattern{std::string(unit), std::vector<SymbolSet>(unit.size()), &codes};
  std::transform(unit.begin(), unit.end(), pattern.sets.begin(), [&](char symbol) {
    const SymbolSet code = codes[static_cast<std::uint8_t>(symbol)];
    return code == kMatchesNothing ? 0 : code;
  });
  return pattern;
}

std::optional<Interval> follow_hits(Bytes text, const Pattern& pattern, const Scoring& scoring,
                                    std::span<const Interval> hits, std::int64_t level,
                                    Interval bounds, ScoreTrack& track) {
  TableRow<std::int64_t> row(pattern, scoring, false, 0);
  std::size_t done = bounds.start;
  std::int64_t best = 0;
  const auto advance_to = [&](std::size_t end) {
    while (done < end) {
      best = row.advance(text[done++], 0);
      if (best >= scoring.min_score) {
        track.raise(done, TrackEntry::of(best * pattern.weight, pattern.number));
      }
    }
  };
  Interval leading;  // this spans the hits since the table row was last reset to 0
  for (const Interval hit : hits) {
    if (hit.end <= done) continue;
    const std::size_t before = std::max(hit.start, done);
    const std::size_t start = before - reach(text, pattern, scoring, {done, before}, true, level);
    if (start > done || leading.end == 0) leading = hit;
    if (start > done) std::fill(row.cells.begin(), row.cells.end(), 0);
    done = start;
    leading.end = hit.end;
    advance_to(hit.end);
    advance_to(done + reach(text, pattern, scoring, {done, bounds.end}, false, best));
  }
  return done == bounds.end && leading.end > 0 ? std::optional(leading) : std::nullopt;
}

BestEnd best_end(Bytes text, const Pattern& pattern, const Scoring& scoring, Interval range) {
  TableRow<std::int64_t> row(pattern, scoring, false, 0);
  BestEnd best{{range.start, 0}, 0};
  for (std::size_t i = range.start; i < range.end; ++i) {
    if (row.advance(text[i], 0) <= best.score) continue;
    const auto cell = std::ranges::max_element(row.cells);
    const auto used = static_cast<std::size_t>(cell - row.cells.begin()) + 1;
    best = {{i + 1, used == row.cells.size() ? 0 : used}, *cell};
  }
  return best;
}

std::optional<Row> alignment_ending_at(Bytes text, const Pattern& pattern, const Scoring& scoring,
                                       Interval range, std::int64_t rank) {
  TableRow<Counted> table(pattern, scoring, true, 0);
  const Counted too_little = (rank - 1) / pattern.weight * kPoint;
  for (std::size_t start = range.end; start-- > range.start;) {
    const Counted best = table.advance(text[start]);
    if (best <= 0) break;
    if (best <= too_little) continue;
    // The table is filled leftward, so its cells are in the reverse order of the unit's symbols.
    const auto turn =
        static_cast<std::size_t>(table.cells.end() - std::ranges::max_element(table.cells) - 1);
    Row row{.run = {start, range.end, pattern.unit.size()},
            .unit = pattern.unit.substr(turn) + pattern.unit.substr(0, turn),
            .source = Source::complete,
            .pattern = pattern.number};
    add_alignment(best, row.run.size(), scoring, row);
    return row;
  }
  return std::nullopt;
}

Row continued(Bytes text, const Codes& codes, const Rules& rules, Row row, std::size_t end) {
  const Pattern pattern = Pattern::of(row.unit, codes);
  const Interval range{row.run.end, end};
  const std::size_t phase = row.end_phase;
  TableRow<Counted> table(pattern, rules.scoring, false, 0);
  table.start_at(phase);
  Counted best = 0;
  for (std::size_t i = range.start; i < end; ++i) best = table.advance(text[i]);
  add_alignment(best, range.size(), rules.scoring, row);
  row.run.end = end;
  if (rules.keeps_traces) {
    add_differences<Counted>(text, pattern, rules.scoring, range, phase, row.end_phase,
                             row.differences);
  }
  return row;
}

Realignment best_global(Bytes text, const Pattern& pattern, const Scoring& scoring,
                        Interval range) {
  TableRow<std::int64_t> table(pattern, scoring, false, 0);
  table.start_at(0);
  for (std::size_t i = range.start; i < range.end; ++i) table.advance(text[i]);
  const auto last = std::ranges::max_element(table.cells);
  Realignment best{*last, {}};
  add_differences<std::int64_t>(text, pattern, scoring, range, 0,
                                static_cast<std::size_t>(last - table.cells.begin()) + 1,
                                best.differences);
  return best;
}

void add_traceback(Bytes text, const Pattern& pattern, const Scoring& scoring, Row& row) {
  row.first_phase = (pattern.unit + pattern.unit).find(row.unit);
  if (row.matches == row.columns) return;
  row.differences.reserve(row.columns - row.matches);
  add_differences<Counted>(text, pattern, scoring, {row.run.start, row.run.end}, row.first_phase,
                           (row.first_phase + row.end_phase) % row.run.period, row.differences);
}

}  // namespace lyndon::approximate
