// A pass leftward from the anchor finds where the alignment starts, and a pass rightward from that
// start builds the alignment. A long pass is cut into legs, each starting from the best cell of the
// leg before, so that the band's memory is constant.
#include "repeats/align/aligner.hpp"

#include <algorithm>

#include "core/per_thread.hpp"

namespace lyndon::approximate {
namespace {

// How far the score may fall below its best before the alignment ends. A long unit has room for
// longer stretches of damage, and so has a repeat that has already `earned` a high score. A larger
// drop reads further past the end of every repeat; a smaller drop splits repeats at damage.
int drop_for(std::size_t period, const Scoring& scoring, std::int64_t earned) {
  const int edit = std::max(scoring.mismatch, scoring.gap);
  const int own = (20 + static_cast<int>(std::min<std::size_t>(period, 150))) * edit / 7;
  return std::min(
      kMostDrop, own + static_cast<int>(std::min<std::int64_t>(earned / kEarnedShare, 100 * edit)));
}

// The width of the band, in cells: enough on each side for about half of the longest gap that
// `drop` pays for, since the band follows the best cell. A narrower band is faster.
std::size_t width_for(int drop, const Scoring& scoring) {
  const int longest_gap = drop / scoring.gap;
  return longest_gap <= 8 ? 8 : longest_gap <= 20 ? 16 : 32;
}

// Adds up an alignment from left to right. Whenever the score falls to 0 or below, the columns so
// far are dropped and the alignment starts afresh.
class Tally {
 public:
  // Goes on from the end of `row`, which starts at `phase` of its unit.
  Tally(Row row, std::size_t phase, const Scoring& scoring, bool keeps_trace)
      : scoring_(scoring), row_(std::move(row)), phase_(phase), keeps_trace_(keeps_trace) {}

  void match_until(std::size_t position) {
    const std::size_t count = position - row_.run.end;
    row_.matches += count;
    row_.columns += count;
    row_.score += static_cast<std::int64_t>(count) * scoring_.match;
    row_.run.end = position;
  }

  // Adds the matches before `edit`, and `edit` itself. Returns false if the score fell to 0 or
  // below, so that the alignment starts afresh after `edit`.
  bool add(const Edit& edit) {
    match_until(edit.position);
    ++row_.columns;
    row_.run.end += edit.kind == Edit::deletion ? 0 : 1;
    row_.score -= edit.kind == Edit::mismatch ? scoring_.mismatch : scoring_.gap;
    if (keeps_trace_) row_.differences.emplace_back(edit.position, edit.kind);
    if (row_.score > 0) return true;
    row_.differences.clear();
    row_.run.start = row_.run.end;
    row_.score = 0;
    row_.matches = row_.columns = 0;
    phase_ = edit.phase + (edit.kind == Edit::insertion ? 0 : 1);
    return false;
  }

  [[nodiscard]] Row& row() { return row_; }
  // The position in the unit where the alignment starts. May equal the period, which means 0.
  [[nodiscard]] std::size_t phase() const { return phase_; }

