// A band cannot cross a gap that is wider than itself. So the whole table, which has every phase of
// the unit, takes the first row across the gap and some way into the second, and the band goes on
// from there.
#include "repeats/seeded/joining.hpp"

#include <algorithm>
#include <utility>

#include "repeats/align/table.hpp"
#include "repeats/choice.hpp"

namespace lyndon::approximate {
namespace {

// The table takes the gap times the period. This much crosses an Alu element.
constexpr std::size_t kLongestGap = 400;

// The room that the table leaves for a gap inside the second row. A band crosses few longer gaps,
// and more room takes longer.
constexpr std::size_t kInnerGap = 64;

// How far into the second row the table goes. Any less, and the cell of the right phase may not yet
// have won back what the gap cost; more takes longer.
std::size_t foothold(std::size_t period) { return std::min<std::size_t>(period, 192) + 48; }

}  // namespace

void join_neighbours(Bytes text, const Rules& rules, std::vector<Row>& rows) {
  const Codes codes = plain_codes(rules);
  Aligner aligner(text, rules);
  std::vector<Row> kept;
  // The differences of the kept rows wait here, or each attempt to join would copy them all.
  std::vector<std::vector<Difference>> differences;
  std::vector<std::size_t> recent;  // the kept rows that end near the row at hand, or after it
  for (Row& row : rows) {
    const auto takes_row = [&](std::size_t k) {
      const Row& first = kept[k];
      const std::size_t gap = row.run.start - std::min(row.run.start, first.run.end);
      // A symbol of the gap costs about as much as a match gains, or more.
      if (!is_same_period(first.run.period, row.run.period) || first.run.end >= row.run.end ||
          static_cast<std::int64_t>(gap) * rules.scoring.match >=
              std::min(first.score, row.score)) {
        return false;
      }
      Row whole = first;
      // The band may stop again inside `row`, at a gap that `row` crossed from the other side.
      for (std::size_t ahead = gap; whole.run.end < row.run.end; ahead = kInnerGap) {
        const std::size_t landing =
            std::min(row.run.end, whole.run.end + ahead + foothold(row.run.period));
        Row longer = continued(text, codes, rules, whole, landing);
        if (longer.score <= 0) break;
        longer = aligner.go_on(longer);
        if (longer.score <= whole.score) break;
        whole = std::move(longer);
      }
      if (whole.score <= std::max(first.score, row.score) || whole.run.start > first.run.start ||
          !lies_in(row.run, whole.run, 85)) {
        return false;
      }
      std::ranges::copy(std::exchange(whole.differences, {}), std::back_inserter(differences[k]));
      kept[k] = std::move(whole);
      return true;
    };
    std::erase_if(recent,
                  [&](std::size_t k) { return kept[k].run.end + kLongestGap < row.run.start; });
    // The rows of the complete search are the best already.
    if (row.owed == 0 && std::any_of(recent.rbegin(), recent.rend(), takes_row)) continue;
    if (row.owed == 0) recent.push_back(kept.size());
    differences.push_back(std::exchange(row.differences, {}));
    kept.push_back(std::move(row));
  }
  for (std::size_t k = 0; k < kept.size(); ++k) kept[k].differences = std::move(differences[k]);
  rows = std::move(kept);
}

}  // namespace lyndon::approximate
