#include "lib/repeats/seeded/consensus.hpp"

#include <algorithm>
#include <cmath>

#include "lib/core/per_thread.hpp"
#include "lib/repeats/tuning.hpp"
#include "lib/runs/primitive.hpp"

namespace lyndon::approximate {
namespace {

// An edit as a vote to change the unit, packed into a number that sorts by phase (the position in
// the unit), then kind, then symbol, then the edit's index in the list of edits. At each phase, the
// insertions before that symbol of the unit sort first.
struct Ballot {
  static constexpr unsigned kDeletion = 512;
  static constexpr unsigned kMismatch = 256;

  static std::uint64_t of(const Edit& edit, std::uint8_t symbol, std::size_t number) {
    const unsigned choice = edit.kind == Edit::insertion  ? symbol
                            : edit.kind == Edit::mismatch ? kMismatch + symbol
                                                          : kDeletion;
    return std::uint64_t{edit.phase << 10 | choice} << 32 | static_cast<std::uint32_t>(number);
  }
  static std::size_t phase(std::uint64_t ballot) { return ballot >> 42; }
  static unsigned choice(std::uint64_t ballot) { return (ballot >> 32) % 1024; }
};

// The votes at one position of the unit: either for insertions, or for mismatches and deletions.
struct Count {
  std::size_t all = 0;
  std::size_t most = 0;
  unsigned winner = 0;
  std::uint32_t first = 0;

