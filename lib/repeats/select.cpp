// The rows to report are chosen in one pass over the candidates, in this order:
//
//   1. the microsatellites of a true period, which are always kept;
//   2. the rows from seeds that lose to no candidate, shortest period first;
//   3. for each microsatellite of a false period, and for each exact run, a row that contains it,
//      as the guarantees in lyndon/repeats.hpp require;
//   4. the other rows from seeds, best first. Each of them loses to some candidate, but that
//      candidate may not have been kept.
//
// A row that is kept is never dropped later, so nothing has to be searched again or added back.
#include "lib/repeats/select.hpp"

#include <cmath>
#include <queue>
#include <tuple>
#include <utility>

#include "lib/repeats/tuning.hpp"

namespace lyndon::approximate {
namespace {

std::size_t middle_of(const Run& run) { return run.start + run.size() / 2; }

bool is_same_stretch(const Run& a, const Run& b) { return lies_in(a, b, 70) && lies_in(b, a, 70); }

// Whether `a` has the higher score. The other fields break ties, so that the selection does not
// depend on the order in which the rows were found.
bool is_better(const Row* a, const Row* b) {
  return std::tie(b->score, a->run.period, a->run.start, a->run.end, a->unit, a->source) <
         std::tie(a->score, b->run.period, b->run.start, b->run.end, b->unit, b->source);
}

// Whether `other` shows that the period of `row` is false: `other` covers most of `row`, scores 1.5
// times as much per symbol, and has a period that is not close to a multiple of that of `row`.
bool has_false_period(const Placed& row, const Placed& other) {
  const std::size_t period = row.run.period;
  const std::size_t multiple =
      std::max<std::size_t>((other.run.period + period / 2) / period, 1) * period;
  return 2 * other.row->density() >= 3 * row.row->density() && lies_in(row.run, other.run, 70) &&
         !is_same_period(other.run.period, multiple);
}

// Any long tandem array has places that happen to resemble a few copies of some other unit; human
// satellite 1A has 300 such places. Returns whether `row` is such a place in `other`: `row` is much
// shorter, and scores less per symbol once its first copy, which matches for free, is discounted.
bool is_by_chance_in(const Placed& row, const Placed& other) {
  const double copies = static_cast<double>(row.run.size()) / static_cast<double>(row.run.period);
  return row.row->source == Source::seed && copies < 4 && other.run.size() >= 10 * row.run.size() &&
         other.run.period <= longest_rival(row.run.period) && lies_in(row.run, other.run, 85) &&
         row.row->density() * (copies - 1) / copies < other.row->density();
}

// `row`, extended at both ends without gaps until the row holds `run`.
Row lengthened(Bytes text, const Rules& rules, Row row, const Run& run) {
  const std::size_t period = row.run.period;
  const auto face = [&](std::size_t position, std::size_t phase) {
    const bool equal = rules.codes[text[position]] == static_cast<std::uint8_t>(row.unit[phase]);
    row.score += equal ? rules.scoring.match : -rules.scoring.mismatch;
    row.matches += equal ? 1 : 0;
    ++row.columns;
    if (equal || !rules.keeps_traces) return;
    row.differences.emplace(
        position == row.run.start ? row.differences.begin() : row.differences.end(), position,
        Difference::mismatch);
  };
  for (; row.run.end < run.end; row.end_phase = (row.end_phase + 1) % period) {
    face(row.run.end++, row.end_phase);
  }
  std::size_t turn = 0;
  while (row.run.start > run.start) face(--row.run.start, turn = (turn + period - 1) % period);
  row.unit = row.unit.substr(turn) + row.unit.substr(0, turn);
  row.end_phase = (row.end_phase + period - turn) % period;
  return row;
}

class Selection {
 public:
  Selection(Bytes text, const Rules& rules) : text_(text), rules_(rules), kept_(rules) {}

  // Keeps `row`, unless it loses to a kept row, a kept row loses to it, or the kept rows of shorter
  // periods together score as much over its stretch (see is_explained).
  void offer(Row& row) {
    const Placed own{kept_.place_of(row.run), &row};
    bool has_conflict = false;
    shorter_.clear();
    kept_.places().for_each(own.run, [&](const Placed& other) {
      has_conflict = has_conflict || loses_to(own, other) || loses_to(other, own) ||
                     (other.run == own.run && other.row->score >= row.score);
      if (other.run.period < own.run.period) shorter_.push_back(other);
    });
    if (!has_conflict && !is_explained(own)) keep(row);
  }

