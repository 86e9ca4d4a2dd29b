// The first copy at a seed is taken as the unit, and aligned to a sample of the text around the
// seed: the trial. If the trial looks like a repeat, a consensus is voted on and aligned in turn,
// for up to two rounds. The numbers here trade recall for time: looser thresholds and longer
// samples take more time, and stricter or shorter ones miss more repeats. They come from
// measurements on human, Plasmodium and bacterial DNA.
//
// Short periods go first. Each attempt leaves a Note of its stretch. A later seed in that stretch
// is skipped if it has nearly the same period, or if the attempt gave a row so good that no longer
// period could beat the row.
#include "repeats/seeded/growth.hpp"

#include <algorithm>
#include <optional>
#include <tuple>

#include "repeats/choice.hpp"
#include "repeats/seeded/consensus.hpp"
#include "repeats/stretch_index.hpp"

namespace lyndon::approximate {
namespace {

// A stretch that has been tried at one period.
struct Note {
  Run run;
  double density = 0;  // the score per symbol of a row, or 0 if the note only marks an attempt
};

// The share of the least score and of the least copies that a trial has to promise: to be refined,
// and to count as hopeful. Lower shares find a few more repeats, in much more time.
constexpr double kPromising = 0.95;
constexpr double kHopeful = 0.7;

class Growth {
 public:
  Growth(Bytes text, Interval block, const Rules& rules, std::span<const Row> known)
      : text_(text),
        block_(block),
        rules_(rules),
        scoring_(rules.scoring),
        aligner_(text, rules),
        notes_(block, 128) {
    for (const Row& row : known) notes_.add({row.run, row.density()});
  }

  void grow(const Seed& seed) {
    // The least distance between two attempts within a seed. A longer step can pass over a short
    // repeat; a shorter step makes more attempts.
    constexpr std::size_t kLeastStep = 8;
    const std::size_t period = seed.period;
    // A seed that lasts for a whole copy shows its very period, so an attempt at a period that is
    // only near does not stand in for it.
    const bool is_long = seed.end - seed.start >= period;
    for (std::size_t anchor = seed.start; anchor < seed.end && anchor + period < text_.size();) {
      const std::size_t copy_end = std::min(anchor + period + 4, text_.size());
      const Note* const note = notes_.find(anchor, [&](const Note& known) {
        const bool has_period =
            is_long ? known.run.period == period : is_same_period(known.run.period, period);
        return known.run.end >= copy_end &&
               (has_period || kBetter * known.density > scoring_.match);
      });
      const std::size_t end = note != nullptr ? note->run.end : attempt(anchor, period);
      anchor = std::max(anchor + kLeastStep, end - std::min(end, period));
    }
  }

  Grown take() && { return std::move(grown_); }

 private:
  [[nodiscard]] Interval around(Interval core, std::size_t before, std::size_t after) const {
    return {core.start - std::min(core.start, before), std::min(text_.size(), core.end + after)};
  }

  // Tries to grow a row from the copy at `anchor`. Returns the end of the stretch that counts as
  // tried at this period.
  std::size_t attempt(std::size_t anchor, std::size_t period) {
    const Interval first{anchor, anchor + period};
    const std::string_view copy(reinterpret_cast<const char*>(&text_[anchor]), period);
    const Note* const outer = notes_.find(
        anchor, [&](const Note& known) { return known.density > 0 && known.run.end >= first.end; });
    const std::size_t reach = 2 * period + 32;
    Row trial =
        outer != nullptr
            ? aligner_.align(copy, anchor, around(first, 0, 2 * period + 64), Costs::full, &edits_)
            : aligner_.align(copy, anchor, around(first, reach, reach), Costs::mild, &edits_);
    Run tried{std::min(first.start, trial.run.start), std::max(first.end, trial.run.end), period};
    if (is_promising(trial, kHopeful)) grown_.hopeful.push_back(tried);
    const bool goes_on =
        is_promising(trial, kPromising) && (outer == nullptr || could_beat(trial, *outer));
    if (std::optional<Row> row = goes_on ? refine(std::move(trial), tried) : std::nullopt) {
      notes_.add({row->run, row->density()});
      grown_.rows.push_back(*std::move(row));
    } else if (outer != nullptr) {
      // The period failed inside another row, so skip ahead in that row, but only for a limited
      // distance: further on, a satellite may change to a longer unit made of several copies.
      tried.end = std::max(tried.end, std::min(outer->run.end, anchor + 32 * period + 2048));
    }
    notes_.add({tried});
    return tried.end;
  }

  // The score of the latest alignment, `row`, under scoring_, even if a milder scoring produced it.
  [[nodiscard]] std::int64_t score_of(const Row& row) const {
    std::int64_t score = static_cast<std::int64_t>(row.matches) * scoring_.match;
    for (const Edit& edit : edits_) {
      score -= edit.kind == Edit::mismatch ? scoring_.mismatch : scoring_.gap;
    }
    return score;
  }

  // What the latest alignment would gain if its edits were matches.
  [[nodiscard]] double loss() const {
    return static_cast<double>(edits_.size()) * (scoring_.match + scoring_.mismatch);
  }

  // Whether a trial could become a repeat once it is aligned to a consensus. A consensus wins back
  // about half of loss(), and less if there are only two copies to vote.
  [[nodiscard]] bool is_promising(const Row& trial, double share) const {
    const double hope =
        static_cast<double>(score_of(trial)) + (has_copies(trial.run, 2.3) ? 0.5 : 0.2) * loss();
    return has_copies(trial.run, share * rules_.min_copies) &&
           hope >= share * static_cast<double>(rules_.least_score(trial.run.period));
  }

