#include "tools/verify/factor_lines.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "tools/common/writing/symbols.hpp"
#include "tools/io/escape.hpp"
#include "tools/io/text.hpp"
#include "tools/verify/checks.hpp"
#include "tools/verify/records.hpp"

namespace lyndon::tools {
namespace {

// How far a line of `words` spells a record.
struct Spelled {
  std::vector<Interval> factors{};
  std::size_t symbols = 0;  // of the record that were found
  std::string_view rest;    // of the line
};

Spelled spell(std::string_view line, const io::Record& record) {
  Spelled found{.rest = line};
  std::size_t start = 0;
  for (std::string symbol; found.symbols < record.text.size(); ++found.symbols) {
    const bool is_cut = found.symbols > 0 && found.rest.starts_with('\t');
    symbol = is_cut                                                           ? "\t"
             : found.symbols > 0 && record.encoding == io::Encoding::integers ? " "
                                                                              : "";
    append_symbol(record.text[found.symbols], record.encoding, symbol);
    if (!found.rest.starts_with(symbol)) break;
    found.rest.remove_prefix(symbol.size());
    if (is_cut) found.factors.push_back({std::exchange(start, found.symbols), found.symbols});
  }
  if (found.symbols > 0) found.factors.push_back({start, found.symbols});
  return found;
}

// The factors that a line of `lengths` gives after its name, or nothing for any other line.
std::optional<std::vector<Interval>> parse_lengths(std::string_view line) {
  std::array<std::string_view, 2> fields;
  if (io::split_fields(line, fields) != 2) return std::nullopt;
  std::vector<Interval> factors;
  bool is_valid = true;
  io::Words().split(fields[1], true, [&](std::string_view word) {
    const std::optional<std::size_t> length = io::to_integer<std::size_t>(word);
    const std::size_t start = factors.empty() ? 0 : factors.back().end;
    is_valid = is_valid && length && word[0] != '0';
    factors.push_back({start, start + length.value_or(0)});
  });
  return is_valid ? std::optional(factors) : std::nullopt;
}

bool is_first_bed_row(std::string_view line) {
  std::array<std::string_view, 3> fields;
  return io::split_fields(line, fields) == 3 && fields[1] == "0" && io::is_number(fields[2]) &&
         fields[2][0] != '0';
}

}  // namespace

std::optional<io::Kind> detect_factor_format(std::string_view head, bool complete,
                                             const io::Batch& text) {
  constexpr std::size_t kWindow = 4096;
  constexpr std::size_t kLongestSymbol = 21;  // a tab and an integer
  const std::string_view line = head.substr(0, std::min(head.find_first_of("\r\n"), kWindow));
  if (line.size() == head.size() && line.size() < kWindow && !complete) return std::nullopt;
  if (is_first_bed_row(line)) return io::Kind::bed;
  const auto lengths = parse_lengths(line);
  const bool has_name = names_record(line.substr(0, line.find('\t')), text[0]);
  if (lengths && has_name && (lengths->empty() ? 0 : lengths->back().end) == text[0].text.size()) {
    return io::Kind::lengths;
  }
  // `head` starts after any blank lines, which are the words of blank records.
  for (std::size_t k = 0; k < text.size(); ++k) {
    const Spelled found = spell(line, text[k]);
    const bool is_blank = text[k].text.empty() || (text[k].encoding == io::Encoding::bytes &&
                                                   io::is_made_of(bytes_of(text[k].text), " "));
    if (is_blank) continue;
    const bool fits = line.size() == kWindow
                          ? found.rest.size() < kLongestSymbol
                          : found.rest.empty() && found.symbols == text[k].text.size();
    return fits ? io::Kind::words : lengths ? io::Kind::lengths : io::Kind::bed;
  }
  return lengths ? io::Kind::lengths : line.starts_with('#') ? io::Kind::bed : io::Kind::words;
}

std::vector<Interval> claimed_factors(const io::Record& line, const io::Record& record) {
  const std::string_view bytes = bytes_of(line.text);
  const auto place = [&] { return io::place(line.origin->file, line.line) + ": "; };
  if (line.origin->kind == io::Kind::words) {
    Spelled found = spell(bytes, record);
    if (found.symbols == record.text.size() && io::trimmed(found.rest).empty()) {
      return std::move(found.factors);
    }
    throw WrongResult{place() + "the factors do not spell record " + io::quoted(record.name) +
                      " at position " + std::to_string(found.symbols + 1)};
  }
  std::optional<std::vector<Interval>> factors = parse_lengths(bytes);
  if (!factors) {
    throw io::Fault(place() +
                    "a line of lengths has a name, a tab, and numbers from 1 with spaces between");
  }
  if (const std::string_view name = bytes.substr(0, bytes.find('\t'));
      !names_record(name, record)) {
    throw WrongResult{place() + "found record " + io::quoted(name) + ", expected record " +
                      io::quoted(record.name)};
  }
  return *std::move(factors);
}

}  // namespace lyndon::tools
