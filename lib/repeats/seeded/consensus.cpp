#include "repeats/seeded/consensus.hpp"

#include <algorithm>

#include "core/per_thread.hpp"
#include "runs/primitive.hpp"

namespace lyndon::approximate {
namespace {

// An edit as a vote to change the unit, packed into a number that sorts by phase, then kind, then
// symbol. At each phase, the insertions before that symbol of the unit sort first.
struct Ballot {
  static constexpr unsigned kDeletion = 512;
  static constexpr unsigned kMismatch = 256;

  static std::uint32_t of(const Edit& edit, std::uint8_t symbol) {
    const unsigned choice = edit.kind == Edit::insertion  ? symbol
                            : edit.kind == Edit::mismatch ? kMismatch + symbol
                                                          : kDeletion;
    return edit.phase << 10 | choice;
  }
  static std::size_t phase(std::uint32_t ballot) { return ballot >> 10; }
  static unsigned choice(std::uint32_t ballot) { return ballot % 1024; }
};

// The votes at one position of the unit: either for insertions, or for mismatches and deletions.
struct Count {
  std::size_t all = 0;
  std::size_t most = 0;
  unsigned winner = 0;

  void add(unsigned choice, std::size_t votes, bool eligible) {
    all += votes;
    if (!eligible || votes <= most) return;
    most = votes;
    winner = choice;
  }
};

struct Place {
  std::size_t position;
  std::size_t phase;
};

// The anchor for the next alignment: the middle of the first kLongEnough matches in a row, or else
// of the longest stretch of matches. The next alignment can be trusted to pass there, and an early
// anchor keeps its leftward pass short. A larger kLongEnough puts the anchor further right; a
// smaller kLongEnough trusts more chance matches.
Place firm_place(const Row& row, const std::vector<Edit>& edits) {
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
    from = {end + (edits[k].kind == Edit::deletion ? 0 : 1),
            edits[k].phase + (edits[k].kind == Edit::insertion ? 0U : 1U)};
  }
  return best;
}

}  // namespace

Consensus vote(Bytes text, const Rules& rules, const Row& row, const std::vector<Edit>& edits) {
  static const PerThread<std::vector<std::uint32_t>> each_ballots;
  auto& ballots = *each_ballots;
  ballots.clear();
  std::size_t faced = row.columns;  // the columns that hold a symbol of the unit
  for (std::size_t k = 0; k < edits.size(); ++k) {
    const bool inserts = edits[k].kind == Edit::insertion;
    faced -= inserts ? 1 : 0;
    // Only the first symbol of an insertion votes, so the unit gains one symbol there in each
    // round.
    const bool follows = k > 0 && edits[k - 1].kind == Edit::insertion &&
                         edits[k - 1].position + 1 == edits[k].position;
    if (!inserts || !follows) ballots.push_back(Ballot::of(edits[k], text[edits[k].position]));
  }
  std::sort(ballots.begin(), ballots.end());

  const std::size_t period = row.run.period;
  const Place firm = firm_place(row, edits);
  std::string unit;
  std::size_t copied = 0;
  std::size_t turn = firm.phase;
  for (auto next = ballots.begin(); next != ballots.end();) {
    const std::size_t phase = Ballot::phase(*next);
    Count inserted;
    Count changed;
    while (next != ballots.end() && Ballot::phase(*next) == phase) {
      const auto end =
          std::find_if(next, ballots.end(), [&](auto other) { return other != *next; });
      const unsigned choice = Ballot::choice(*next);
      const bool eligible =
          choice == Ballot::kDeletion || rules.codes[choice % 256] != Rules::kExcluded;
      (choice < Ballot::kMismatch ? inserted : changed)
          .add(choice, static_cast<std::size_t>(end - next), eligible);
      next = end;
    }
    const std::size_t copies = faced / period + (phase < faced % period ? 1 : 0);
    unit.append(row.unit, copied, phase - copied);
    copied = phase;
    if (2 * inserted.all > copies && inserted.most > 0) {
      unit += static_cast<char>(inserted.winner);
      turn += phase <= firm.phase ? 1 : 0;
    }
    if (changed.most <= copies - changed.all) continue;
    ++copied;
    if (changed.winner != Ballot::kDeletion) {
      unit += static_cast<char>(changed.winner % 256);
    } else if (phase < firm.phase) {
      --turn;
    }
  }
  unit.append(row.unit, copied);
  if (unit.empty()) unit = row.unit.substr(0, 1);
  unit.resize(runs::root_length(reinterpret_cast<const std::uint8_t*>(unit.data()), unit.size()));
  const bool is_new = unit != row.unit;
  std::rotate(unit.begin(), unit.begin() + static_cast<std::ptrdiff_t>(turn % unit.size()),
              unit.end());
  return {std::move(unit), firm.position, is_new};
}

}  // namespace lyndon::approximate
