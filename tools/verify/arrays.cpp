// The checks of arrays: a result against its text, a bare array for its shape, or an array that is
// computed here.
#include "lib/core/index.hpp"
#include "lib/core/memory.hpp"
#include "lib/core/values.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/escape.hpp"
#include "tools/verify/checks.hpp"
#include "tools/verify/explain.hpp"
#include "tools/verify/records.hpp"

namespace lyndon::tools {
namespace {

std::optional<unsigned> binary_width(const Request& request) {
  if (request.format == ArrayFormat::u32) return 4;
  return request.format == ArrayFormat::u64 ? std::optional(8U) : std::nullopt;
}

std::string name_of_array(Values values) {
  if (is_lyndon_array(values)) return "Lyndon array";
  if (values == Values::inverse) return "inverse Lyndon array";
  return values == Values::sa ? "suffix array" : "inverse suffix array";
}

// Checks arrays, and counts the records and values for the verdict.
class ArrayChecker {
 public:
  ArrayChecker(Session& session, const Request& request)
      : session_(session), request_(request), backlog_(session.team()) {}

  [[nodiscard]] Backlog& backlog() { return backlog_; }

  // Throws WrongResult unless `array` is right for the record's text. `by` is appended to the
  // message, to name the algorithm that made the array.
  void against_text(const io::Record& record, Text array, Values values,
                    const std::string& by = "") {
    std::vector<std::uint64_t> storage;
    if (by.empty()) array = from_one(array, values, storage);
    const std::optional<Mismatch> wrong = on_record(record, [&] {
      return check_array_on(session_.team(), record.text, array, values,
                            session_.options().order[record]);
    });
    if (wrong) {
      const std::string sizes = " (" + counted(array.size(), "value") + " for " +
                                counted(record.text.size(), "symbol") + ')';
      wrong_at(record.name, wrong->position,
               "found " + (wrong->found ? as_given(*wrong->found, values) : "no value") +
                   ", expected " +
                   (wrong->expected ? as_given(*wrong->expected, values) : "no more values") +
                   (array.size() != record.text.size() ? sizes : "") + by,
               explain_value(record, values, *wrong, request_.zero_based ? 0 : 1),
               by.empty() ? hint_of_order(record, array, values) : "");
    }
  }

  // Computes the record's array with `algorithm`, and checks that array against the text.
  void computed(const io::Record& record, const AlgorithmInfo& algorithm) {
    const Values values = request_.values.value_or(Values::length);
    with_index_type(record.text.size(), [&]<class Index>(Index) {
      on_record(record, [&] {
        const Uninitialized<Index> array(record.text.size());
        lyndon_array(record.text, array.span(),
                     {.algorithm = algorithm.value,
                      .values = values,
                      .order = session_.options().order[record],
                      .on_quadratic = quadratic_warning(record, algorithm.value)},
                     session_.team());
        against_text(record, array.span(), values, " from --algo " + std::string(algorithm.name));
      });
    });
  }

  // Throws WrongResult if no string at all has this array.
  void shape(std::string_view name, Text array) const {
    const Values values = request_.values.value_or(Values::length);
    if (values == Values::inverse) {
      throw UsageError("an inverse Lyndon array is checked against its text; name TEXT");
    }
    std::vector<std::uint64_t> storage;
    array = from_one(array, values, storage);
    if (const auto position = check_array_shape(array, values)) {
      wrong_at(name, *position,
               "found " + as_given(static_cast<std::uint64_t>(array[*position]), values) +
                   (is_suffix_order(values) ? ", expected each of " + as_given(1, values) + " to " +
                                                  as_given(array.size(), values) + " once"
                                            : ", expected a value that nests with the others") +
                   ": no string has this array (if this is a text, say --algo auto)");
    }
  }

