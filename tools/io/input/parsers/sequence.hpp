// What the FASTA and FASTQ parsers share: names, sequence lines, and the byte-order marks that
// concatenating files leaves at the start of a line.
#pragma once

#include "tools/io/input/parsers/parser.hpp"
#include "tools/io/input/parsers/scan.hpp"

namespace lyndon::io {

class SequenceParser : public LineParser {
 public:
  [[nodiscard]] bool allows_shares() const final { return true; }
  [[nodiscard]] std::size_t record_count() const final { return record_count_; }
  void passed(std::size_t lines, std::size_t records) final {
    LineParser::passed(lines, records);
    record_count_ += records;
  }

 protected:
  // If the parser is at the start of a line and has seen a record, closes any open record and
  // returns true.
  bool close_at_margin(Batch& batch);

  // Opens the next record. `title` is its header line after the '>' or '@'.
  void open_record(std::string_view title, Batch& batch);

  // Adds a fragment of a sequence line, without its spaces and tabs.
  void add_symbols(std::string_view text, Batch& batch) const;

  static Copied add_plain_symbols(std::string_view bytes, Batch& batch);

  // Drops blanks and byte-order marks from the start of a line. Returns whether anything is left.
  bool skip_margin(std::string_view& text, bool ends_line);

  [[nodiscard]] bool inside_mark() const { return mark_bytes_ != 0; }

 private:
  [[noreturn]] void refuse_byte(char byte) const;

  std::size_t record_count_ = 0;
  std::size_t mark_bytes_ = 0;  // how much of a byte-order mark has been dropped
};

}  // namespace lyndon::io
