// Growing a seed starts with a trial: the copy at the seed is taken as the unit, and a few periods
// of text around the seed are aligned to it. If the trial looks like a repeat, the copies vote on a
// consensus, the text is aligned to that, and so on until the unit or its score settles.
//
// Seeds of short periods go first. A seed is skipped if nearly the same period has been tried at
// its position, or if a row there is so good that no longer period could beat it.
#include "lib/repeats/seeded/growth.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <tuple>

#include "lib/repeats/seeded/consensus.hpp"
#include "lib/repeats/select.hpp"
#include "lib/repeats/tuning.hpp"

namespace lyndon::approximate {
namespace {

// A stretch of text in which a repeat of the period run.period has already been sought.
struct Tried {
  Run run;
  double density = 0;  // the score per symbol of the row found there, or 0 if none is recorded
};

// The probability that two symbols drawn from `text` are equal.
double chance_of_match(Bytes text) {
  std::array<std::size_t, 256> counts{};
  std::size_t pairs = 0;
  for (const std::uint8_t symbol : text) pairs += 2 * counts[symbol]++ + 1;
  return static_cast<double>(pairs) / static_cast<double>(text.size() * text.size());
}

class Growth {
 public:
  Growth(Bytes text, Interval block, const Rules& rules, std::span<const Row> known)
      : text_(text),
        block_(block),
        rules_(rules),
        scoring_(rules.scoring),
        aligner_(text, rules),
        found_(block, 128),
        latest_(block.size() / kBucket + 1) {
    for (const Row& row : known) found_.add({row.run, row.density()});
  }

  void grow(const Seed& seed) {
    constexpr std::size_t kLeastStep = 8;  // the least distance between two attempts
    const std::size_t period = seed.period;
    for (std::size_t anchor = seed.start; anchor < seed.end && anchor + period < text_.size();) {
      const auto rules_out = [&](const Tried& known) {
        return known.run.start <= anchor &&
               known.run.end >= std::min(anchor + period + 4, text_.size()) &&
               (is_same_period(known.run.period, period) ||
                kBetter * known.density > scoring_.match);
      };
      const Tried* known = &latest_[bucket(anchor)];
      if (!rules_out(*known)) known = found_.find(anchor, rules_out);
      const std::size_t end = known != nullptr ? known->run.end : attempt(anchor, period);
      anchor = std::max(anchor + kLeastStep, end - std::min(end, period));
    }
  }

  std::vector<Row> take() && { return std::move(rows_); }

 private:
  static constexpr std::size_t kBucket = 32;  // this many positions share an entry of latest_

  [[nodiscard]] std::size_t bucket(std::size_t position) const {
    return (std::clamp(position, block_.start, block_.end) - block_.start) / kBucket;
  }

  [[nodiscard]] Interval around(Interval core, std::size_t before, std::size_t after) const {
    return {core.start - std::min(core.start, before), std::min(text_.size(), core.end + after)};
  }

  // Tries to grow a row from the copy at `anchor`. Returns the end of the stretch that counts as
  // tried at this period.
  std::size_t attempt(std::size_t anchor, std::size_t period) {
    const Interval first{anchor, anchor + period};
    const Tried* const found =
        found_.find(anchor, [&](const Tried& row) { return row.run.end >= first.end; });
    const std::optional<Tried> outer = found != nullptr ? std::optional(*found) : std::nullopt;
    Run tried{first.start, first.end, period};
    const bool has_row = try_copy(first, outer ? Costs::full : Costs::mild, outer, tried);
    if (!outer && period > kLanePeriods &&
        (!has_row || 2 * rows_.back().density() < scoring_.match) &&
        chance_of_match(text_.subspan(anchor, period)) < kMostChanceOfMatch) {
      try_copy(first, Costs::milder, outer, tried);
    }
    if (!has_row && outer) {
      // This period gave no row inside the row `outer`, so more of `outer` counts as tried. But the
      // distance is limited: further on, a satellite may change to a longer unit made of several
      // copies.
      tried.end = std::max(tried.end, std::min(outer->run.end, anchor + 32 * period + 2048));
    }
    std::fill(&latest_[bucket(tried.start)], &latest_[bucket(tried.end - 1)] + 1, Tried{tried});
    return tried.end;
  }