  // The kind of values that a result holds, by its header or else by --values. Throws a Fault if
  // the result and --values disagree.
  [[nodiscard]] Values values_in(const io::Record& result) const {
    const io::Origin& origin = *result.origin;
    const Values values = origin.kind == io::Kind::bp ? Values::length : origin.values;
    if (request_.values.value_or(values) != values) {
      throw io::Fault(io::place(origin.file, 1) + ": this result holds " +
                      std::string(io::kValueNames[static_cast<int>(values)]) +
                      ", not what --values names");
    }
    return values;
  }

  // `position` counts from 0 here, and in the message as in the result.
  [[noreturn]] void wrong_at(std::string_view name, std::size_t position, const std::string& what,
                             const std::string& explanation = "",
                             const std::string& hint = "") const {
    throw WrongResult{"record " + io::quoted(name) + ", position " +
                          std::to_string(position + (request_.zero_based ? 0 : 1)) + ": " + what,
                      explanation, hint};
  }

  void count(std::size_t values) {
    session_.count_records(1);
    ++records_;
    values_ += values;
  }

  [[nodiscard]] std::size_t records() const { return records_; }
  [[nodiscard]] std::string totals() const {
    return counted(records_, "record") + ", " + counted(values_, "value");
  }

 private:
  // The library's positions count from 1. With --zero-based, returns a copy in `storage` that does.
  // There -1 is the greatest value of the array's width.
  Text from_one(Text array, Values values, std::vector<std::uint64_t>& storage) const {
    if (!request_.zero_based || !holds_positions(values)) return array;
    const std::uint64_t greatest = UINT64_MAX >> (64 - 8 * array.width());
    for (std::size_t i = 0; i < array.size(); ++i) {
      storage.push_back((static_cast<std::uint64_t>(array[i]) + 1) & greatest);
    }
    return storage;
  }

  // Undoes from_one, for a message.
  [[nodiscard]] std::string as_given(std::uint64_t value, Values values) const {
    if (!request_.zero_based || !holds_positions(values)) return std::to_string(value);
    return value == 0 ? "-1" : std::to_string(value - 1);
  }

  // A warning if a wrong array may be right under another order. A tsv stream does not say which
  // order it was written with.
  std::string hint_of_order(const io::Record& record, Text array, Values values) {
    if (array.size() != record.text.size()) return "";
    const Order& order = session_.options().order[record];
    if (order.first().empty() && !on_record(record, [&] {
          return check_array_on(session_.team(), record.text, array, values, order.opposite());
        })) {
      return place_of(record) + ": warning: the values are right for --order " +
             (order.is_reversed() ? "natural" : "reverse");
    }
    if (record.origin->kind != io::Kind::tsv) return "";
    return place_of(record) +
           ": warning: if the stream was written with --order, give the same here";
  }

