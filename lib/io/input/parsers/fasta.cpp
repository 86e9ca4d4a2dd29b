#include <algorithm>

#include "io/input/parsers/sequence.hpp"

namespace lyndon::io {
namespace {

class FastaParser : public SequenceParser {
 public:
  explicit FastaParser(const ParserOptions& options) : warn_(options.warn) {}

  // Ordinary sequence lines go by in bulk; every other line goes through piece().
  void parse(std::string_view bytes, Batch& batch) override {
    while (!bytes.empty()) {
      if (allows_bypass(batch)) {
        const Copied copied = add_plain_symbols(bytes, batch);
        if (copied.read > 0) bypassed(copied, bytes[copied.read - 1]);
        bytes.remove_prefix(copied.read);
      }
      if (!bytes.empty()) take_piece(bytes, batch);
    }
  }

  [[nodiscard]] bool allows_bypass(const Batch& batch) const override {
    const bool among_symbols = part_ == Part::sequence || (part_ == Part::margin && !inside_mark());
    return among_symbols && batch.is_open() && !after_carriage_return();
  }

  Copied bypass(std::string_view bytes, char* out, bool fold) const override {
    return copy_plain_symbols(bytes, out, fold);
  }

  void bypassed(const Copied& copied, char last_byte) override {
    part_ = last_byte == '\n' ? Part::margin : Part::sequence;
    skipped(copied.line_ends, part_ == Part::sequence);
  }

 private:
  enum class Part { margin, header, sequence, ignored };

  void piece(std::string_view text, bool ends_line, Batch& batch) override {
    if (part_ == Part::margin && skip_margin(text, ends_line)) begin_line(text[0], batch);
    if (part_ == Part::sequence) add_symbols(text, batch);
    if (part_ == Part::header && collect(text, ends_line)) open_record(text.substr(1), batch);
    if (ends_line) part_ = Part::margin;
  }

  void begin_line(char first, Batch& batch) {
    if (first == '>') {
      if (record_count() == 0 && first_title_ != 0) warn_of_title();
      if (batch.is_open()) batch.close();
      part_ = Part::header;
    } else if (starts_comment(first)) {
      part_ = Part::ignored;
    } else if (batch.is_open()) {
      part_ = Part::sequence;
    } else {
      part_ = Part::ignored;
      if (first_title_ == 0) first_title_ = line();
      last_title_ = line();
    }
  }

  void warn_of_title() const {
    const std::string first = std::to_string(first_title_);
    const std::string lines = first_title_ == last_title_
                                  ? "line " + first
                                  : "lines " + first + " to " + std::to_string(last_title_);
    warn_(first_title_, "skipped " + lines + " before the first FASTA header");
  }

  void end_input(Batch& batch) override {
    if (batch.is_open()) return batch.close();
    if (first_title_ != 0) {
      throw ParseError(first_title_, "no FASTA header ('>') in this input; try --input lines");
    }
  }

  decltype(ParserOptions::warn) warn_;
  Part part_ = Part::margin;
  std::size_t first_title_ = 0;  // the lines before the first header that are not comments
  std::size_t last_title_ = 0;
};

}  // namespace

std::unique_ptr<Parser> make_fasta_parser(const ParserOptions& options) {
  return std::make_unique<FastaParser>(options);
}

}  // namespace lyndon::io
