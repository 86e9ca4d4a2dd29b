// The checks of factors and runs: the rows have to be those found another way, in the same order.
#include "io/escape.hpp"
#include "verify/checks.hpp"
#include "verify/records.hpp"

namespace lyndon::tools {
namespace {

// A factor is a Run with period 0.
using Rows = std::vector<Run>;

Rows reference_rows(const io::Record& record, const Request& request, Team& team) {
  if (request.subject == Subject::runs) {
    return reference_repeats(record.text, request.repeats[record], team);
  }
  Rows rows;
  for (const Interval factor : reference_factors(record.text, request.factors[record])) {
    rows.push_back({factor.start, factor.end, 0});
  }
  return rows;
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
  const auto [found, wanted] =
      std::mismatch(rows.begin(), rows.end(), expected.begin(), expected.end());
  if (found == rows.end() && wanted == expected.end()) return;
  throw WrongResult{
      "found " + (found == rows.end() ? "no more rows" : describe(record.name, *found)) +
      ", expected " + (wanted == expected.end() ? "no more rows" : describe(record.name, *wanted))};
}

class BedResult {
 public:
  BedResult(const std::string& path, const io::ReadOptions& options, Subject subject)
      : rows_(path, {.kind = io::Kind::bed,
                     .warn = options.warn,
                     .byte_counter = options.byte_counter,
                     .team = options.team}),
        subject_(subject) {}

  // The name of raw input depends on how the file was given, so it is not compared.
  void expect(const io::Record& record, const Rows& expected) {
    std::string storage;
    const std::string_view name = io::plain_name(record.name, storage);
    for (const Run& wanted : expected) {
      const std::optional<io::Record> row = rows_.next();
      if (!row) {
        throw WrongResult{"found the end of the result, expected " + describe(record.name, wanted)};
      }
      if (numbers_of(*row) != wanted ||
          (row->name != name && record.origin->kind != io::Kind::raw)) {
        refuse(*row, describe(record.name, wanted));
      }
    }
  }

  void expect_end() {
    if (const std::optional<io::Record> row = rows_.next()) refuse(*row, "no more rows");
  }

 private:
  [[nodiscard]] Run numbers_of(const io::Record& row) const {
    const bool runs = subject_ == Subject::runs;
    if (row.values.size() != (runs ? 3 : 2)) {
      throw io::Fault(io::place(row.origin->file, row.line) + ": a row of " +
                      (runs ? "runs has 4 fields: name, start, end and period"
                            : "factors has 3 fields: name, start and end"));
    }
    const auto field = [&](std::size_t k) { return static_cast<std::size_t>(row.values[k]); };
    return {field(0), field(1), runs ? field(2) : 0};
  }

  [[noreturn]] void refuse(const io::Record& row, const std::string& expected) const {
    throw WrongResult{io::place(row.origin->file, row.line) + ": found " +
                      describe(row.name, numbers_of(row)) + ", expected " + expected};
  }

  Records rows_;
  Subject subject_;
};

}  // namespace

std::string describe(std::string_view name, const Run& row) {
  return io::quoted(name) + ' ' + std::to_string(row.start) + '-' + std::to_string(row.end) +
         (row.period == 0 ? "" : " with period " + std::to_string(row.period));
}

std::string check_intervals(Session& session, const Request& request, const std::string& text_path,
                            const std::optional<std::string>& result_path) {
  const io::ReadOptions options = session.read_options(io::ArrayGuess::never);
  Team& team = session.team();
  std::optional<BedResult> result;
  if (result_path) result.emplace(*result_path, options, request.subject);
  std::size_t records = 0;
  std::size_t rows = 0;
  io::Reader text(text_path, options);
  while (const std::unique_ptr<io::Batch> batch = text.next()) {
    std::vector<Rows> expected(batch->size());
    team.for_each(batch->size(), [&](std::size_t k) {
      const io::Record record = (*batch)[k];
      expected[k] = on_record(record, [&] { return reference_rows(record, request, team); });
    });
    for (std::size_t k = 0; k < batch->size(); ++k) {
      const io::Record record = (*batch)[k];
      on_record(record, [&] {
        result ? result->expect(record, expected[k])
               : compare_with_library(record, expected[k], request);
      });
      rows += expected[k].size();
    }
    records += batch->size();
    session.count_records(batch->size());
  }
  if (result) result->expect_end();
  return counted(records, "record") + ", " +
         counted(rows, request.subject == Subject::runs ? "run" : "factor") +
         (result ? "" : ", computed from the text") + ": each is right, and none is missing";
}

}  // namespace lyndon::tools