 private:
  const Scoring& scoring_;
  Row row_;
  std::size_t phase_;
  bool keeps_trace_;
};

}  // namespace

Aligner::Aligner(Bytes text, const Rules& rules)
    : text_(text),
      rules_(rules),
      mild_{rules.scoring.match, (4 * rules.scoring.mismatch + 6) / 7,
            (6 * rules.scoring.gap + 6) / 7},
      scratch_([]() -> Scratch& {
        static const PerThread<Scratch> each_scratch;
        return *each_scratch;
      }()) {}

template <class OnLeg>
Aligner::End Aligner::extend(std::string_view unit, std::size_t phase, Interval range,
                             bool leftward, Costs costs, const OnLeg& on_leg) {
  const Scoring& scoring = scoring_of(costs);
  // At mild costs a score falls slowly, and the full drop would double the time of a trial.
  const int drop_fifths = costs == Costs::mild ? 2 : 5;
  const std::size_t period = unit.size();
  std::vector<std::int16_t>& ring = scratch_.ring;
  ring.resize(std::max(ring.size(), period + kWidestBand + kStripRows));
  const auto* const symbols = reinterpret_cast<const std::uint8_t*>(unit.data());
  leftward ? std::reverse_copy(symbols, symbols + period, ring.begin())
           : std::copy_n(symbols, period, ring.begin());
  const std::size_t width = width_for(drop_for(period, scoring, 0), scoring);
  for (std::size_t k = 0; k < width + kStripRows; ++k) ring[period + k] = ring[k];

  const Band& band = scratch_.band;
  std::int64_t score = 0;
  End end{.phase = phase, .is_open = true};
  for (bool goes_on = range.size() > 0; goes_on;) {
    const std::size_t rest = range.size() - end.length;
    const BandTask task{
        .text = &text_[leftward ? range.end - 1 - end.length : range.start + end.length],
        .step = leftward ? -1 : 1,
        .rows = std::min(rest, most_rows(scoring)),
        .ring = ring.data(),
        .period = period,
        .phase = end.phase,
        .width = width,
        .drop = drop_for(period, scoring, leftward ? 0 : score) * drop_fifths / 5,
        // A leftward pass earns no extra drop, or it could cross damage at which the rightward pass
        // would end, before reaching the anchor.
        .earns = !leftward,
        .scoring = scoring,
        .codes = rules_.codes.data()};
    fill_band(task, scratch_.band);
    on_leg(task);
    score += band.score;
    // The next leg starts at this leg's best cell. If that cell is in the first eighth of the leg,
    // the score is hovering, and going on would read the same text again and again: stop.
    const bool lives = !band.dropped && (task.rows == rest || band.row > task.rows / 8);
    end = {end.length + band.row, band.phase, lives};
    goes_on = lives && task.rows < rest;
  }
  return end;
}

// Traces a leg from its best cell back to its start, and so fills scratch_.edits right to left.
void Aligner::trace(const BandTask& task) {
  Band& band = scratch_.band;
  const auto [match, mismatch, gap, unused] = task.scoring;
  const auto first = static_cast<std::size_t>(task.text - text_.data());
  const std::size_t width = task.width;
  std::size_t r = band.row;
  std::size_t j = band.cell;
  auto phase = static_cast<std::uint32_t>(band.phase);
  const auto earlier = [&] {
    return (phase == 0 ? static_cast<std::uint32_t>(task.period) : phase) - 1;
  };
  scratch_.edits.clear();
  while (r > 0) {
    const std::size_t strip = (r - 1) / kStripRows;
    const std::size_t top = strip * kStripRows;
    for (const std::int16_t* above = band.strip(strip, width) + (r - 1 - top) * width; r > top;) {
      const int value = above[width + j];
      const bool equal = task.codes[task.text[r - 1]] == task.ring[earlier()];
      if (value == above[j] + (equal ? match : -mismatch)) {
        phase = earlier();
        if (!equal) scratch_.edits.push_back({first + r - 1, phase, Edit::mismatch});
      } else if (j + 1 < width && value == above[j + 1] - 2 * gap) {
        scratch_.edits.push_back({first + r - 1, phase, Edit::insertion});
        ++j;
      } else {
        scratch_.edits.push_back({first + r, phase = earlier(), Edit::deletion});
        --j;
        continue;
      }
      --r;
      above -= r > top ? width : 0;
    }
    if (strip > 0) j += static_cast<std::size_t>(band.moves[strip]);
  }
  for (; j > width / 2; --j) scratch_.edits.push_back({first, phase = earlier(), Edit::deletion});
}

Row Aligner::align(std::string_view unit, std::size_t anchor, Interval window, Costs costs,
                   std::vector<Edit>* edits) {
  const std::size_t period = unit.size();
  const End left = extend(unit, 0, {window.start, anchor}, true, costs, [](const BandTask&) {});
  const std::size_t start = anchor - left.length;
  const std::size_t phase = left.phase == 0 ? 0 : period - left.phase;

  if (edits != nullptr) edits->clear();
  Row row = to_the_right({.run = {start, start, period}, .end_phase = phase}, unit, phase,
                         window.end, costs, edits);
  row.is_open = row.is_open || (left.is_open && window.start > 0);
  return row;
}

Row Aligner::go_on(const Row& row) {
  return to_the_right(row, row.unit, 0, text_.size(), Costs::full, nullptr);
}

Row Aligner::to_the_right(Row begun, std::string_view unit, std::size_t first_phase,
                          std::size_t limit, Costs costs, std::vector<Edit>* edits) {
  const std::size_t period = unit.size();
  const std::size_t start = begun.run.end;
  const std::size_t phase = begun.end_phase;
  Tally tally(std::move(begun), first_phase, scoring_of(costs), rules_.keeps_traces);
  const End right = extend(unit, phase, {start, limit}, false, costs, [&](auto& task) {
    trace(task);
    std::for_each(scratch_.edits.rbegin(), scratch_.edits.rend(), [&](const Edit& edit) {
      const bool kept = tally.add(edit);
      if (edits != nullptr) kept ? edits->push_back(edit) : edits->clear();
    });
  });
  tally.match_until(start + right.length);

  Row row = std::move(tally.row());
  const std::size_t turn = tally.phase();
  row.unit.assign(unit.substr(turn)).append(unit.substr(0, turn));
  row.end_phase = (right.phase + period - turn) % period;
  row.is_open = right.is_open && limit < text_.size();
  for (std::size_t k = 0; edits != nullptr && k < edits->size(); ++k) {
    std::uint32_t& own = (*edits)[k].phase;
    own = static_cast<std::uint32_t>(own + (own < turn ? period : 0) - turn);
  }
  return row;
}

}  // namespace lyndon::approximate
