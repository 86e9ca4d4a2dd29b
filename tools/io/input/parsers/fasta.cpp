// The FASTA parser. It skips comments, and warns of a title before the first header and of position
// numbers in the sequence.
#include <algorithm>

#include "io/escape.hpp"
#include "io/input/guessing/positions.hpp"
#include "io/input/guessing/titles.hpp"
#include "io/input/parsers/sequence.hpp"

namespace lyndon::io {
namespace {

class FastaParser : public SequenceParser {
 public:
  explicit FastaParser(const ParserOptions& options) : warn_(options.warn) {}

  // A fast path copies ordinary sequence lines with the vector loop, many lines at a time, and
  // saves a call of fragment() for each. Every other line goes through fragment().
  void take_plain_lines(std::string_view& bytes, Batch& batch) override {
    if (!allows_bypass(batch)) return;
    const Copied copied = add_plain_symbols(bytes, batch);
    if (copied.read > 0) bypassed(copied, bytes[copied.read - 1]);
    bytes.remove_prefix(copied.read);
  }

  [[nodiscard]] bool allows_bypass(const Batch& batch) const override {
    const bool among_symbols =
        section_ == Section::sequence || (section_ == Section::margin && !inside_mark());
    return among_symbols && batch.is_open() && !after_carriage_return() && !wants_width(batch);
  }

  Copied bypass(std::string_view bytes, char* out, bool fold) const override {
    return copy_plain_symbols(bytes, out, fold);
  }

  void bypassed(const Copied& copied, char last_byte) override {
    section_ = last_byte == '\n' ? Section::margin : Section::sequence;
    skipped(copied.line_ends, section_ == Section::sequence);
  }

  [[nodiscard]] std::size_t find_record(std::string_view bytes) const override {
    std::size_t mark = bytes.find('>', 1);
    while (mark < bytes.size() && bytes[mark - 1] != '\n') mark = bytes.find('>', mark + 1);
    return mark;
  }

  bool close_before_record(Batch& batch) override { return close_at_margin(batch); }

 private:
  // Where the parser is in a line. `margin` is the start, up to the first byte that is not blank. A
  // line of sequence is `spaced` from its first blank after the margin. A `title` is any other text
  // before the first header, and comments are `ignored`.
  enum class Section { margin, header, sequence, spaced, title, ignored };

  void fragment(std::string_view text, bool ends_line, Batch& batch) override {
    if (section_ == Section::margin && skip_margin(text, ends_line)) begin_line(text[0], batch);
    if (section_ == Section::sequence) add_unspaced(text, batch);
    if (section_ == Section::spaced) add_spaced(text, ends_line, batch);
    if (section_ == Section::title) add_title(text, ends_line);
    if (section_ == Section::header && collect(text, ends_line)) open_record(text.substr(1), batch);
    if (!ends_line) return;
    section_ = Section::margin;
    if (wants_width(batch)) batch.spelling()->line_width = batch.symbols.open_count();
  }

  static bool wants_width(const Batch& batch) {
    return batch.spelling() != nullptr && batch.spelling()->line_width == 0;
  }

  void begin_line(char first, Batch& batch) {
    if (first == '>') {
      if (record_count() == 0 && titles_.first() != 0) end_titles();
      if (batch.is_open()) batch.close();
      section_ = Section::header;
    } else if (starts_comment(first)) {
      section_ = Section::ignored;
    } else if (batch.is_open()) {
      section_ = Section::sequence;
    } else {
      section_ = Section::title;
    }
  }

  // Moves symbols from `text` to the record up to the first blank, where the check for a position
  // number starts. Once the warning about position numbers has been given, moves all of `text`.
  void add_unspaced(std::string_view& text, Batch& batch) {
    const std::size_t size =
        has_positions_ ? text.size() : std::min({text.find(' '), text.find('\t'), text.size()});
    add_symbols(text.substr(0, size), batch);
    text.remove_prefix(size);
    if (text.empty()) return;
    section_ = Section::spaced;
    spaced_.start(batch.symbols.open_bytes());
  }

  void add_spaced(std::string_view text, bool ends_line, Batch& batch) {
    add_symbols(text, batch);
    spaced_.add(text);
    if (!ends_line || !spaced_.has_position() || batch.origin.letters_only) return;
    has_positions_ = true;
    warn_(line(), "record " + quoted(batch.open_name()) +
                      " has position numbers, as in GenBank or EMBL, and their digits count as "
                      "symbols; remove them with sed '/^>/!s/[0-9]//g'");
  }

  void add_title(std::string_view text, bool ends_line) {
    title_.add(text);
    if (!ends_line) return;
    titles_.add(trimmed(title_.view()), line());
    title_.clear();
  }

  void end_titles() const {
    if (const auto& lost = titles_.lost_header()) throw ParseError(lost->line, lost->cause);
    const std::string first = std::to_string(titles_.first());
    const std::string lines = titles_.first() == titles_.last()
                                  ? "line " + first
                                  : "lines " + first + " to " + std::to_string(titles_.last());
    warn_(titles_.first(), "skipped " + lines + " before the first FASTA header");
  }

  void end_input(Batch& batch) override {
    if (batch.is_open()) return batch.close();
    const auto& lost = titles_.lost_header();
    if (lost && !lost->missing) throw ParseError(lost->line, lost->cause);
    if (titles_.first() != 0) {
      throw ParseError(titles_.first(), "no FASTA header ('>') in this input; try --input lines");
    }
  }

  decltype(ParserOptions::warn) warn_;
  Section section_ = Section::margin;
  LineStart title_;
  Titles titles_;
  NumberedLine spaced_;
  bool has_positions_ = false;
};

}  // namespace

std::unique_ptr<Parser> make_fasta_parser(const ParserOptions& options) {
  return std::make_unique<FastaParser>(options);
}

}  // namespace lyndon::io
