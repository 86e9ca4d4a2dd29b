// The checks of lyndon-verify.
//
// Unlike the other tools, lyndon-verify does not use the record pipeline
// (common/pipeline/pipeline.hpp). The pipeline reads one input at a time, and writes the results of
// its records in order. A check often has to read two inputs in step, the text and the result, and
// writes only one line, the verdict. And a wrong result is an answer with its own exit status,
// whereas the pipeline treats whatever a job throws as trouble.
//
// Instead, main.cpp makes a Session, for the threads, the output and the progress display, and
// calls one of the check_ functions below. That function pulls records from the reader in a loop of
// its own, mostly through records.hpp, and uses the threads in its own way:
//
//   arrays.cpp       queues a check for each record in a Backlog, which runs them on all threads;
//   intervals.cpp    finds the expected rows of a batch on all threads, then compares in order;
//   approximate.cpp  checks the rows of one record on all threads;
//   words.cpp        checks on one thread.
//
// Each check returns what to print after "ok: " (an empty string prints no verdict), or throws
// WrongResult for the first mistake that it finds.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tools/common/pipeline/session.hpp"

namespace lyndon::tools {

// The verdict "wrong". It is an answer rather than trouble, so it is not a std::exception, which
// on_record would turn into a Fault.
struct WrongResult {
  std::string message;
  std::string explanation{};  // lines for --explain
  std::string hint{};         // for standard error
};

enum class Subject { array, factors, runs };
enum class ArrayFormat { row, column, tsv, u32, u64, bp };

// What the command line asks to have checked.
struct Request {
  Subject subject = Subject::array;
  std::optional<ArrayFormat> format;
  std::optional<io::Kind> row_format;  // of factors: bed, words or lengths
  std::optional<Values> values;
  std::vector<AlgorithmInfo> algorithms;  // empty if none was named
  ByReading<FactorOptions> factors;
  ByReading<RepeatOptions> repeats;
  ByReading<SearchOptions> search;
  bool approximate = false;
  bool zero_based = false;
  bool unordered = false;
};

// Checks the arrays in `result_path` against the text in `text_path`.
std::string check_array_result(Session& session, const Request& request,
                               const std::string& text_path, const std::string& result_path);

// Checks the factors or runs in `result_path` against the text in `text_path`. With no
// `result_path`, checks the rows that the library computes.
std::string check_intervals(Session& session, const Request& request, const std::string& text_path,
                            const std::optional<std::string>& result_path);

// Like check_intervals, for approximate repeats. It can check that each row is true, but not that
// no row is missing. With --align it also checks that no rows overlap.
std::string check_approximate(Session& session, const Request& request,
                              const std::string& text_path,
                              const std::optional<std::string>& result_path);

// Checks an input that comes alone: a tsv stream against the text that it carries, a bare array for
// its shape, or a text by computing its array and checking that array.
std::string check_one_input(Session& session, const Request& request, const std::string& path);

// Checks that every record in `paths` is a Lyndon word.
std::string check_words(Session& session, const std::vector<std::string>& paths);

// A row for a message: "'NAME' START-END with period P". A factor is a Run with period 0, and its
// period is left out.
std::string describe(std::string_view name, const Run& row);

// "1 record", "2 records".
inline std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

}  // namespace lyndon::tools