  // Makes one trial with the text at `copy` as the unit, and may widen `tried` to text that was
  // aligned. Returns whether the trial gave a row. If the copy lies inside an existing row,
  // `outer`, the trial aligns only to the right.
  bool try_copy(Interval copy, Costs costs, const std::optional<Tried>& outer, Run& tried) {
    const std::string_view unit(reinterpret_cast<const char*>(&text_[copy.start]), copy.size());
    const Trial& settings = costs == Costs::milder ? kSecondTrial : kFirstTrial;
    const std::size_t reach = settings.reach * unit.size() + 32;
    Row trial =
        aligner_.align(unit, copy, outer ? around(copy, 0, reach + 32) : around(copy, reach, reach),
                       costs, &edits_);
    if (costs != Costs::milder) {
      tried = {std::min(tried.start, trial.run.start), std::max(tried.end, trial.run.end),
               tried.period};
    }
    if (!is_promising(trial, settings) || (outer && !could_beat(trial, *outer))) return false;
    std::optional<Row> row = refine(std::move(trial), tried);
    if (!row) return false;
    found_.add({row->run, row->density()});
    rows_.push_back(*std::move(row));
    return true;
  }

  // The score of `row`, the latest alignment, at the user's full costs, even if it was aligned with
  // the lower costs of a trial.
  [[nodiscard]] std::int64_t score_of(const Row& row) const {
    std::int64_t score = static_cast<std::int64_t>(row.matches) * scoring_.match;
    for (const Edit& edit : edits_) {
      score -= edit.kind == Edit::mismatch ? scoring_.mismatch : scoring_.gap;
    }
    return score;
  }

  // Roughly what the latest alignment would gain if its edits were matches.
  [[nodiscard]] double loss() const {
    return static_cast<double>(edits_.size()) * (scoring_.match + rules_.cost_of_edit());
  }

  // Whether a trial could become a repeat once it is aligned to a consensus.
  [[nodiscard]] bool is_promising(const Row& trial, const Trial& settings) const {
    const double regained = has_copies(trial.run, kFewCopies) ? settings.regained : kRegainedByFew;
    return has_copies(trial.run, kPromising * rules_.min_copies) &&
           static_cast<double>(score_of(trial)) + regained * loss() >=
               kPromising * static_cast<double>(rules_.least_score(trial.run.period));
  }

  // Whether a trial inside an existing row is worth following. The trial has to reach past the
  // row's end, or be expected to recover the fraction kRegainedInRow (tuning.hpp) of the score that
  // the row loses to edits. The copy that served as the trial's unit always matches, and so is not
  // counted.
  [[nodiscard]] bool could_beat(const Row& trial, const Tried& row) const {
    if (trial.run.end > row.run.end + 8) return true;
    if (!trial.is_open && 2 * trial.run.size() < row.run.size()) return false;
    const std::size_t compared = trial.run.size() - std::min(trial.run.size(), trial.run.period);
    const double density = scoring_.match - loss() / 2 / static_cast<double>(compared + 1);
    return density >= std::max(kBetter * row.density,
                               row.density + kRegainedInRow * (scoring_.match - row.density));
  }

  [[nodiscard]] bool is_repeat(const Row& row) const {
    return row.score >= rules_.least_score(row.run.period) &&
           has_copies(row.run, rules_.min_copies);
  }

