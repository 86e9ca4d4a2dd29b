// An array falls into pieces because a banded alignment ends at its X-drop, and cannot cross a gap
// that is wider than the band. To join the pieces, the unit of the best piece is aligned to all of
// them from left to right. Inside a piece the alignment is banded. Between pieces it fills the
// whole dynamic programming table (align/table.hpp), and so can resume at any position in the unit.
#include "lib/repeats/seeded/joining.hpp"

#include <algorithm>
#include <utility>

#include "lib/array/engine/outline.hpp"
#include "lib/repeats/align/table.hpp"
#include "lib/repeats/seeded/consensus.hpp"
#include "lib/repeats/select.hpp"
#include "lib/repeats/tuning.hpp"

namespace lyndon::approximate {
namespace {

// Neighbouring rows of one period, sorted by start. `best` is the piece with the greatest
// weight_of, and its unit is tried first.
struct Pieces {
  std::vector<Run> runs;
  std::size_t end;
  Row* best;
};

// The measure by which the best piece is chosen. The score alone would favour a long row of a poor
// unit over a shorter row of the right unit.
double weight_of(const Row& row) { return static_cast<double>(row.score) * row.density(); }

// Aligns `unit` across the pieces, and returns the alignments with their tracebacks.
std::vector<Row> sweep(Bytes text, Rules rules, const Pieces& pieces, const std::string& unit) {
  rules.keeps_traces = true;
  // The whole table is filled for this many symbols into a piece. By then, the alignment that is in
  // step with the piece's copies should have recovered the cost of a gap, and score best.
  const std::size_t lead = std::min<std::size_t>(unit.size(), 192) + 48;
  constexpr std::size_t kInnerGap = 64;  // this is added to `lead` to cross a gap within a piece
  const Codes codes = plain_codes(rules);
  Aligner aligner(text, rules);
  std::vector<Row> rows;
  std::size_t done = 0;
  for (auto piece = pieces.runs.begin(); piece != pieces.runs.end(); ++piece) {
    const std::size_t start = std::max(piece->start, done);
    if (start + unit.size() >= piece->end) continue;
    const auto [anchor, phase] = best_end(text, Pattern::of(unit, codes), rules.scoring,
                                          {start, std::min(piece->end, start + lead)})
                                     .place;
    Row row = aligner.align(unit.substr(phase) + unit.substr(0, phase), {anchor, anchor},
                            {done, text.size()}, Costs::full, nullptr);
    Row best;                             // the best prefix of `row`
    std::vector<Difference> differences;  // these are moved out of `row`, to make it cheap to copy
    const std::size_t first = row.run.start;
    for (auto next = piece;
         row.run.start == first &&
         row.score >
             std::max<std::int64_t>(best.score - best.score / kXDropDivisor - kDeepestDip, 0);) {
      std::ranges::copy(std::exchange(row.differences, {}), std::back_inserter(differences));
      if (row.score > best.score) best = row;
      next = std::find_if(next, pieces.runs.end(),
                          [&](const Run& run) { return run.end > row.run.end; });
      if (next == pieces.runs.end()) break;
      const std::size_t landing =
          std::min(pieces.end, std::max(next->start, row.run.end + kInnerGap) + lead);
      row = continued(text, codes, rules, std::move(row), landing);
      if (row.score > 0) row = aligner.go_on(std::move(row));
    }
    done = std::max(best.run.end, start);
    if (best.score == 0) continue;
    while (differences.size() > best.columns - best.matches) differences.pop_back();
    best.differences = std::move(differences);
    rows.push_back(std::move(best));
  }
  return rows;
}

std::vector<Edit> edits_of(const Row& row) {
  std::vector<Edit> edits;
  Place next{row.run.start, 0};
  for (const Difference& one : row.differences) {
    const std::size_t phase = (next.phase + one.position() - next.position) % row.run.period;
    edits.push_back({one.position(), static_cast<std::uint32_t>(phase), one.kind()});
    next = place_after(edits.back());
  }
  return edits;
}

// The number of copies that are exactly as long as the unit: they have as many insertions as
// deletions.
std::size_t copies_of_its_length(const Row& row) {
  std::vector<int> surplus(row.columns / row.run.period + 1);
  // A text position minus `shift`, divided by the period, is the index of the copy that it lies in.
  std::size_t shift = row.run.start;
  for (const Difference& one : row.differences) {
    const int change = one.kind() == Difference::insertion  ? 1
                       : one.kind() == Difference::deletion ? -1
                                                            : 0;
    surplus[(one.position() - shift) / row.run.period] += change;
    shift += static_cast<std::size_t>(change);
  }
  return static_cast<std::size_t>(std::ranges::count(surplus, 0));
}

// Appends the joined rows of `pieces` to `out`. The unit of one piece need not be that of the whole
// array, so all copies of the array vote again.
void join(Bytes text, const Rules& rules, const Pieces& pieces, std::vector<Row>& out) {
  const Run& model = pieces.best->run;
  const bool is_whole = pieces.end - pieces.runs[0].start < model.size() + 2 * model.period;
  if (model.size() < (is_whole ? engine::kBlockSize / 4 : kLeastJoined)) return;
  std::vector<Row> joined;
  Consensus consensus{pieces.best->unit, 0, true};
  std::vector<std::int64_t> scores;
  std::size_t most_fitting = 0;
  for (int round = 0; round < kMostRounds && consensus.is_new; ++round) {
    std::vector<Row> rows = sweep(text, rules, pieces, consensus.unit);
    const auto best = std::ranges::max_element(rows, {}, &Row::score);
    if (best == rows.end() || std::ranges::count(scores, best->score) > 0) break;
    const double highest = scores.empty() ? 0 : static_cast<double>(std::ranges::max(scores));
    scores.push_back(best->score);
    const auto score = static_cast<double>(best->score);
    if (score < kNearlyAsGood * highest) break;
    consensus = vote(text, rules, *best, edits_of(*best), /*longer_in_tie=*/false);
    // If this round's unit scores about the same as the best earlier unit, their lengths decide.
    // The new unit is passed over if it has fewer copies of exactly its own length than the unit
    // chosen so far had.
    const std::size_t fitting = copies_of_its_length(*best);
    if (kNearlyAsGood * score <= highest && fitting < most_fitting) continue;
    most_fitting = fitting;
    joined = std::move(rows);
  }
  for (Row& row : joined) {
    if (lies_in(model, row.run, 85) &&
        static_cast<double>(row.score) >= kNearlyAsGood * static_cast<double>(pieces.best->score)) {
      pieces.best->score = 0;
    }
    if (!rules.keeps_traces) row.differences = {};
    out.push_back(std::move(row));
  }
}

}  // namespace

void add_joined_rows(Bytes text, const Rules& rules, std::vector<Row>& rows) {
  std::vector<Pieces> open;
  std::vector<Row> joined;
  for (Row& row : rows) {
    if (!has_copies(row.run, 3)) continue;
    std::erase_if(open, [&](const Pieces& pieces) {
      const bool is_over = pieces.end + kMostJoinedDistance < row.run.start;
      if (is_over) join(text, rules, pieces, joined);
      return is_over;
    });
    auto own = std::ranges::find_if(open, [&](const Pieces& pieces) {
      return is_same_period(pieces.best->run.period, row.run.period);
    });
    if (own == open.end()) own = open.insert(own, {{}, 0, &row});
    own->runs.push_back(row.run);
    own->end = std::max(own->end, row.run.end);
    if (weight_of(row) > weight_of(*own->best)) own->best = &row;
  }
  for (const Pieces& pieces : open) join(text, rules, pieces, joined);
  std::ranges::move(joined, std::back_inserter(rows));
}

}  // namespace lyndon::approximate