  // Adds the votes for one choice. In a tie the choice of the earlier edit wins: breaking ties by
  // the symbol would give a text and its reverse complement different units.
  void add(unsigned choice, std::size_t votes, std::uint32_t first_edit, bool eligible) {
    all += votes;
    if (!eligible || votes < most || (votes == most && first_edit > first)) return;
    first = first_edit;
    most = votes;
    winner = choice;
  }
};

// A position of the unit that has votes, and what they decide.
struct Column {
  std::size_t phase;
  Count inserted{};  // the votes to insert a symbol before the position
  Count changed{};
  std::size_t deleted = 0;  // how many of the votes in `changed` are deletions
  bool inserts = false;
  bool changes = false;
};

bool continues_gap(const std::vector<Edit>& edits, std::size_t k) {
  return k > 0 && edits[k - 1].kind == edits[k].kind &&
         place_after(edits[k - 1]).position == edits[k].position;
}

void count_votes(Bytes text, const Rules& rules, const Row& row, const std::vector<Edit>& edits,
                 bool longer_in_tie, std::vector<Column>& columns) {
  static const PerThread<std::vector<std::uint64_t>> each_ballots;
  auto& ballots = *each_ballots;
  ballots.clear();
  // The number of unit symbols in the alignment, over all copies: the alignment's length, less the
  // insertions, which the loop subtracts.
  std::size_t faced = row.columns;
  for (std::size_t k = 0; k < edits.size(); ++k) {
    const bool inserts = edits[k].kind == Edit::insertion;
    faced -= inserts ? 1 : 0;
    // Only the first symbol of an insertion votes, so the unit gains at most one symbol there.
    if (!inserts || !continues_gap(edits, k)) {
      ballots.push_back(Ballot::of(edits[k], text[edits[k].position], k));
    }
  }
  std::sort(ballots.begin(), ballots.end());

  columns.clear();
  for (auto next = ballots.begin(); next != ballots.end();) {
    Column& column = columns.emplace_back(Column{Ballot::phase(*next)});
    while (next != ballots.end() && Ballot::phase(*next) == column.phase) {
      const auto end =
          std::find_if(next, ballots.end(), [&](auto other) { return other >> 32 != *next >> 32; });
      const unsigned choice = Ballot::choice(*next);
      const auto votes = static_cast<std::size_t>(end - next);
      const bool eligible =
          choice == Ballot::kDeletion || rules.codes[choice % 256] != Rules::kExcluded;
      (choice < Ballot::kMismatch ? column.inserted : column.changed)
          .add(choice, votes, static_cast<std::uint32_t>(*next), eligible);
      if (choice == Ballot::kDeletion) column.deleted = votes;
      next = end;
    }
    const std::size_t copies =
        faced / row.run.period + (column.phase < faced % row.run.period ? 1 : 0);
    column.inserts =
        2 * column.inserted.all + (longer_in_tie ? 1 : 0) > copies && column.inserted.most > 0;
    column.changes = column.changed.most > copies - column.changed.all;
  }
}

// Corrects the unit's length by one. If the unit lacks a symbol, diverged copies insert it at
// different places, and no place may get a majority. The same goes for a surplus symbol. So if the
// copies are on average longer or shorter than the unit, and no majority changes the length, a
// symbol is inserted or deleted at the place with the most votes for that.
void mend_length(const Row& row, const std::vector<Edit>& edits, std::span<Column> columns) {
  const auto changes_length = [](const Column& column) {
    return column.inserts || (column.changes && column.changed.winner == Ballot::kDeletion);
  };
  if (std::ranges::any_of(columns, changes_length)) return;
  // A gap counts once, whatever its length. Otherwise a few long gaps would decide the result.
  double surplus = 0;
  for (std::size_t k = 0; k < edits.size(); ++k) {
    if (edits[k].kind == Edit::mismatch || continues_gap(edits, k)) continue;
    surplus += edits[k].kind == Edit::insertion ? 1 : -1;
  }
  surplus *= static_cast<double>(row.run.period) / static_cast<double>(row.run.size());
  if (!has_copies(row.run, 3) || std::abs(surplus) < kLengthSurplus) return;
  if (surplus > 0) {
    Column& best =
        *std::ranges::max_element(columns, {}, [](const Column& one) { return one.inserted.all; });
    best.inserts = best.inserted.most > 0;
  } else {
    Column& best = *std::ranges::max_element(columns, {}, &Column::deleted);
    best.changes = true;
    best.changed.winner = Ballot::kDeletion;
  }
}

// The anchor for aligning the text to the new consensus. That alignment is extended from the anchor
// in both directions, so the anchor is put where text and unit agree: in the middle of the first
// kLongEnough consecutive matches, or else of the longest stretch of matches.
Place next_anchor(const Row& row, const std::vector<Edit>& edits) {
  constexpr std::size_t kLongEnough = 16;
  Place from{row.run.start, 0};
  Place best = from;
  std::size_t longest = 0;
  for (std::size_t k = 0; k <= edits.size() && longest < kLongEnough; ++k) {
    const std::size_t end = k < edits.size() ? edits[k].position : row.run.end;
    if (const std::size_t size = std::min(end - from.position, kLongEnough); size > longest) {
      longest = size;
      best = {from.position + size / 2, (from.phase + size / 2) % row.run.period};
    }
    if (k == edits.size()) break;
    from = place_after(edits[k]);
  }
  return best;
}

}  // namespace

Consensus vote(Bytes text, const Rules& rules, const Row& row, const std::vector<Edit>& edits,
               bool longer_in_tie) {
  static const PerThread<std::vector<Column>> each_columns;
  auto& columns = *each_columns;
  count_votes(text, rules, row, edits, longer_in_tie, columns);
  mend_length(row, edits, columns);

  const Place anchor = next_anchor(row, edits);
  std::string unit;
  std::size_t copied = 0;
  std::size_t turn = anchor.phase;
  for (const Column& column : columns) {
    unit.append(row.unit, copied, column.phase - copied);
    copied = column.phase;
    if (column.inserts) {
      unit += static_cast<char>(column.inserted.winner);
      turn += column.phase <= anchor.phase ? 1 : 0;
    }
    if (!column.changes) continue;
    ++copied;
    if (column.changed.winner != Ballot::kDeletion) {
      unit += static_cast<char>(column.changed.winner % 256);
    } else if (column.phase < anchor.phase) {
      --turn;
    }
  }
  unit.append(row.unit, copied);
  if (unit.empty()) unit = row.unit.substr(0, 1);
  unit.resize(runs::root_length(reinterpret_cast<const std::uint8_t*>(unit.data()), unit.size()));
  const bool is_new = unit != row.unit;
  std::rotate(unit.begin(), unit.begin() + static_cast<std::ptrdiff_t>(turn % unit.size()),
              unit.end());
  return {std::move(unit), anchor.position, is_new};
}

}  // namespace lyndon::approximate