  // Votes on a consensus and aligns to it, round after round. Returns the best resulting row that
  // passes is_repeat, if there is one. Extends `tried` to the furthest end that a round reaches.
  std::optional<Row> refine(Row row, Run& tried) {
    const std::size_t margin = 3 * row.run.period + 256;
    Interval window = around(block_, margin, margin);
    // The trial may start inside an earlier row of the same period: an adjacent array of a similar
    // unit. The window then leaves that array out. Otherwise the new row would cover it too, and be
    // dropped as a worse version of the earlier row.
    const Tried* const earlier = found_.find(row.run.start, [&](const Tried& known) {
      return is_same_period(known.run.period, row.run.period) &&
             known.run.end + row.run.period < row.run.end;
    });
    if (earlier != nullptr) {
      window.start = std::max(window.start, earlier->run.end - earlier->run.period);
    }
    std::optional<Row> best;
    Consensus used;
    std::int64_t highest = 0;
    for (int round = 0, stalls = 0; round < kMostRounds && stalls < kMostStalls; ++round) {
      Consensus consensus = vote(text_, rules_, row, edits_, /*longer_in_tie=*/round > 0);
      if (round > 0 && !consensus.is_new) break;
      used = std::move(consensus);
      // Stop if this repeat has been found already. Many seeds lead to the same repeat, above all
      // the seeds at multiples of its period.
      const auto is_known = [&](const Tried& known) {
        return known.run.period == used.unit.size() && known.run.end + 8 >= row.run.end;
      };
      if (found_.find(used.anchor, is_known) != nullptr) return best;
      const Interval anchor{used.anchor, used.anchor};
      row = aligner_.align(used.unit, anchor,
                           {std::min(window.start, anchor.start), std::max(window.end, anchor.end)},
                           Costs::full, &edits_);
      if (earlier != nullptr && row.run.end < block_.end) row.is_open = false;
      tried.end = std::max(tried.end, row.run.end);
      const bool is_shorter = best && row.run.period < best->run.period &&
                              !is_same_period(row.run.period, best->run.period);
      if (is_repeat(row) &&
          (!best || row.score >= best->score || (is_shorter && !beats(*best, row)))) {
        best = row;
      }
      if (static_cast<double>(row.score) < kWorthAVote * static_cast<double>(scoring_.min_score)) {
        break;
      }
      stalls += row.score <= highest ? 1 : 0;
      highest = std::max(highest, row.score);
    }
    if (best || row.score < scoring_.min_score || has_copies(row.run, rules_.min_copies) ||
        used.anchor < row.run.start || used.anchor > row.run.end) {
      return best;
    }
    // The score is enough but the copies are too few. A trial's lower costs may give a longer
    // alignment that scores slightly less and has enough copies. That adds 0.02 to the measure
    // "recall" of tuning.hpp.
    const Interval near = around({row.run.start, row.run.end}, row.run.period, row.run.period);
    row = aligner_.align(used.unit, {used.anchor, used.anchor}, near, Costs::mild, &edits_);
    row.score = score_of(row);
    row.is_open = false;
    return is_repeat(row) ? std::optional(std::move(row)) : std::nullopt;
  }

  Bytes text_;
  Interval block_;
  const Rules& rules_;
  const Scoring& scoring_;
  Aligner aligner_;
  StretchIndex<Tried> found_;  // the rows found so far, and the rows passed in as `known`
  std::vector<Tried> latest_;  // the latest attempt in each bucket of positions
  std::vector<Edit> edits_;
  std::vector<Row> rows_;
};

// Sorts seeds by period and then start. But among nearly equal periods above kLanePeriods
// (seeds.hpp), the period with the most seeds goes first: it is the likeliest length of the true
// unit. A copy of another length has a gap in it, and would make a poor unit. That adds 0.004 to
// the measure "planted" of tuning.hpp.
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

std::vector<Row> grow_seeds(Bytes text, Interval block, const Rules& rules,
                            std::span<const Row> known, std::vector<Seed> seeds) {
  if (seeds.empty()) return {};
  put_in_order(seeds);
  Growth growth(text, block, rules, known);
  for (const Seed& seed : seeds) growth.grow(seed);
  return std::move(growth).take();
}

}  // namespace lyndon::approximate
