// The FASTA parser. It skips comments, and warns of a title before the first header, of position
// numbers in the sequence, and of lines that are no sequence.
#include <algorithm>
#include <utility>

#include "tools/io/escape.hpp"
#include "tools/io/input/guessing/positions.hpp"
#include "tools/io/input/guessing/stray_lines.hpp"
#include "tools/io/input/guessing/titles.hpp"
#include "tools/io/input/parsers/sequence.hpp"

namespace lyndon::io {
namespace {

class FastaParser : public SequenceParser {
 public:
  explicit FastaParser(const ParserOptions& options) : warn_(options.warn) {}

  // A fast path copies ordinary sequence lines with the vector loop, many lines at a time, and
  // saves a call of fragment() for each. Every other line goes through fragment().
  void take_plain_lines(std::string_view& bytes, Batch& batch) override {
    if (!allows_bypass(batch)) return;
    Copied copied = add_plain_symbols(bytes, batch);
    copied.last.add(bytes.substr(0, copied.read));
    if (copied.read > 0) bypassed(copied);
    bytes.remove_prefix(copied.read);
  }

  [[nodiscard]] bool allows_bypass(const Batch& batch) const override {
    const bool among_symbols =
        section_ == Section::sequence || (section_ == Section::margin && !inside_mark());
    return among_symbols && batch.is_open() && !after_carriage_return() && !wants_width(batch);
  }

  Copied bypass(std::string_view bytes, char* out, bool fold) const override {
    Copied copied = copy_plain_symbols(bytes, out, fold);
    copied.last.add(bytes.substr(0, copied.read));
    return copied;
  }

  void bypassed(const Copied& copied) override {
    last_bytes_.add(copied.last, copied.read);
    section_ = (copied.last.bits & 0xFF) == '\n' ? Section::margin : Section::sequence;
    skipped(copied.line_ends, section_ == Section::sequence);
  }

  [[nodiscard]] std::size_t find_record(std::string_view bytes) const override {
    std::size_t mark = bytes.find('>', 1);
    while (mark < bytes.size() && bytes[mark - 1] != '\n') mark = bytes.find('>', mark + 1);
    return mark;
  }

  bool close_before_record(Batch& batch) override {
    if (inside_line() || after_carriage_return()) return false;
    end_record(batch);
    return close_at_margin(batch) && !separators_.is_undecided();
  }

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
    last_bytes_.add(text);
    if (!ends_line) return;
    last_bytes_.add("\n");
    section_ = Section::margin;
    if (wants_width(batch)) batch.spelling()->line_width = batch.symbols.open_count();
  }

  static bool wants_width(const Batch& batch) {
    return batch.spelling() != nullptr && batch.spelling()->line_width == 0;
  }

  void begin_line(char first, Batch& batch) {
    if (first == '>') {
      if (record_count() == 0 && titles_.first() != 0) end_titles();
      end_record(batch);
      section_ = Section::header;
    } else if (starts_comment(first)) {
      section_ = Section::ignored;
    } else if (batch.is_open()) {
      section_ = Section::sequence;
      if (first == '@') {
        warn_of_stray(line(), batch.open_name(), "starts with '@', as FASTQ does",
                      "name FASTA and FASTQ as separate files");
      }
      if (first == '[' || first == '{') warn_of_message(batch);
    } else {
      section_ = Section::title;
    }
  }

  void end_record(Batch& batch) {
    if (!batch.is_open()) return;
    if (const auto found = separators_.end_record(batch.open_name(), batch.symbols.open_bytes(),
                                                  last_bytes_.bits, line());
        found && !batch.origin.letters_only) {
      warn_of_stray(found->line, found->name, "is '--', as grep puts between matches",
                    "use grep --no-group-separator");
    }
    batch.close();
  }

  void warn_of_message(const Batch& batch) {
    warn_of_stray(line(), batch.open_name(), "looks like a program's message",
                  "keep messages out of the FASTA");
  }

  void warn_of_stray(std::size_t line, std::string_view name, const std::string& what,
                     const char* remedy) {
    if (std::exchange(has_stray_line_, true)) return;
    warn_(line, "this line " + what + ", but counts as symbols of record " + quoted(name) + "; " +
                    remedy);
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
    if (!ends_line) return;
    if (!spaced_.has_position()) {
      if (is_message(spaced_.view(), batch.symbols.open_bytes())) warn_of_message(batch);
      return;
    }
    if (batch.origin.letters_only) return;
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
    if (batch.is_open()) return end_record(batch);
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
  LastBytes last_bytes_;
  GrepSeparators separators_;
  bool has_stray_line_ = false;
};

}  // namespace

std::unique_ptr<Parser> make_fasta_parser(const ParserOptions& options) {
  return std::make_unique<FastaParser>(options);
}

}  // namespace lyndon::io
