// An alignment consists of two banded extensions (band.hpp). One goes left from the anchor and one
// goes right, each until its score falls an X-drop below its best. A long extension is cut into
// chunks, each starting from the best cell of the chunk before, so that the memory for the
// traceback is constant.
#include "lib/repeats/align/aligner.hpp"

#include <algorithm>

#include "lib/core/per_thread.hpp"

namespace lyndon::approximate {
namespace {

// The most that the band charges for an edit. That keeps its cells within 16 bits. A kind of edit
// that the user forbids (Scoring::kForbidden) is charged this, which exceeds the X-drop.
constexpr int kMostCost = 300;

// The X-drop. It grows with the period and, unless a kind of edit is forbidden, with the score so
// far, since long units and long repeats can have longer damaged stretches.
int x_drop_for(std::size_t period, const Scoring& scoring, std::int64_t score_so_far) {
  const auto [cheaper, costlier] = std::minmax(scoring.mismatch, scoring.gap);
  const int edit = costlier < kMostCost ? costlier : cheaper;
  const int own =
      (kXDropSevenths + static_cast<int>(std::min(period, kLongestXDropPeriod))) * edit / 7;
  if (costlier == kMostCost) return std::min(own, kMostCost / 2);
  return std::min(kMostXDrop, own + static_cast<int>(std::min<std::int64_t>(
                                        score_so_far / kXDropDivisor, 100 * edit)));
}

// The band's width in cells: roughly the longest gap that the X-drop allows, but from 8 to 32.
std::size_t width_for(int x_drop, const Scoring& scoring) {
  const int longest_gap = x_drop / scoring.gap;
  return longest_gap <= 8 ? 8 : longest_gap <= 20 ? 16 : 32;
}

// Adds up an alignment from left to right. Whenever the score falls to 0 or below, the columns so
// far are dropped and the alignment starts afresh.
class Tally {
 public:
  // Continues the alignment `row` from its end. `row` starts at position `phase` of the unit.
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
    phase_ = place_after(edit).phase;
    return false;
  }

  [[nodiscard]] Row& row() { return row_; }
  // The position in the unit where the alignment starts. May equal the period, which means 0.
  [[nodiscard]] std::size_t phase() const { return phase_; }

 private:
  Scoring scoring_;
  Row row_;
  std::size_t phase_;
  bool keeps_trace_;
};

}  // namespace

Aligner::Aligner(Bytes text, const Rules& rules)
    : text_(text), rules_(rules), scratch_([]() -> Scratch& {
        static const PerThread<Scratch> each_scratch;
        return *each_scratch;
      }()) {}

Scoring Aligner::scoring_of(Costs costs) const {
  const Scoring& full = rules_.scoring;
  if (costs == Costs::full) return full;
  // A Trial (tuning.hpp) reduces each cost to a number of sevenths of the user's cost, but not
  // below `least`: with lower costs, random bases would align without end.
  const auto share = [](int cost, int sevenths, int least) {
    return cost > Scoring::kMost ? cost
                                 : std::max((sevenths * cost + 6) / 7, std::min(cost, least));
  };
  const Trial& trial = trial_for(costs);
  return {full.match, share(full.mismatch, trial.mismatch_sevenths, full.match),
          share(full.gap, trial.gap_sevenths, 2 * full.match)};
}

// Extends an alignment through `range` in one direction, from `phase` of the unit. Appends its
// edits to scratch_.edits, nearest first. Their positions count from the start of the extension,
// and with `leftward` their phases refer to the reversed unit.
Aligner::End Aligner::extend(std::string_view unit, std::size_t phase, Interval range,
                             bool leftward, Costs costs) {
  Scoring scoring = scoring_of(costs);
  scoring = {scoring.match, std::min(scoring.mismatch, kMostCost),
             std::min(scoring.gap, kMostCost)};
  const int x_drop_fifths = costs == Costs::full ? 5 : trial_for(costs).x_drop_fifths;
  const std::size_t period = unit.size();
  std::vector<std::int16_t>& ring = scratch_.ring;
  ring.resize(std::max(ring.size(), period + kWidestBand + kStripRows));
  const auto* const symbols = reinterpret_cast<const std::uint8_t*>(unit.data());
  leftward ? std::reverse_copy(symbols, symbols + period, ring.begin())
           : std::copy_n(symbols, period, ring.begin());
  const std::size_t width = width_for(x_drop_for(period, scoring, 0), scoring);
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
        .x_drop = x_drop_for(period, scoring, score) * x_drop_fifths / 5,
        .x_drop_divisor =
            std::max(scoring.mismatch, scoring.gap) < kMostCost ? kXDropDivisor : INT32_MAX,
        .scoring = scoring,
        .codes = rules_.codes.data()};
    fill_band(task, scratch_.band);
    traceback(task, end.length);
    score += band.score;
    // The next chunk starts at this chunk's best cell. If that cell is in the first eighth of the
    // chunk, the score has stopped rising, and going on would read the same text again and again.
    // So the extension ends.
    const bool lives = !band.dropped && (task.rows == rest || band.row > task.rows / 8);
    end = {end.length + band.row, band.phase, lives};
    goes_on = lives && task.rows < rest;
  }
  return end;
}