  Session& session_;
  const Request& request_;
  Backlog backlog_;
  std::size_t records_ = 0;
  std::size_t values_ = 0;
};

io::ReadOptions result_options(Session& session, const Request& request, io::ArrayGuess guess) {
  io::ReadOptions options = session.read_options(guess);
  options.keep_values = io::Keep::everything;
  options.values = request.values.value_or(Values::length);
  options.zero_based = request.zero_based;
  if (request.format) {
    options.kind = request.format == ArrayFormat::tsv  ? io::Kind::tsv
                   : request.format == ArrayFormat::bp ? io::Kind::bp
                                                       : io::Kind::array;
    options.layout = request.format == ArrayFormat::column ? io::Layout::column : io::Layout::rows;
  }
  return options;
}

void check_name(const io::Record& record, const io::Record& result) {
  if (!result.has_header || names_record(result.name, record)) return;
  throw WrongResult{io::place(result.origin->file, result.line) + ": found record " +
                    io::quoted(result.name) + ", expected record " + io::quoted(record.name)};
}

// Checks that the symbols in a tsv result are those of the text. Symbols count as equal if they
// print alike, because a tsv stream of integers that are all single digits reads back as
// characters.
void check_carried_text(const io::Record& record, const io::Record& result,
                        const ArrayChecker& checker) {
  for (std::size_t i = 0; i < std::min(record.text.size(), result.text.size()); ++i) {
    if (record.text[i] == result.text[i] && record.encoding == result.encoding) continue;
    std::string found;
    std::string expected;
    append_symbol(result.text[i], result.encoding, found);
    append_symbol(record.text[i], record.encoding, expected);
    if (found != expected) {
      checker.wrong_at(record.name, i,
                       "found the symbol '" + found + "', expected '" + expected + "'");
    }
  }
}

// Checks a u32 or u64 result, taking from it as many values as each record of the text has symbols.
void compare_binary(Records& text, BinaryValues result, Values values, ArrayChecker& checker) {
  // An array of up to this many values is copied into the backlog, since the next read overwrites
  // it. A longer array has work for every thread by itself, and is checked at once.
  constexpr std::size_t kLongestCopied = std::size_t{1} << 18;
  std::string last_name;
  std::size_t last_size = 0;
  while (const std::optional<io::Record> record = text.next()) {
    Text array;
    try {
      array = result.next(record->text.size());
    } catch (const io::Fault&) {
      checker.backlog().run();
      throw;
    }
    if (array.size() > kLongestCopied) {
      checker.backlog().run();
      checker.against_text(*record, array, values);
    } else {
      const std::string bytes(static_cast<const char*>(array.data()), array.size() * array.width());
      checker.backlog().add([&checker, record, bytes, array, values] {
        checker.against_text(*record, {bytes.data(), array.size(), array.width(), false}, values);
      });
    }
    checker.count(record->text.size());
    last_name = record->name;
    last_size = record->text.size();
  }
  if (const Text extra = result.next(1); !extra.empty()) {
    checker.wrong_at(last_name, last_size,
                     "found " + std::to_string(static_cast<std::uint64_t>(extra[0])) +
                         ", expected no more values");
  }
}

// Checks a result with no header and a value on each line against the text's only record. The
// reader gives such lines as rows, where the text is lines or the values are all 1.
void compare_column(const io::Record& record, std::optional<io::Record> row, Records& rows,
                    ArrayChecker& checker) {
  const Values values = checker.values_in(*row);
  std::vector<std::int64_t> column;
  for (; row; row = rows.next()) {
    if (row->has_header || row->values.size() > 1) {
      throw WrongResult{io::place(row->origin->file, row->line) +
                        ": found a new record, expected one value a line"};
    }
    if (!row->values.empty()) column.push_back(row->values[0]);
  }
  checker.count(record.text.size());
  checker.against_text(record, Text(column.data(), column.size(), sizeof column[0], false), values);
}

// Checks a result in a text format, record by record. Returns the kind of values in the result.
Values compare_records(Records& text, const std::string& result_path, io::ReadOptions options,
                       ArrayChecker& checker) {
  std::optional<io::Record> record = text.next();
  if (options.kind == io::Kind::any_array && record) {
    if (io::is_line_input(record->origin->kind)) options.layout = io::Layout::rows;
    if (record->origin->kind == io::Kind::raw) options.layout = io::Layout::column;
  }
  const Values named = options.values;
  const bool is_guessed = options.kind == io::Kind::any_array;
  Records results(result_path, std::move(options), &checker.backlog());
  std::optional<io::Record> result = results.next();
  const Values values = result ? result->origin->values : named;
  if (is_guessed && record && result && result->origin->kind == io::Kind::array &&
      !result->has_header && result->values.size() == 1 && record->text.size() > 1 &&
      text.is_at_end()) {
    compare_column(*record, result, results, checker);
    return values;
  }
  // tsv has no row for an empty record, and so no record at all if every one is empty.
  const bool is_empty = !result;
  const bool skips_empty = is_empty || result->origin->kind == io::Kind::tsv;
  for (; record; record = text.next()) {
    checker.count(record->text.size());
    if (record->text.empty() && skips_empty) continue;
    if (!result) {
      checker.wrong_at(
          record->name, 0,
          "found the end of the result, expected this record's " +
              counted(record->text.size(), "value") +
              (is_empty ? " (the result is empty; to compute the array here, say --algo auto)"
                        : ""),
          explain_value(*record, values, {.expected = 1}, 1));
    }
    checker.backlog().add([&checker, record, result] {
      check_name(*record, *result);
      checker.against_text(*record, result->values, checker.values_in(*result));
      check_carried_text(*record, *result, checker);
    });
    result = results.next();
  }
  if (result) {
    throw WrongResult{io::place(result->origin->file, result->line) + ": found record " +
                      io::quoted(result->name) + ", expected no more records"};
  }
  return values;
}

}  // namespace

std::string check_array_result(Session& session, const Request& request,
                               const std::string& text_path, const std::string& result_path) {
  ArrayChecker checker(session, request);
  Records text(text_path, text_options(session), &checker.backlog());
  io::ReadOptions options = result_options(session, request, io::ArrayGuess::never);
  options.with_filename = false;  // the result's names already include the file's name
  options.text_example.clear();
  if (!request.format) options.kind = io::Kind::any_array;
  Values values = options.values;
  if (const std::optional<unsigned> width = binary_width(request)) {
    compare_binary(text, {result_path, *width, values, options.byte_counter}, values, checker);
  } else {
    values = compare_records(text, result_path, std::move(options), checker);
  }
  return checker.totals() + ": the " + name_of_array(values) + " of the text";
}

std::string check_one_input(Session& session, const Request& request, const std::string& path) {
  constexpr std::string_view kShapeOnly = ": some string has this array; no text was compared";
  ArrayChecker checker(session, request);
  const bool named = !request.algorithms.empty();
  const io::ReadOptions options =
      result_options(session, request, named ? io::ArrayGuess::strict : io::ArrayGuess::lenient);
  if (const std::optional<unsigned> width = binary_width(request)) {
    if (options.values != Values::length) {
      throw UsageError("only the text says where the records of a binary result end; name TEXT");
    }
    BinaryValues input(path, *width, options.values, options.byte_counter);
    const Text array = input.next(SIZE_MAX);
    checker.shape(io::display_name(path), array);
    return array.empty() ? "" : counted(array.size(), "value").append(kShapeOnly);
  }

  const auto algorithms = named ? std::span(request.algorithms) : lyndon::algorithms().first(1);
  std::string conclusion;
  Records records(path, options, &checker.backlog());
  while (const std::optional<io::Record> record = records.next()) {
    const io::Kind kind = record->origin->kind;
    if (kind == io::Kind::array || kind == io::Kind::bp) {
      if (named) {
        throw io::Fault(place_of(*record) + ": --algo needs a text, and this is a bare array");
      }
      checker.backlog().add([&checker, record] { checker.shape(record->name, record->values); });
      conclusion = kShapeOnly;
    } else if (kind == io::Kind::tsv) {
      checker.backlog().add([&checker, &request, record] {
        checker.against_text(*record, record->values, checker.values_in(*record));
        for (const AlgorithmInfo& algorithm : request.algorithms) {
          checker.computed(*record, algorithm);
        }
      });
      conclusion =
          ": the " + name_of_array(record->origin->values) + " of the text that it carries";
    } else {
      checker.backlog().add([&checker, algorithms, record] {
        for (const AlgorithmInfo& algorithm : algorithms) checker.computed(*record, algorithm);
      });
      if (conclusion.empty()) {
        conclusion = ": read as a text; its array is right by " + names_of(algorithms, "and");
      }
    }
    checker.count(std::max(record->text.size(), record->values.size()));
  }
  return checker.records() == 0 ? "" : checker.totals() + conclusion;
}

}  // namespace lyndon::tools
