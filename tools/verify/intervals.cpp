// The checks of factors and runs. lib/verify finds the expected rows by another method than the
// tools use, and the rows under test have to be the same, in the same order.
#include <algorithm>

#include "tools/io/escape.hpp"
#include "tools/verify/checks.hpp"
#include "tools/verify/explain.hpp"
#include "tools/verify/factor_lines.hpp"
#include "tools/verify/records.hpp"

namespace lyndon::tools {
namespace {

// A factor is a Run with period 0.
using Rows = std::vector<Run>;

Rows as_rows(const std::vector<Interval>& factors) {
  Rows rows;
  for (const Interval factor : factors) rows.push_back({factor.start, factor.end, 0});
  return rows;
}

Rows reference_rows(const io::Record& record, const Request& request, Team& team) {
  if (request.subject == Subject::runs) {
    return reference_repeats(record.text, request.repeats[record], team);
  }
  return as_rows(reference_factors(record.text, request.factors[record]));
}

// `place` starts the message.
void compare_rows(const std::string& place, const io::Record& record, const Rows& rows,
                  const Rows& expected) {
  const auto [found, wanted] =
      std::mismatch(rows.begin(), rows.end(), expected.begin(), expected.end());
  if (found == rows.end() && wanted == expected.end()) return;
  throw WrongResult{
      place + "found " + (found == rows.end() ? "no more rows" : describe(record.name, *found)) +
          ", expected " +
          (wanted == expected.end() ? "no more rows" : describe(record.name, *wanted)),
      explain_row(record, found == rows.end() ? std::nullopt : std::optional(*found),
                  wanted == expected.end() ? std::nullopt : std::optional(*wanted))};
}

void compare_with_library(const io::Record& record, const Rows& expected, const Request& request) {
  Rows rows;
  if (request.subject == Subject::runs) {
    find_repeats(
        record.text, [&](const Repeat& found) { rows.push_back(found.run); },
        request.repeats[record]);
  } else {
    const auto keep = [&](Interval factor) { rows.push_back(Run{factor.start, factor.end}); };
    factorize(record.text, keep, request.factors[record]);
  }
  compare_rows("", record, rows, expected);
}

bool is_factor_line(const io::Record* row) {
  return row != nullptr && row->origin->kind != io::Kind::bed;
}

// Throws for the next row of `result`, or for its end, where `wanted` is due.
[[noreturn]] void refuse_row(const io::Record& record, const Run& wanted, ResultRows& result) {
  const io::Record* const row = result.peek();
  const bool is_own = row != nullptr && names_record(row->name, record);
  throw WrongResult{
      (row != nullptr ? result.found() : "found the end of the result") + ", expected " +
          describe(record.name, wanted),
      explain_row(record, is_own ? std::optional(result.numbers()) : std::nullopt, wanted)};
}

void compare_with_result(const io::Record& record, const Rows& expected, ResultRows& result) {
  if (const io::Record* const line = result.peek(); is_factor_line(line)) {
    const Rows rows = as_rows(claimed_factors(*line, record));
    if (rows != expected) {
      compare_rows(io::place(line->origin->file, line->line) + ": ", record, rows, expected);
    }
    return result.take();
  }
  for (const Run& wanted : expected) {
    const io::Record* const row = result.peek();
    if (row == nullptr || result.numbers() != wanted || !names_record(row->name, record)) {
      refuse_row(record, wanted, result);
    }
    result.take();
  }
}

// Takes as many rows as the record has runs, in any order.
void compare_unordered(const io::Record& record, const Rows& expected, ResultRows& result) {
  std::vector<bool> seen(expected.size());
  for (std::size_t count = 0; count < expected.size(); ++count, result.take()) {
    const io::Record* const row = result.peek();
    if (row == nullptr || !names_record(row->name, record)) {
      refuse_row(record,
                 expected[static_cast<std::size_t>(std::ranges::find(seen, false) - seen.begin())],
                 result);
    }
    const Run run = result.numbers();
    const auto k = static_cast<std::size_t>(
        std::lower_bound(expected.begin(), expected.end(), run) - expected.begin());
    if (k == expected.size() || expected[k] != run) {
      throw WrongResult{result.found() + ", which is none of the record's runs",
                        explain_row(record, run, {})};
    }
    if (seen[k]) throw WrongResult{result.found() + " a second time", explain_row(record, run, {})};
    seen[k] = true;
  }
}

}  // namespace

std::string describe(std::string_view name, const Run& row) {
  return io::quoted(name) + ' ' + std::to_string(row.start) + '-' + std::to_string(row.end) +
         (row.period == 0 ? "" : " with period " + std::to_string(row.period));
}

std::string check_intervals(Session& session, const Request& request, const std::string& text_path,
                            const std::optional<std::string>& result_path) {
  const io::ReadOptions options = text_options(session);
  Team& team = session.team();
  std::optional<ResultRows> result;
  std::size_t records = 0;
  std::size_t rows = 0;
  io::Reader text(text_path, options);
  std::unique_ptr<io::Batch> batch = text.next();
  if (result_path && batch && request.subject == Subject::factors && !request.row_format) {
    result.emplace(*result_path, options, request, [&](std::string_view head, bool complete) {
      return detect_factor_format(head, complete, *batch);
    });
  } else if (result_path) {
    result.emplace(*result_path, options, request);
  }
  for (; batch; batch.reset(), batch = text.next()) {
    std::vector<Rows> expected(batch->size());
    team.for_each(batch->size(), [&](std::size_t k) {
      const io::Record record = (*batch)[k];
      expected[k] = on_record(record, [&] { return reference_rows(record, request, team); });
    });
    for (std::size_t k = 0; k < batch->size(); ++k) {
      const io::Record record = (*batch)[k];
      on_record(record, [&] {
        if (!result) return compare_with_library(record, expected[k], request);
        (request.unordered ? compare_unordered : compare_with_result)(record, expected[k], *result);
      });
      rows += expected[k].size();
    }
    records += batch->size();
    session.count_records(batch->size());
  }
  while (result && is_factor_line(result->peek()) && result->peek()->text.empty()) result->take();
  if (result && result->peek() != nullptr) {
    throw WrongResult{result->found() + ", expected no more rows"};
  }
  return counted(records, "record") + ", " +
         counted(rows, request.subject == Subject::runs ? "run" : "factor") +
         (result ? "" : ", computed from the text") + ": each is right, and none is missing";
}

}  // namespace lyndon::tools
