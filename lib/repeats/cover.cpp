// If an exact run sticks out of a row over much the same stretch, the row is lengthened to hold the
// run. The row has to keep the least score. And if the two periods differ, the longer period must
// not beat the shorter (see `beats`). Any other run that no row holds becomes a row of its own.
#include "repeats/cover.hpp"

#include <algorithm>

#include "repeats/choice.hpp"
#include "repeats/stretch_index.hpp"

namespace lyndon::approximate {
namespace {

Row exact_row(Bytes text, const Run& run, const Scoring& scoring) {
  return {.run = run,
          .unit = {&text[run.start], &text[run.start] + run.period},
          .score = static_cast<std::int64_t>(run.size()) * scoring.match,
          .matches = run.size(),
          .columns = run.size(),
          .end_phase = run.size() % run.period};
}

// Returns `row` extended at both ends, without gaps, until the row holds `run`.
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

}  // namespace

void cover_exact_runs(Bytes text, std::size_t size, const Rules& rules, std::span<const Run> runs,
                      std::vector<Row>& rows) {
  struct Listed {
    Run run;
    std::size_t number;
  };
  StretchIndex<Listed> index({0, size}, 4096);
  // The furthest end of the rows that start no later than the current run, or wrap round a circle.
  std::size_t reach = 0;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    index.add({rows[k].run, k});
    reach = std::max(reach, rows[k].run.end - std::min(rows[k].run.end, size));
    if (rows[k].run.size() >= size) return;
  }

  const std::size_t found = rows.size();
  std::size_t next = 0;
  for (const Run& run : runs) {
    for (; next < found && rows[next].run.start <= run.start; ++next) {
      reach = std::max(reach, rows[next].run.end);
    }
    if (run.end <= reach) continue;
    reach = run.end;
    const Row exact = exact_row(text, run, rules.scoring);
    const auto takes_it = [&](const Listed& listed) {
      Row& row = rows[listed.number];
      if (!is_same_stretch(row.run, run)) return false;
      if (run.period != row.run.period &&
          (run.period > row.run.period ? beats(exact, row) : beats(row, exact))) {
        return false;
      }
      Row longer = lengthened(text, rules, row, run);
      if (longer.score < std::max(rules.scoring.min_score, row.owed)) return false;
      row = std::move(longer);
      return true;
    };
    if (index.find(run.start + run.size() / 2, takes_it) == nullptr) rows.push_back(exact);
  }
  sort_by_start(rows);
}

}  // namespace lyndon::approximate