// The traceback of a chunk that starts `first` symbols into its extension. Appends the edits to
// scratch_.edits.
void Aligner::traceback(const BandTask& task, std::size_t first) {
  Band& band = scratch_.band;
  const auto [match, mismatch, gap, unused] = task.scoring;
  const std::size_t width = task.width;
  std::size_t r = band.row;
  std::size_t j = band.cell;
  auto phase = static_cast<std::uint32_t>(band.phase);
  const auto earlier = [&] {
    return (phase == 0 ? static_cast<std::uint32_t>(task.period) : phase) - 1;
  };
  const auto old_size = std::ssize(scratch_.edits);
  while (r > 0) {
    const std::size_t strip = (r - 1) / kStripRows;
    const std::size_t top = strip * kStripRows;
    for (const std::int16_t* above = band.strip(strip, width) + (r - 1 - top) * width; r > top;) {
      const int value = above[width + j];
      const bool equal = task.codes[task.text[task.step * static_cast<std::ptrdiff_t>(r - 1)]] ==
                         task.ring[earlier()];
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
  std::reverse(scratch_.edits.begin() + old_size, scratch_.edits.end());
}

Row Aligner::align(std::string_view unit, Interval anchor, Interval window, Costs costs,
                   std::vector<Edit>* edits) {
  const auto period = static_cast<std::uint32_t>(unit.size());
  scratch_.edits.clear();
  const End left = extend(unit, 0, {window.start, anchor.start}, true, costs);
  std::ranges::reverse(scratch_.edits);
  for (auto& [position, phase, kind] : scratch_.edits) {
    position = anchor.start - position - (kind == Edit::deletion ? 0 : 1);
    phase = kind != Edit::insertion ? period - 1 - phase : phase == 0 ? 0 : period - phase;
  }
  const std::size_t start = anchor.start - left.length;
  Row row =
      to_the_right({.run = {start, start, period}}, unit, left.phase == 0 ? 0 : period - left.phase,
                   {anchor.end, window.end}, costs, edits);
  row.is_open = row.is_open || (left.is_open && window.start > 0);
  return row;
}

Row Aligner::go_on(Row row) {
  scratch_.edits.clear();
  const std::string unit = row.unit;
  const Interval rest{row.run.end, text_.size()};
  return to_the_right(std::move(row), unit, 0, rest, Costs::full, nullptr);
}

Row Aligner::to_the_right(Row begun, std::string_view unit, std::size_t first_phase, Interval range,
                          Costs costs, std::vector<Edit>* edits) {
  const std::size_t period = unit.size();
  const std::size_t known = scratch_.edits.size();
  const End right = extend(unit, begun.end_phase, range, false, costs);
  for (Edit& edit : std::span(scratch_.edits).subspan(known)) edit.position += range.start;
  Tally tally(std::move(begun), first_phase, scoring_of(costs), rules_.keeps_traces);
  auto first = scratch_.edits.begin();
  for (auto edit = first; edit != scratch_.edits.end(); ++edit) {
    if (!tally.add(*edit)) first = edit + 1;
  }
  if (edits != nullptr) edits->assign(first, scratch_.edits.end());
  tally.match_until(range.start + right.length);

  Row row = std::move(tally.row());
  const std::size_t turn = tally.phase();
  row.unit.assign(unit.substr(turn)).append(unit.substr(0, turn));
  row.end_phase = (right.phase + period - turn) % period;
  row.is_open = right.is_open && range.end < text_.size();
  for (std::size_t k = 0; edits != nullptr && k < edits->size(); ++k) {
    std::uint32_t& own = (*edits)[k].phase;
    own = static_cast<std::uint32_t>(own + (own < turn ? period : 0) - turn);
  }
  return row;
}

}  // namespace lyndon::approximate
