#include "tools/io/input/guessing/detect.hpp"

#include <algorithm>
#include <stdexcept>

#include "tools/io/input/guessing/column.hpp"
#include "tools/io/input/guessing/misread.hpp"
#include "tools/io/input/guessing/residues.hpp"
#include "tools/io/input/parsers/parser.hpp"
#include "tools/io/text.hpp"

namespace lyndon::io {
namespace {

using namespace std::literals;

constexpr std::size_t kBinaryWindow = 4096;

// Yes, no, or nothing if it takes more input to know.
using Answer = std::optional<bool>;

// Steps through the lines of `head`, the input seen so far. The last line may be unfinished.
class Lines {
 public:
  Lines(std::string_view head, bool complete)
      : rest_(head.substr(0, kLookahead)),
        complete_(complete && head.size() <= kLookahead),
        full_(head.size() >= kLookahead) {}

  // Moves to the next line that is not blank.
  bool next() {
    while (!rest_.empty()) {
      const auto* end =
          std::find_if(rest_.begin(), rest_.end(), [](char c) { return c == '\n' || c == '\r'; });
      line_ = trimmed({rest_.begin(), end});
      finished_ = end != rest_.end() || complete_;
      rest_ = {std::min(end + 1, rest_.end()), rest_.end()};
      if (!line_.empty()) return true;
    }
    return false;
  }

  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] bool finished() const { return finished_; }
  [[nodiscard]] bool complete() const { return complete_; }

  // Returns `guess` if the input has ended or the lookahead is full, and otherwise nothing.
  [[nodiscard]] Answer at_best(bool guess) const {
    return complete_ || full_ ? Answer(guess) : std::nullopt;
  }

 private:
  std::string_view rest_;
  std::string_view line_;
  bool complete_;
  bool full_;
  bool finished_ = false;
};

// Evidence from the words of a record on whether the record is an array.
struct Tally {
  std::size_t count = 0;
  bool all_numbers = true;
  bool has_zero = false;

  bool ends_in_one = false;

  void add(const Lines& lines) {
    Words().split(lines.line(), true, [&](std::string_view word) {
      const auto value = to_integer<std::uint64_t>(word);
      all_numbers = all_numbers && value && word[0] != '+' && (word[0] != '0' || word == "0");
      has_zero = has_zero || word == "0";

      ends_in_one = word == "1";
      ++count;
    });
  }