  // Whether a trial inside a row of a shorter period is worth following: the trial has to reach
  // past the row's end, or win back a good part of the score that the row loses to edits. The copy
  // that served as the trial's unit always matches, and so is not counted.
  [[nodiscard]] bool could_beat(const Row& trial, const Note& row) const {
    if (trial.run.end > row.run.end + 8) return true;
    if (!trial.is_open && 2 * trial.run.size() < row.run.size()) return false;
    const std::size_t compared = trial.run.size() - std::min(trial.run.size(), trial.run.period);
    const double density = scoring_.match - loss() / 2 / static_cast<double>(compared + 1);
    return density >=
           std::max(kBetter * row.density, row.density + 0.3 * (scoring_.match - row.density));
  }

  // A short unit of other symbols, such as the N of a gap, is left to the seeds.
  [[nodiscard]] bool is_searched_completely(std::string_view unit) const {
    const auto is_of = [&](const char* bases) {
      return unit.find_first_not_of(bases) == std::string_view::npos;
    };
    return unit.size() < rules_.min_period &&
           (is_of("ACGT") || is_of("ACGU") || is_of("acgt") || is_of("acgu"));
  }

  [[nodiscard]] bool is_repeat(const Row& row) const {
    return row.score >= rules_.least_score(row.run.period) &&
           has_copies(row.run, rules_.min_copies);
  }

  // Votes on a consensus and aligns to it, for up to two rounds. Returns the better of the
  // resulting rows, if either is a repeat. Extends `tried` to the furthest end that a round
  // reaches.
  std::optional<Row> refine(Row row, Run& tried) {
    const std::size_t margin = 3 * row.run.period + 256;
    Interval window = around(block_, margin, margin);
    // The trial may start in a row of its period that has ended: an array of a similar unit.
    // Aligned across that array again, the new row would be dropped as a poorer copy of the old
    // one.
    const Note* const earlier = notes_.find(row.run.start, [&](const Note& known) {
      return known.density > 0 && is_same_period(known.run.period, row.run.period) &&
             known.run.end + row.run.period < row.run.end;
    });
    if (earlier != nullptr) {
      window.start = std::max(window.start, earlier->run.end - earlier->run.period);
    }
    std::optional<Row> best;
    Consensus used;
    for (int round = 0; round < 2; ++round) {
      Consensus consensus = vote(text_, rules_, row, edits_);
      if (round > 0 && !consensus.is_new) break;
      used = std::move(consensus);
      used.anchor = std::clamp(used.anchor, window.start, window.end);
      // Stop if the consensus is of a row already found. Many seeds lead to the same repeat, above
      // all the seeds at multiples of its period.
      const auto is_known = [&](const Note& known) {
        return known.density > 0 && known.run.period == used.unit.size() &&
               known.run.end + 8 >= row.run.end;
      };
      if (is_searched_completely(used.unit) || notes_.find(used.anchor, is_known) != nullptr) {
        return best;
      }
      row = aligner_.align(used.unit, used.anchor, window, Costs::full, &edits_);
      if (earlier != nullptr && row.run.end < block_.end) row.is_open = false;
      tried.end = std::max(tried.end, row.run.end);
      const bool shorter = best && row.run.period < best->run.period &&
                           !is_same_period(row.run.period, best->run.period);
      if (is_repeat(row) &&
          (!best || row.score >= best->score || (shorter && !beats(*best, row)))) {
        best = row;
      }
      if (static_cast<double>(row.score) < 0.7 * static_cast<double>(scoring_.min_score)) break;
    }
    if (best || row.score < scoring_.min_score) return best;
    // The score is enough but the copies are too few. A milder scoring may give a longer alignment
    // that scores slightly less and has enough copies.
    row = aligner_.align(used.unit, used.anchor, window, Costs::mild, &edits_);
    row.score = score_of(row);
    return is_repeat(row) ? std::optional(std::move(row)) : std::nullopt;
  }

  Bytes text_;
  Interval block_;
  const Rules& rules_;
  const Scoring& scoring_;
  Aligner aligner_;
  StretchIndex<Note> notes_;
  std::vector<Edit> edits_;
  Grown grown_;
};

// Sorts seeds by period and then start. But among nearly equal periods above kLanePeriods, the
// period with the most seeds goes first: a copy of another length has a gap in it, and would make a
// poor unit.
void put_in_order(std::vector<Seed>& seeds) {
  std::sort(seeds.begin(), seeds.end(), [](const Seed& a, const Seed& b) {
    return std::tie(a.period, a.start, a.end) < std::tie(b.period, b.start, b.end);
  });
  const auto end_of_period = [&](auto first) {
    return std::find_if(first, seeds.end(),
                        [&](const Seed& seed) { return seed.period != first->period; });
  };
  for (auto first = seeds.begin(); first != seeds.end(); first = end_of_period(first)) {
    if (first->period <= kLanePeriods) continue;
    auto most = first;
    auto most_end = end_of_period(first);
    for (auto other = most_end;
         other != seeds.end() && is_same_period(first->period, other->period);) {
      const auto end = end_of_period(other);
      if (end - other > most_end - most) std::tie(most, most_end) = std::pair(other, end);
      other = end;
    }
    std::rotate(first, most, most_end);
  }
}

}  // namespace

Grown grow_seeds(Bytes text, Interval block, const Rules& rules, std::span<const Row> known,
                 std::vector<Seed>& seeds) {
  put_in_order(seeds);
  Growth growth(text, block, rules, known);
  for (const Seed& seed : seeds) growth.grow(seed);
  return std::move(growth).take();
}

}  // namespace lyndon::approximate
