#include "tools/io/input/guessing/misread.hpp"

#include "tools/io/input/guessing/foreign.hpp"
#include "tools/io/input/guessing/results.hpp"
#include "tools/io/input/parsers/parser.hpp"

namespace lyndon::io {
namespace {

// After this many lines, a line that starts with a letter is taken for sequence unchecked. A file
// of bare reads is watched to its end, and checking every line would slow it.
constexpr std::size_t kLinesInFull = 2 * kMostTitleLines;

// The fewest symbols of sequence that justify a warning of a lost header.
constexpr std::size_t kFewestSymbols = 8;

Doubt misread(std::string_view what) {
  return {"this is read as lines of text, but " + std::string(what),
          ", or name the kind with --input"};
}

Doubt misread_column() {
  return misread(
      "it looks like an array, and a bare array is read only by lyndon-factor and lyndon-verify, "
      "and only if it is a whole Lyndon array; from lyndon-array, pipe -f tsv");
}

// Whether `line` may come before the line by which a web page, or GFA, is recognised.
bool is_prologue(std::string_view line) {
  return line.starts_with("<?xml ") || (line.starts_with("<!--") && line.ends_with("-->")) ||
         line == "H";
}

}  // namespace

std::optional<Doubt> MisreadWatch::add(std::string_view text, bool ends_line) {
  if (is_over()) return std::nullopt;
  const bool only_start = count_ >= kLinesInFull && !column_ && line_.view().empty();
  if (only_start && ends_line && !text.empty() && is_letter(text[0])) return std::nullopt;
  line_.add(text);
  if (!ends_line) return std::nullopt;
  const std::string_view line = trimmed(line_.view());
  std::optional<Doubt> warning;
  if (!line.empty() && stage_ != Stage::over) warning = look_at(line);
  if (!line.empty() && !warning) warning = look_at_number(line);
  line_.clear();
  if (!warning) return std::nullopt;
  stage_ = Stage::over;
  column_.reset();
  return warning;
}

// An array ends in 1, and most have many a 1. Even a damaged array nests nearly everywhere, which
// other numbers seldom do. Numbers made of 0 and 1 alone are taken for binary strings.
std::optional<Doubt> MisreadWatch::look_at_number(std::string_view line) {
  constexpr std::size_t kManyValues = 64;
  constexpr std::size_t kMostMisfits = 16;
  if (!column_) return std::nullopt;
  if (!column_->add(line) || column_->misfits() > kMostMisfits) {
    column_.reset();
    return std::nullopt;
  }
  const bool is_like_array = column_->ones() >= 2 || column_->count() >= kManyValues;
  return is_like_array && !column_->is_binary() ? std::optional(misread_column()) : std::nullopt;
}

std::optional<Doubt> MisreadWatch::finish() const {
  if (!column_ || column_->is_binary()) return std::nullopt;
  const bool is_cut = column_->starts_array() && column_->ones() > 0;
  return is_cut || column_->ends_in_one() ? std::optional(misread_column()) : std::nullopt;
}

std::optional<Doubt> MisreadWatch::look_at(std::string_view line) {
  const auto looks_like = [](const Foreign& format) {
    return misread("it looks like " + std::string(format.name) + "; " + std::string(format.remedy));
  };
  if (stage_ == Stage::opening) {
    if (const std::optional<Foreign> format = foreign_format(line)) return looks_like(*format);
    if (const std::optional<Foreign> format = result_format(line)) return looks_like(*format);
  }
  may_be_factors_ = may_be_factors_ && count_ < kMostTitleLines && is_factorization(line);
  if (may_be_factors_ && line.find('\t') < line.size()) return looks_like(kFactors);
  if (stage_ == Stage::opening && is_prologue(line)) return std::nullopt;
  // The first values of `--values isa` may stand alone, as those of records of one symbol.
  if ((stage_ == Stage::opening || column_) && is_integer_list(line)) {
    return Doubt{"this is read as lines of text, so its digits and spaces are the symbols",
                 "; for integers use --input ints, and to go without this warning --input lines"};
  }
  if (starts_comment(line[0])) return std::nullopt;
  ++count_;
  return stage_ == Stage::sequence ? look_at_sequence(line) : look_at_title(line);
}

std::optional<Doubt> MisreadWatch::look_at_title(std::string_view line) {
  stage_ = line[0] == '>' || count_ > kMostTitleLines ? Stage::over : Stage::titles;
  if (line[0] == '>') return std::nullopt;
  titles_.add(line, count_);
  const std::optional<LostHeader>& lost = titles_.lost_header();
  if (!lost) return std::nullopt;
  stage_ = Stage::sequence;
  return lost->line == count_ && !lost->missing ? std::nullopt : look_at_sequence(line);
}

// Many lines of code and markup have a '>', so a lost header is reported only once there are
// kFewestSymbols of sure sequence.
std::optional<Doubt> MisreadWatch::look_at_sequence(std::string_view line) {
  const std::optional<LostHeader>& lost = titles_.lost_header();
  if (!lost) return std::nullopt;
  const bool is_header = without_colours(line).starts_with('>');
  if (is_header && symbols_ >= kFewestSymbols) return misread(lost->cause);
  const bool in_full = count_ <= kLinesInFull;
  if (!in_full && is_letter(line[0])) return std::nullopt;
  const bool is_sure = is_sequence_line(line);
  if (is_sure) symbols_ += line.size();
  if (!lost->missing && symbols_ >= kFewestSymbols) return misread(lost->cause);
  if (!is_sure && !may_be_sequence_line(line) && !is_made_of(line, "-.*")) stage_ = Stage::over;
  return std::nullopt;
}

}  // namespace lyndon::io