  // Whether the words fit an array. A Lyndon array ends in 1, but that is asked only of a `whole`
  // record: the start of a long record may hold no 1, as the lengths in a gap of N count down.
  [[nodiscard]] bool fits(ArrayGuess guess, bool whole) const {
    if (guess == ArrayGuess::lenient && count > 1) return true;
    return count > 0 && !has_zero && (ends_in_one || !whole);
  }
};

// The first line that is no header; "" if there is none; nothing if it takes more input to know.
std::optional<std::string_view> first_body_line(Lines lines) {
  while (lines.next()) {
    if (lines.line()[0] == '>') continue;
    return lines.finished() || lines.at_best(true) ? std::optional(lines.line()) : std::nullopt;
  }
  return lines.at_best(true) ? std::optional(""sv) : std::nullopt;
}

// Whether `line` is numbers, with any signs, points, commas or brackets. A single string of several
// digits does not count, since it may well be a text.
bool is_numeric(std::string_view line) {
  return is_made_of(line, "0123456789+-.,[] \t") && std::ranges::any_of(line, is_digit) &&
         (line.size() == 1 || !is_number(line));
}

// Whether the first line is no header and has one word, as in a column.
bool starts_as_column(Lines lines) {
  return lines.next() && lines.line()[0] != '>' && std::ranges::none_of(lines.line(), is_blank);
}

// Whether lines that start as a column are a Lyndon array. The first number that no array could
// have there settles it, so endless lines of digits are not waited for. A first line of just 1 may
// also be a whole record, which rows or headers of other records follow.
Answer is_column(Lines lines, NumberColumn& column) {
  // So many values after a first 1 are proof enough, and save looking at a million.
  constexpr std::size_t kEnough = 4096;
  while (lines.next()) {
    const std::string_view line = lines.line();
    if (line[0] == '>') return column.starts_with_one() && column.is_array();
    bool fits = true;
    if (!lines.finished() || !column.add(line)) {
      if (!is_made_of(line, "0123456789 \t")) return false;
      if (!is_number(line) && !column.starts_with_one()) return false;
      if (!lines.finished()) break;
      if (!is_number(line) && column.ones() == column.count()) return true;
      Words().split(line, true, [&](std::string_view word) { fits = fits && column.add(word); });
    }
    if (!fits || !column.starts_array()) return false;
    if (column.starts_with_one() && column.count() >= kEnough) return true;
  }
  return lines.at_best(lines.complete() ? column.is_array() : column.count() > 0);
}

// Whether the first record that is not empty is an array. That record is the lines under a header,
// if there is a header. If not, it is the first line, if that line has several numbers or just a 1;
// and otherwise all the lines, read as a column.
Answer is_array(Lines lines, ArrayGuess guess) {
  if (guess == ArrayGuess::never) return false;
  if (NumberColumn column; guess == ArrayGuess::strict && starts_as_column(lines)) {
    return is_column(lines, column);
  }
  Tally tally;
  bool headed = false;
  for (std::size_t rows = 0; lines.next();) {
    if (lines.line()[0] == '>') {
      if (tally.count > 0) return headed && tally.fits(guess, true);
      headed = true;
      continue;
    }
    tally.add(lines);
    if (!tally.all_numbers) return false;
    if (headed) continue;
    if (++rows == 1 && (tally.count > 1 || tally.ends_in_one) && lines.finished()) {
      return tally.fits(guess, true);
    }
    if (rows > 1 && tally.count > rows) return false;
  }
  return lines.at_best(tally.fits(guess, lines.complete()));
}

bool is_sequence_letter(char byte) {
  return is_letter(byte) || is_digit(byte) || "*-. \t"sv.find(byte) != std::string_view::npos;
}

// Whether the input is a few title lines and any comments, then a header and a line of sequence.
Answer is_fasta_after_title(Lines lines) {
  std::size_t titles = 0;
  bool headed = false;
  while (lines.next()) {
    const std::string_view line = lines.line();
    if (starts_comment(line[0])) continue;
    if (line[0] == '>') {
      if (titles == 0) return true;
      headed = true;
    } else if (headed) {
      if (!std::all_of(line.begin(), line.end(), is_sequence_letter)) return false;
      return lines.finished() ? true : lines.at_best(true);
    } else if (++titles > kMostTitleLines) {
      return false;
    }
  }
  return lines.at_best(false);
}

// POSIX and GNU archives have a magic word in their first header.
bool is_tar(std::string_view head) {
  constexpr std::size_t kMagic = 257;
  const std::string_view magic = head.substr(std::min(kMagic, head.size()));
  return magic.starts_with("ustar\0"sv) || magic.starts_with("ustar  \0"sv);
}

void refuse_other_formats(std::string_view head) {
  const auto refuse = [](const std::string& what, const std::string& remedy) {
    throw WrongKind({"this is " + what + "; " + remedy, ", or use --input raw for its bytes"});
  };
  if (head.starts_with("BAM\1")) refuse("a BAM file", "convert it with 'samtools fasta'");
  if (head.starts_with("CRAM\2") || head.starts_with("CRAM\3")) {
    refuse("a CRAM file", "convert it with 'samtools fasta'");
  }
  if (head.starts_with("PK\3\4") || head.starts_with("PK\5\6")) {
    refuse("a zip archive", "pipe it through 'unzip -p'");
  }
  if (is_tar(head)) refuse("a tar archive", "pipe it through 'tar -xO'");
  if (head.starts_with("LOCUS  ")) refuse("a GenBank entry", "convert it to FASTA");
  const std::string_view first_line = head.substr(0, std::min(head.find('\n'), kBinaryWindow));
  if (head.starts_with("ID   ") && first_line.find(';') != std::string_view::npos) {
    refuse("an EMBL entry", "convert it to FASTA");
  }
}

// Whether `head` starts with data that has a zero byte, or many control bytes unusual in text.
bool is_binary(std::string_view head) {
  head = head.substr(0, kBinaryWindow);
  const auto odd = static_cast<std::size_t>(std::count_if(head.begin(), head.end(), [](char byte) {
    return (byte & 0xE0) == 0 && (byte < '\a' || byte > '\r') && byte != '\x1b';
  }));
  return head.find('\0') != std::string_view::npos || (odd >= 8 && 20 * odd >= head.size());
}

Answer is_tsv(std::string_view head, bool complete) {
  if (head.starts_with(kTsvHeader)) return true;
  return !complete && kTsvHeader.starts_with(head) ? Answer() : false;
}

// Most formats of lyndon-array put a line `>name` before each record, as FASTA does.
std::optional<Doubt> doubt_about_fasta(Lines start) {
  const std::string_view line = first_body_line(start).value_or("");
  const bool is_binary_string = line.size() > 1 && is_made_of(line, "01");
  const bool has_numbers =
      is_array(start, ArrayGuess::lenient) == true || is_array(start, ArrayGuess::strict) == true;
  if ((!has_numbers || is_binary_string) && !is_made_of(line, "()") && !line.starts_with("pos  ")) {
    return std::nullopt;
  }
  return Doubt{
      "this is read as FASTA, but it looks like an array without its symbols; from lyndon-array, "
      "pipe -f tsv",
      ", or name the kind with --input"};
}

}  // namespace

