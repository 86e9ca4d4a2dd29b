// The track (align/score_track.hpp) has an entry for the best alignment that ends at each position.
// So the highest entry marks the end of the best alignment of all, and a traceback from there finds
// that alignment's start. Taking that repeat does not affect the entries to its left. Entries to
// its right may belong to alignments that ran through the repeat, but they remain upper bounds on
// the alignments that are still possible. When such an entry becomes the highest, the traceback
// looks for an alignment as good as the entry in the text not yet taken. Only if there is none is
// that text scanned again, from the repeat to twice as far as the entry. The doubling keeps the
// number of scans low.
#include "lib/repeats/complete/best_first.hpp"

#include <algorithm>
#include <map>
#include <queue>
#include <tuple>
#include <utility>

namespace lyndon::approximate {
namespace {

// A priority queue of the entries that could be the highest: the track's local maxima, and the
// neighbours of each cleared range.
class Peaks {
 public:
  explicit Peaks(ScoreTrack& track) : track_(track) {}

  void add(Interval range) {
    track_.for_each(range, [&](std::size_t end, std::uint64_t entry) {
      if (entry >= track_.at(end - 1) && entry >= track_.at(end + 1)) push(end);
    });
  }

  void clear(Interval range) {
    track_.for_each(range, [](std::size_t /*end*/, std::uint64_t& entry) { entry = 0; });
    push(range.start);
    push(range.end + 1);
  }

  // The position of the highest entry, or of the leftmost in a tie. 0 if no entry is left.
  std::size_t take() {
    while (!queue_.empty()) {
      const auto [entry, inverted_end] = queue_.top();
      queue_.pop();
      if (track_.at(~inverted_end) == entry) return ~inverted_end;
    }
    return 0;
  }

 private:
  void push(std::size_t end) {
    if (track_.at(end) != 0) queue_.emplace(track_.at(end), ~end);
  }

  ScoreTrack& track_;
  std::priority_queue<std::pair<std::uint64_t, std::size_t>> queue_;
};

// A stretch of text that no chosen repeat has taken. The track's entries from `start` to `scanned`
// are up to date: their alignments lie wholly inside this stretch.
struct Untaken {
  std::size_t start;
  std::size_t scanned;
};

// A window that is one turn of the circle long: the rank of its best alignment, and its start.
struct Turn {
  std::int64_t rank;
  std::size_t start;
};

// Finds the best Turn among the windows that begin at `starts`, by branch and bound. The best score
// in the text that those windows span together is an upper bound for each window. Scores below
// `least` do not count.
// NOLINTNEXTLINE(misc-no-recursion): each level has half the starts.
void find_best_turn(Bytes text, const Pattern& pattern, const Rules& rules, std::int64_t least,
                    Interval starts, Turn& best) {
  const Interval spanned{starts.start, starts.end - 1 + rules.size};
  const std::int64_t bound = std::min(best_end(text, pattern, rules.scoring, spanned).score,
                                      static_cast<std::int64_t>(rules.size) * rules.scoring.match);
  if (bound < least ||
      std::pair(bound * pattern.weight, best.start) <= std::pair(best.rank, starts.start)) {
    return;
  }
  if (starts.size() == 1) {
    best = {bound * pattern.weight, starts.start};
    return;
  }
  const std::size_t middle = starts.start + starts.size() / 2;
  find_best_turn(text, pattern, rules, least, {starts.start, middle}, best);
  find_best_turn(text, pattern, rules, least, {middle, starts.end}, best);
}

}  // namespace

std::vector<Row> take_best_first(Bytes text, PatternSet& patterns, const Scoring& scoring,
                                 Interval window, ScoreTrack& track, double min_copies,
                                 const RowIndex* rivals) {
  std::vector<Row> rows;
  Peaks peaks(track);
  peaks.add(window);
  // The key of each Untaken is the position at which it ends.
  std::map<std::size_t, Untaken> all_untaken{{window.end, {window.start, window.end}}};
  while (const std::size_t end = peaks.take()) {
    const auto entry = all_untaken.lower_bound(end);
    Untaken& untaken = entry->second;
    const std::int64_t rank = TrackEntry::rank(track.at(end));
    const Pattern& pattern = patterns.pattern(TrackEntry::pattern(track.at(end)));
    const auto could_reach = [&](std::size_t until, std::int64_t score) {
      return static_cast<std::int64_t>(until - untaken.start) * scoring.match >= score;
    };
    std::optional<Row> row =
        could_reach(end, rank / pattern.weight)
            ? alignment_ending_at(text, pattern, scoring, {untaken.start, end}, rank)
            : std::nullopt;
    if (row && has_copies(row->run, min_copies)) {
      if (rivals != nullptr) rivals->mark_if_false(*row);
      peaks.clear({row->run.start, row->run.end});
      peaks.add({end - 1, end});
      const Untaken before = std::exchange(untaken, {row->run.end, row->run.end});
      all_untaken.emplace(row->run.start, before);
      rows.push_back(*std::move(row));
    } else if (end <= untaken.scanned) {
      peaks.clear({end - 1, end});
    } else {
      const Interval stale{untaken.start, std::min(entry->first, 2 * end - untaken.start)};
      peaks.clear(stale);
      if (could_reach(stale.end, scoring.min_score)) patterns.scan(stale, track);
      peaks.add(stale);
      untaken.scanned = stale.end;
    }
  }
  return rows;
}

// Two turns hold every stretch of the circle. Once the best repeat is taken out, the rest of the
// circle is an ordinary linear text.
std::vector<Row> around_circle(Bytes text, const Rules& rules, const WindowSearch& search,
                               const PatternsReaching& reaching) {
  const std::size_t size = rules.size;
  const Scoring& scoring = rules.scoring;
  const auto best_of = [](std::vector<Row>& rows) {
    return std::ranges::max_element(rows, [](const Row& a, const Row& b) {
      return std::tie(a.needed_score, a.score, b.run.start) <
             std::tie(b.needed_score, b.score, a.run.start);
    });
  };
  std::vector<Row> rows = search({0, 2 * size});
  if (rows.empty()) return rows;
  Row best = *best_of(rows);
  // A repeat may be one turn long at most, so a longer alignment is sought again in windows of one
  // turn. Finding the best such window can take quadratic time, so on a large circle only two
  // windows are tried: the one that starts where `best` starts, and the one that ends where `best`
  // ends.
  if (const Run whole = best.run; whole.size() > size) {
    constexpr std::size_t kSmallCircle = 256;
    rows = search({whole.start, whole.start + size});
    Turn turn{0, whole.end % size};
    if (size <= kSmallCircle) {
      const Row* const known = rows.empty() ? nullptr : &*best_of(rows);
      const std::int64_t least =
          std::max(known != nullptr ? known->needed_score : 0, scoring.min_score);
      for (const Pattern& pattern : reaching(least)) {
        find_best_turn(text, pattern, rules, least, {0, size}, turn);
      }
    }
    std::ranges::move(search({turn.start, turn.start + size}), std::back_inserter(rows));
    if (rows.empty()) return rows;
    best = *best_of(rows);
  }
  const std::size_t turns = best.run.start / size * size;
  rows = search({best.run.end - turns, best.run.start - turns + size});
  rows.push_back(std::move(best));
  for (Row& row : rows) {
    if (row.run.start >= size) row.run = {row.run.start - size, row.run.end - size, row.run.period};
  }
  return rows;
}

}  // namespace lyndon::approximate
