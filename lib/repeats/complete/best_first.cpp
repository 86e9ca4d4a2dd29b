// The curve's highest mark is the end of the best alignment, and a walk back from there finds its
// start. Taking that row leaves the marks to its left as they are. The marks to its right may be of
// alignments that came through the row, but still bound what is left, so they are scanned again
// only once one of them is the highest and proves false. Each such scan goes twice as far as it has
// to.
#include "repeats/complete/best_first.hpp"

#include <algorithm>
#include <map>
#include <queue>
#include <tuple>
#include <utility>

namespace lyndon::approximate {
namespace {

// The marks that may be the highest: the peaks of the curve, and those beside a cleared range.
class Peaks {
 public:
  explicit Peaks(Curve& curve) : curve_(curve) {}

  void add(Interval range) {
    curve_.for_each(range, [&](std::size_t end, std::uint64_t mark) {
      if (mark >= curve_.at(end - 1) && mark >= curve_.at(end + 1)) push(end);
    });
  }

  void clear(Interval range) {
    curve_.for_each(range, [](std::size_t /*end*/, std::uint64_t& mark) { mark = 0; });
    push(range.start);
    push(range.end + 1);
  }

  // Where the highest mark is; of equal marks, the leftmost. 0 if no mark is left.
  std::size_t take() {
    while (!queue_.empty()) {
      const auto [mark, inverted_end] = queue_.top();
      queue_.pop();
      if (curve_.at(~inverted_end) == mark) return ~inverted_end;
    }
    return 0;
  }

 private:
  void push(std::size_t end) {
    if (curve_.at(end) != 0) queue_.emplace(curve_.at(end), ~end);
  }

  Curve& curve_;
  std::priority_queue<std::pair<std::uint64_t, std::size_t>> queue_;
};

// A stretch between two rows. Its marks up to `scanned` are of alignments that lie inside it.
struct Gap {
  std::size_t start;
  std::size_t scanned;
};

}  // namespace

std::vector<Row> take_best_first(Bytes text, PatternSet& patterns, const Scoring& scoring,
                                 Interval window, Curve& curve, double min_copies) {
  std::vector<Row> rows;
  Peaks peaks(curve);
  peaks.add(window);
  std::map<std::size_t, Gap> gaps{{window.end, {window.start, window.end}}};  // by their ends
  while (const std::size_t end = peaks.take()) {
    const auto entry = gaps.lower_bound(end);
    Gap& gap = entry->second;
    const std::int64_t rank = Mark::rank(curve.at(end));
    const Pattern& pattern = patterns.pattern(Mark::pattern(curve.at(end)));
    const auto could_reach = [&](std::size_t until, std::int64_t score) {
      return static_cast<std::int64_t>(until - gap.start) * scoring.match >= score;
    };
    std::optional<Row> row = could_reach(end, rank / pattern.weight)
                                 ? trace_back(text, pattern, scoring, {gap.start, end}, rank)
                                 : std::nullopt;
    if (row && has_copies(row->run, min_copies)) {
      peaks.clear({row->run.start, end});
      const Gap before = std::exchange(gap, {end, end});
      gaps.emplace(row->run.start, before);
      rows.push_back(*std::move(row));
    } else if (end <= gap.scanned) {
      peaks.clear({end - 1, end});
    } else {
      const Interval stale{gap.start, std::min(entry->first, 2 * end - gap.start)};
      peaks.clear(stale);
      if (could_reach(stale.end, scoring.min_score)) patterns.scan(stale, curve);
      peaks.add(stale);
      gap.scanned = stale.end;
    }
  }
  return rows;
}

// Two turns hold every stretch of the circle. Once the best stretch is taken, the rest is a line.
std::vector<Row> around_circle(std::size_t size,
                               const std::function<std::vector<Row>(Interval)>& search) {
  const auto best_of = [](std::vector<Row>& rows) {
    return std::ranges::max_element(rows, [](const Row& a, const Row& b) {
      return std::tie(a.owed, a.score, b.run.start) < std::tie(b.owed, b.score, a.run.start);
    });
  };
  std::vector<Row> rows = search({0, 2 * size});
  if (rows.empty()) return rows;
  Row best = *best_of(rows);
  // An alignment that goes round more than once is sought again in each window of one turn. That
  // takes the square of the size, so a large circle tries only the first and last turn of `best`.
  if (const Run whole = best.run; whole.size() > size) {
    constexpr std::size_t kSmallCircle = 256;
    rows.clear();
    for (std::size_t start = 0; start < size; ++start) {
      if (size > kSmallCircle && start != whole.start && start != whole.end % size) continue;
      std::ranges::move(search({start, start + size}), std::back_inserter(rows));
    }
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