std::optional<Kind> detect_kind(std::string_view head, bool complete, ArrayGuess guess) {
  const Lines lines(head, complete);
  Lines first = lines;
  if (!first.next()) return lines.at_best(true) ? std::optional(Kind::lines) : std::nullopt;
  if (first.line()[0] == '@') return Kind::fastq;
  const Answer tsv = is_tsv(head, complete);
  if (tsv == true) return Kind::tsv;
  if (guess == ArrayGuess::lenient) {
    const std::optional<std::string_view> line = first_body_line(lines);
    if (!line) return std::nullopt;
    if (is_made_of(*line, "()")) return Kind::bp;
    if (is_numeric(*line) || line->starts_with("track type=wiggle")) return Kind::array;
  }
  const Answer array = is_array(lines, guess);
  if (!tsv || !array) return std::nullopt;
  if (*array) return Kind::array;
  if (first.line()[0] == '>') {
    // Wait for all that doubt_about_fasta looks at, or its warning would depend on how bytes
    // arrive.
    const bool seen_enough =
        head.size() >= kBinaryWindow ||
        (first_body_line(lines) && is_array(lines, ArrayGuess::lenient).has_value());
    return seen_enough ? std::optional(Kind::fasta) : std::nullopt;
  }

  refuse_other_formats(head);
  if (!complete && head.size() < kBinaryWindow) return std::nullopt;
  if (is_binary(head)) {
    throw WrongKind(
        {"this is binary data",
         "; use --input raw for its bytes"s +
             (guess == ArrayGuess::lenient ? ", or --format u32 or u64 for an array" : "")});
  }
  if (head.substr(0, kBinaryWindow).find("\nLOCUS       ") != std::string_view::npos) {
    refuse_other_formats("LOCUS  ");
  }
  const Answer fasta = is_fasta_after_title(lines);
  if (!fasta) return std::nullopt;
  return *fasta ? Kind::fasta : Kind::lines;
}

bool may_be_array_in_pause(std::string_view head, ArrayGuess guess) {
  const Lines lines(head, false);
  NumberColumn column;
  return guess == ArrayGuess::strict && starts_as_column(lines) &&
         !is_column(lines, column).has_value() &&
         (column.starts_with_one() || (column.ones() > 0 && !column.is_binary()));
}

std::optional<Doubt> doubt_about(Kind kind, std::string_view head) {
  if (kind != Kind::fasta && kind != Kind::lines) return std::nullopt;
  // A line that the window cuts could pass for something else, so it counts only if it is the
  // first.
  const std::size_t last_end = head.find_last_of("\r\n", kBinaryWindow);
  const Lines start(head.substr(0, head.size() > kBinaryWindow && kind == Kind::lines
                                       ? std::min(last_end, kBinaryWindow)
                                       : kBinaryWindow),
                    true);
  if (kind == Kind::fasta) return doubt_about_fasta(start);
  MisreadWatch watch;
  for (Lines lines = start; !watch.is_over() && lines.next();) {
    if (auto warning = watch.add(lines.line(), true)) return warning;
  }
  char before = 0;
  for (Lines lines = start; lines.next(); before = lines.line()[0]) {
    const bool bases = lines.line().size() >= 4 && is_made_of(lines.line(), "ACGTUNacgtun");
    if (bases && (before == '>' || before == '@')) {
      return Doubt{
          "this is read as lines, although FASTA or FASTQ seems to follow; remove the lines before "
          "it",
          ", or name the kind with --input"};
    }
  }
  return std::nullopt;
}

std::optional<Kind> detect_array_format(std::string_view head, bool complete) {
  const Answer tsv = is_tsv(head, complete);
  if (!tsv) return std::nullopt;
  if (*tsv) return Kind::tsv;
  Lines lines(head, complete);
  while (lines.next()) {
    if (lines.line()[0] == '>') continue;
    // Wait for all that is_binary looks at, or the verdict would depend on how the bytes arrive.
    const bool seen_enough = lines.finished() || lines.line().size() >= kBinaryWindow;
    if (!seen_enough && !lines.at_best(true)) return std::nullopt;
    if (is_binary(lines.line())) {
      throw std::runtime_error("this is binary data; say --format u32 or u64");
    }
    return lines.line()[0] == '(' ? Kind::bp : Kind::array;
  }
  return lines.at_best(true) ? std::optional(Kind::array) : std::nullopt;
}

}  // namespace lyndon::io
