// The interface of the parsers, and their base classes. The reader gives a parser the input in
// chunks of any size, and the parser adds records to a batch.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "tools/io/errors.hpp"
#include "tools/io/input/batch.hpp"
#include "tools/io/input/parsers/scan.hpp"
#include "tools/io/text.hpp"

namespace lyndon::io {

// How values with no `>name` lines form records.
enum class Layout {
  rows,    // each line is a record
  column,  // all the values are one record
  either,  // as the first lines suggest
};

// Which values of a tsv stream a record keeps.
enum class Keep {
  nothing,
  factor_lengths,  // the lengths of the outermost words, if the stream has lengths, ends or nss
  everything,
};

struct ParserOptions {
  Keep keep_values = Keep::nothing;
  Layout layout = Layout::either;
  Values values = Values::length;  // of a bare array
  std::function<void(std::size_t line, const std::string& cause)> warn{};
  bool zero_based = false;  // positions count from 0; the value -1 is read as the greatest
  // If set, it is called at most once, if lines of text look like something else.
  std::function<void(const Doubt& doubt)> doubt{};
};

// A value of an array, if `word` is one.
inline std::optional<std::uint64_t> to_value(std::string_view word, bool zero_based) {
  return zero_based && word == "-1" ? UINT64_MAX : to_integer<std::uint64_t>(word);
}

class Parser {
 public:
  virtual ~Parser() = default;

  // `bytes` must lie in a Buffer, since a parser may read up to Buffer::kSlack past the end.
  virtual void parse(std::string_view bytes, Batch& batch) = 0;
  virtual void finish(Batch& batch) = 0;

  // The line being read, from 1; 0 if the input has no lines.
  [[nodiscard]] virtual std::size_t line() const = 0;

  // For reading a long record in slices, on many threads (long_record.hpp).
  //
  // `allows_bypass` says whether the parser is inside a record, where plain symbols can be copied
  // without its state. `bypass`, which any thread may call, copies symbols from `bytes` to `out` up
  // to the first byte that needs the parser. `bypassed` then moves the parser past what was copied.
  [[nodiscard]] virtual bool allows_bypass(const Batch& /*batch*/) const { return false; }
  virtual Copied bypass(std::string_view /*bytes*/, char* /*out*/, bool /*fold*/) const {
    return {};
  }
  virtual void bypassed(const Copied& /*copied*/) {}

  // For reading a file of many records in shares, each with a fresh parser (many_records.hpp).
  //
  // `allows_shares` says whether a record can be parsed without the records before it.
  // `find_record` returns the offset in `bytes`, just after an LF, where a record seems to start,
  // or npos. `close_before_record` is called at such an offset: if the parser is indeed between
  // records, it closes any open record and returns true. `passed` moves the parser past the lines
  // and records of the shares that other parsers have read.
  [[nodiscard]] virtual bool allows_shares() const { return false; }
  [[nodiscard]] virtual std::size_t find_record(std::string_view /*bytes*/) const {
    return std::string_view::npos;
  }
  virtual bool close_before_record(Batch& /*batch*/) { return false; }
  [[nodiscard]] virtual std::size_t record_count() const { return line() - 1; }
  virtual void passed(std::size_t /*lines*/, std::size_t /*records*/) {}
};

// Cuts the input at LF, CRLF and CR.
class LineParser : public Parser {
 public:
  void parse(std::string_view bytes, Batch& batch) override;
  void finish(Batch& batch) final;
  [[nodiscard]] std::size_t line() const final { return line_; }
  void passed(std::size_t lines, std::size_t /*records*/) override { line_ += lines; }

 protected:
  // Gets each line in one or more fragments. Only a last fragment can be empty.
  virtual void fragment(std::string_view text, bool ends_line, Batch& batch) = 0;

  // After the last line, which has been ended even if the input did not end it.
  virtual void end_input(Batch& /*batch*/) {}

  // A parser's fast path: consumes what it can from the front of `bytes`, and calls skipped().
  virtual void take_plain_lines(std::string_view& /*bytes*/, Batch& /*batch*/) {}

  // Updates the line count after a fast path has consumed input without take_fragment.
  void skipped(std::size_t line_ends, bool inside_line) {
    line_ += line_ends;
    inside_line_ = inside_line;
  }

  // Whether fragment() has already had an earlier fragment of the current line.
  [[nodiscard]] bool inside_line() const { return inside_line_; }
  [[nodiscard]] bool after_carriage_return() const { return after_cr_; }

  // Joins the fragments of a line of at most kLongestHeader bytes. At the last fragment, sets
  // `text` to the whole line and returns true. `what` names the line in the error if it is too
  // long.
  bool collect(std::string_view& text, bool ends_line, std::string_view what = "a header line");

  [[noreturn]] void fail(const std::string& cause) const { throw ParseError(line_, cause); }

 private:
  // Removes one fragment from the front of `bytes`, and passes it to fragment().
  void take_fragment(std::string_view& bytes, Batch& batch);

  std::size_t line_ = 1;
  bool inside_line_ = false;
  bool after_cr_ = false;
  bool collecting_ = false;
  std::string collected_;
};

// Each line is a record.
class RecordLineParser : public LineParser {
 public:
  [[nodiscard]] bool allows_shares() const final { return true; }
  [[nodiscard]] std::size_t find_record(std::string_view bytes) const final {
    const std::size_t feed = bytes.find('\n');
    return feed == std::string_view::npos ? feed : feed + 1;
  }
  bool close_before_record(Batch& /*batch*/) override {
    return !inside_line() && !after_carriage_return();
  }
};

inline constexpr std::size_t kLongestHeader = std::size_t{1} << 20;
// Detection looks for FASTA below at most this many lines of title.
inline constexpr std::size_t kMostTitleLines = 10;

std::unique_ptr<Parser> make_fasta_parser(const ParserOptions& options);
std::unique_ptr<Parser> make_fastq_parser();
std::unique_ptr<Parser> make_lines_parser(const ParserOptions& options = {});
std::unique_ptr<Parser> make_byte_lines_parser();
std::unique_ptr<Parser> make_raw_parser();
std::unique_ptr<Parser> make_ints_parser();
std::unique_ptr<Parser> make_tsv_parser(const ParserOptions& options);
std::unique_ptr<Parser> make_array_parser(const ParserOptions& options);
std::unique_ptr<Parser> make_bp_parser();
std::unique_ptr<Parser> make_bed_parser();

}  // namespace lyndon::io
