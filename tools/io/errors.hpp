// What reading and writing throw.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace lyndon::io {

// An error whose message is ready for the user: "FILE:LINE: cause".
class Fault : public std::runtime_error {
 public:
  using runtime_error::runtime_error;
};

// The rows of a tsv stream parse, but one is missing or extra.
class RowsOutOfStep : public Fault {
 public:
  using Fault::Fault;
};

// What a parser throws. The reader adds the file's name.
class ParseError : public std::runtime_error {
 public:
  ParseError(std::size_t line, const std::string& cause, bool rows_out_of_step = false)
      : runtime_error(cause), line_(line), rows_out_of_step_(rows_out_of_step) {}
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] bool rows_out_of_step() const { return rows_out_of_step_; }

 private:
  std::size_t line_;
  bool rows_out_of_step_;
};

// The input may be of another kind than it was taken for. Not every reader has the option --input,
// so the advice on that option is kept apart from the cause, and the reader joins the two.
struct Doubt {
  std::string cause;
  std::string advice;  // goes straight after the cause, so it starts with its own punctuation
};

// A Doubt that stops the reading.
class WrongKind : public std::runtime_error {
 public:
  explicit WrongKind(const Doubt& doubt) : runtime_error(doubt.cause), advice_(doubt.advice) {}
  [[nodiscard]] const std::string& advice() const { return advice_; }

 private:
  std::string advice_;
};

// A file that was to be read does not exist.
class NoSuchFile : public std::runtime_error {
 public:
  using runtime_error::runtime_error;
};

// "FILE:LINE", or "FILE" for line 0.
std::string place(std::string_view file, std::size_t line);

// An exception's cause, in words for the user.
std::string cause_of(const std::exception& error);

// The system's message for the current errno.
std::string system_cause();

}  // namespace lyndon::io