  void keep(Row& row) {
    kept_.add(row);
    rows_.push_back(&row);
  }

  void stand_in_for(const Row& marked) {
    Row* holder = kept_.holder_of(marked.run, marked.needed_score);
    if (holder == nullptr) keep(*(holder = marked.true_row));
    holder->needed_score = std::max(holder->needed_score, marked.needed_score);
  }

  // Makes sure that some kept row covers an exact run. If a kept row has nearly the same stretch,
  // and one of the two loses to the other, that row is lengthened, provided that its score stays
  // high enough. Otherwise the run becomes a row of its own.
  void cover(Row& exact) {
    if (kept_.holder_of(exact.run) != nullptr) return;
    const Placed own{kept_.place_of(exact.run), &exact};
    const auto takes_it = [&](const Placed& other) {
      Row& row = *other.row;
      if (other.run != kept_.place_of(row.run) || !is_same_stretch(own.run, other.run) ||
          !(loses_to(own, other) || loses_to(other, own))) {
        return false;
      }
      Row longer = lengthened(text_, rules_, row, exact.run);
      if (longer.score < std::max(rules_.scoring.min_score, row.needed_score)) return false;
      row = std::move(longer);
      return true;
    };
    const Placed* const taker = kept_.places().find(middle_of(own.run), takes_it);
    taker != nullptr ? kept_.add(*taker->row) : keep(exact);
  }

  std::vector<Row> take_rows() && {
    std::ranges::stable_sort(rows_, std::less(), &Row::run);
    std::vector<Row> rows;
    rows.reserve(rows_.size());
    for (Row* const row : rows_) rows.push_back(std::move(*row));
    return rows;
  }

 private:
  // Whether the rows in `shorter_` together score at least as much as `own` over its stretch. Where
  // they overlap, a symbol counts once, at the highest score per symbol. If they cover nearly all
  // of `own` (kCovered in tuning.hpp), the score of the first copy of `own` does not count.
  bool is_explained(const Placed& own) {
    std::ranges::sort(shorter_, std::less(), &Placed::run);
    // The score per symbol and the end of each row in `shorter_` that starts at or before `at`.
    std::priority_queue<std::pair<double, std::size_t>> begun;
    double sum = 0;
    std::size_t covered = 0;
    auto next = shorter_.begin();
    for (std::size_t at = own.run.start; at < own.run.end;) {
      for (; next != shorter_.end() && next->run.start <= at; ++next) {
        begun.emplace(next->row->density(), next->run.end);
      }
      while (!begun.empty() && begun.top().second <= at) begun.pop();
      std::size_t end = next != shorter_.end() ? next->run.start : own.run.end;
      if (!begun.empty()) {
        end = std::min(end, begun.top().second);
        sum += static_cast<double>(end - at) * begun.top().first;
        covered += end - at;
      }
      at = end;
    }
    const bool is_covered =
        static_cast<double>(covered) >= kCovered * static_cast<double>(own.run.size());
    const std::int64_t free =
        is_covered ? static_cast<std::int64_t>(own.run.period) * rules_.scoring.match : 0;
    return std::llround(sum) >= own.row->score - free;
  }

