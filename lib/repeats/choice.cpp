#include "repeats/choice.hpp"

#include <algorithm>
#include <tuple>

#include "repeats/align/table.hpp"
#include "repeats/stretch_index.hpp"

namespace lyndon::approximate {
namespace {

// Rows are large, so the passes sort and index these.
struct Listed {
  Run run;
  Row* row;
};

using Kept = StretchIndex<Listed>;

// A slight row has fewer than 4 copies, and matches in under 97% of its columns. Such a row says
// little, since any repetitive stretch has some two parts that are alike. Higher bounds drop more
// real repeats that overlap other rows; lower bounds keep more chance rows.
bool is_slight(const Row& row) {
  return !has_copies(row.run, 4) && 100 * row.matches < 97 * row.columns;
}

// Whether `rows` together cover at least four fifths of `run`, judged at evenly spaced positions.
// More positions would take longer; fewer would judge more coarsely.
bool is_covered(const Run& run, const Kept& rows) {
  constexpr std::size_t kPlaces = 20;
  std::size_t bare = 0;
  for (std::size_t k = 0; k < kPlaces; ++k) {
    const std::size_t place = run.start + (2 * k + 1) * run.size() / (2 * kPlaces);
    if (rows.find(place, [](const Listed& /*any*/) { return true; }) == nullptr) ++bare;
  }
  return 5 * bare <= kPlaces;
}

}  // namespace

bool lies_in(const Run& part, const Run& whole, std::size_t percent) {
  const std::size_t start = std::max(part.start, whole.start);
  const std::size_t end = std::min(part.end, whole.end);
  return start < end && 100 * (end - start) >= percent * part.size();
}

bool is_same_stretch(const Run& a, const Run& b) { return lies_in(a, b, 70) && lies_in(b, a, 70); }

bool is_redundant(const Row& row, const Row& kept) {
  const bool same_period = is_same_period(row.run.period, kept.run.period);
  if (is_same_stretch(row.run, kept.run)) return same_period || !beats(row, kept);
  // `kept` may be much longer than `row`, so compare scores per symbol rather than whole scores.
  return lies_in(row.run, kept.run, 85) &&
         (same_period || row.density() < kBetter * kept.density());
}

void sort_by_start(std::vector<Row>& rows) {
  if (std::ranges::is_sorted(rows, std::less(), &Row::run)) return;
  std::stable_sort(rows.begin(), rows.end(),
                   [](const Row& a, const Row& b) { return a.run < b.run; });
}

void drop_redundant(std::vector<Row>& rows, Interval range) {
  std::vector<Listed> sure;  // the rows of the complete search
  std::vector<Listed> doubtful;
  for (Row& row : rows) (row.owed > 0 ? sure : doubtful).push_back({row.run, &row});
  if (rows.size() < 2 || doubtful.empty()) return sort_by_start(rows);
  // Goes through the doubtful rows in the order of `key`, and drops each for which goes(row, kept)
  // holds. `kept` has the sure rows, and the doubtful rows that have stayed so far.
  const auto sift = [&](const auto& key, const auto& goes) {
    std::ranges::stable_sort(doubtful, {}, [&](const Listed& one) { return key(*one.row); });
    Kept kept(range, 128);
    for (const Listed& one : sure) kept.add(one);
    std::erase_if(doubtful, [&](const Listed& one) {
      if (goes(*one.row, kept)) return true;
      kept.add(one);
      return false;
    });
  };
  const auto has_rival = [](const Row& row, const Kept& kept, bool of_same_period) {
    return kept.find(row.run.start + row.run.size() / 2, [&](const Listed& other) {
      return (!of_same_period || is_same_period(row.run.period, other.run.period)) &&
             is_redundant(row, *other.row);
    }) != nullptr;
  };

  // Three passes drop redundant rows. The first, among rows of nearly equal periods, prefers the
  // best score. The second, among all rows, prefers the shortest period. The third drops the slight
  // rows that other rows cover.
  sift(
      [](const Row& row) {
        return std::tuple(-row.score, row.run.period, row.run.start, row.run.end,
                          std::string_view(row.unit));
      },
      [&](const Row& row, const Kept& kept) { return has_rival(row, kept, true); });
  sift([](const Row& row) { return row.run.period; },
       [&](const Row& row, const Kept& kept) { return has_rival(row, kept, false); });
  sift(
      [](const Row& row) { return std::pair(is_slight(row), -row.score); },
      [](const Row& row, const Kept& kept) { return is_slight(row) && is_covered(row.run, kept); });

  sure.insert(sure.end(), doubtful.begin(), doubtful.end());
  std::ranges::stable_sort(sure, std::less(), &Listed::run);
  std::vector<Row> staying;
  staying.reserve(sure.size());
  for (const Listed& one : sure) staying.push_back(std::move(*one.row));
  rows = std::move(staying);
}

void drop_needless_periods(Bytes text, const Rules& rules, std::vector<Row>& rows, Interval range) {
  // The cells of one comparison. More would also judge the higher orders of a satellite, slowly.
  constexpr std::size_t kMostCells = std::size_t{1} << 18;
  const Codes codes = plain_codes(rules);
  Kept all(range, 512);
  for (Row& row : rows) all.add({row.run, &row});
  for (Row& row : rows) {
    const auto does_as_well = [&](const Listed& other) {
      return other.run.period < row.run.period && other.run.size() >= 2 * row.run.size() &&
             lies_in(row.run, other.run, 85) && row.run.size() * other.run.period <= kMostCells &&
             !beats(row, {{},
                          {},
                          best_score(text, Pattern::of(other.row->unit, codes), rules.scoring,
                                     {row.run.start, row.run.end})});
    };
    if (row.owed == 0 && all.find(row.run.start + row.run.size() / 2, does_as_well) != nullptr) {
      row.score = 0;
    }
  }
  std::erase_if(rows, [](const Row& row) { return row.score == 0; });
}

void drop_false_periods(
    std::vector<Row>& rows, Interval range,
    const std::function<void(const Run& dropped, const Run& other)>& sticks_out) {
  struct Rival {
    Run run;
    double density;
  };
  StretchIndex<Rival> rivals(range, 512);
  for (const Row& row : rows) rivals.add({row.run, row.density()});
  // A rival may itself go, but only for a row that is denser still. No row of the complete search
  // gives way to such a rival, so that what it stands for is sure to stay covered.
  const auto rival_of = [&](const Run& run, double density, const auto& counts) {
    return rivals.find(run.start + run.size() / 2, [&](const Rival& other) {
      const std::size_t multiple =
          std::max<std::size_t>((other.run.period + run.period / 2) / run.period, 1) * run.period;
      return other.density >= 2 * density && lies_in(run, other.run, 70) &&
             !is_same_period(other.run.period, multiple) && counts(other);
    });
  };
  const auto any = [](const Rival& /*other*/) { return true; };
  std::erase_if(rows, [&](const Row& row) {
    const Rival* const rival = rival_of(row.run, row.density(), [&](const Rival& other) {
      return row.owed == 0 || rival_of(other.run, other.density, any) == nullptr;
    });
    if (rival != nullptr && row.owed > 0 && !lies_in(row.run, rival->run, 100)) {
      sticks_out(row.run, rival->run);
    }
    return rival != nullptr;
  });
}

}  // namespace lyndon::approximate