  Bytes text_;
  const Rules& rules_;
  RowIndex kept_;
  std::vector<Row*> rows_;
  std::vector<Placed> shorter_;
};

}  // namespace

bool lies_in(const Run& part, const Run& whole, std::size_t percent) {
  const std::size_t start = std::max(part.start, whole.start);
  const std::size_t end = std::min(part.end, whole.end);
  return start < end && 100 * (end - start) >= percent * part.size();
}

bool loses_to(const Placed& row, const Placed& other) {
  if (has_false_period(row, other)) return true;
  if (is_by_chance_in(row, other)) return true;
  const bool same_period = is_same_period(row.run.period, other.run.period);
  if (same_period ? !is_better(other.row, row.row) : other.run.period > row.run.period) {
    return false;
  }
  if (is_same_stretch(row.run, other.run)) return same_period || !beats(*row.row, *other.row);
  // `other` may be much longer than `row`, so their scores per symbol are compared.
  return lies_in(row.run, other.run, 85) &&
         (same_period || row.row->density() < kBetter * other.row->density());
}

// On a circle each row is indexed in three consecutive turns. A row is at most about one turn long,
// so a lookup in the middle turn finds all its neighbours, on both sides of the origin.
RowIndex::RowIndex(const Rules& rules)
    : turn_(rules.is_circle ? rules.size : 0), places_({0, rules.size + 3 * turn_}, 256) {}

void RowIndex::add(Row& row) {
  for (std::size_t k = 0; k < (turn_ > 0 ? 3 : 1); ++k) {
    places_.add({{row.run.start + k * turn_, row.run.end + k * turn_, row.run.period}, &row});
  }
}

Run RowIndex::place_of(const Run& run) const {
  const std::size_t start = turn_ > 0 ? run.start % turn_ + turn_ : run.start;
  return {start, start + run.size(), run.period};
}

Row* RowIndex::holder_of(const Run& run, std::int64_t score) const {
  const Run place = place_of(run);
  const Placed* const found = places_.find(place.start, [&](const Placed& other) {
    return other.row->score >= score &&
           (other.run.end >= place.end || (turn_ > 0 && other.run.size() >= turn_));
  });
  return found != nullptr ? found->row : nullptr;
}

void RowIndex::mark_if_false(Row& row) const {
  const Placed own{place_of(row.run), &row};
  Placed best{};
  places_.for_each({middle_of(own.run), middle_of(own.run) + 1}, [&](const Placed& other) {
    if (!other.row->has_lost && has_false_period(own, other) &&
        (best.row == nullptr || loses_to(best, other))) {
      best = other;
    }
  });
  row.true_row = best.row;
  if (best.row == nullptr) return;
  row.run.start += best.run.start - std::min(best.run.start, own.run.start);
  row.run.end -= own.run.end - std::min(own.run.end, best.run.end);
}

Row exact_row(Bytes text, const Run& run, const Scoring& scoring) {
  return {.run = run,
          .unit = {&text[run.start], &text[run.start] + run.period},
          .score = static_cast<std::int64_t>(run.size()) * scoring.match,
          .matches = run.size(),
          .columns = run.size(),
          .end_phase = run.size() % run.period,
          .source = Source::exact_run};
}

RowIndex rank_candidates(const Rules& rules, Candidates& candidates) {
  RowIndex all(rules);
  for (Row& row : candidates.seeded) all.add(row);
  for (Row& row : candidates.exact) all.add(row);
  for (Row& row : candidates.seeded) {
    const Placed own{all.place_of(row.run), &row};
    const auto is_lost = [&](const Placed& other) { return loses_to(own, other); };
    row.has_lost = all.places().find(middle_of(own.run), is_lost) != nullptr;
  }
  return all;
}

std::vector<Row> select_rows(Bytes text, const Rules& rules, Candidates& candidates) {
  std::vector<Row*> winners;
  std::vector<Row*> losers;
  for (Row& row : candidates.seeded) (row.has_lost ? losers : winners).push_back(&row);
  std::ranges::sort(losers, is_better);
  std::ranges::sort(winners, is_better);
  std::ranges::stable_sort(winners, {}, [](const Row* row) { return row->run.period; });

  Selection selection(text, rules);
  for (Row& row : candidates.complete) {
    if (row.true_row == nullptr) selection.keep(row);
  }
  for (Row* const row : winners) selection.offer(*row);
  for (const Row& row : candidates.complete) {
    if (row.true_row != nullptr) selection.stand_in_for(row);
  }
  for (Row& row : candidates.exact) selection.cover(row);
  for (Row* const row : losers) selection.offer(*row);
  return std::move(selection).take_rows();
}

void sort_by_start(std::vector<Row>& rows) {
  if (std::ranges::is_sorted(rows, std::less(), &Row::run)) return;
  std::ranges::stable_sort(rows, std::less(), &Row::run);
}

}  // namespace lyndon::approximate
