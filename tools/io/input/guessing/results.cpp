#include "tools/io/input/guessing/results.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "lyndon/factor.hpp"
#include "tools/io/input/guessing/residues.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::io {
namespace {

// Factors start at 0, a period fits its repeat, and bed6 has a strand.
bool starts_bed(std::string_view line) {
  std::array<std::string_view, 6> fields;
  const std::size_t count = split_fields(line, fields);
  const auto number = [&](std::size_t k) { return to_integer<std::uint64_t>(fields[k]); };
  const auto start = number(1);
  const auto end = number(2);
  if (!start || !end || *start >= *end) return false;
  if (count == 4) return number(3).value_or(UINT64_MAX) <= *end - *start;
  return count == 3 ? *start == 0 : count == 6 && is_made_of(fields[5], "+-.");
}

bool starts_table(std::string_view line) {
  return line.starts_with("#name\t") || line.starts_with("#motif\t") ||
         line.starts_with("##gff-version ") ||
         line.starts_with("Tandem repeats found by lyndon-trf");
}

bool starts_lengths(std::string_view line) {
  std::array<std::string_view, 2> fields;
  return split_fields(line, fields) == 2 && !is_number(fields[1]) &&
         is_made_of(fields[1], "0123456789 ");
}

bool starts_array(std::string_view line) {
  return line.starts_with("track type=wiggle") || (is_made_of(line, "()") && line[0] == '(');
}

bool starts_picture(std::string_view line) { return line.starts_with("<svg "); }

// A bracketing has a pair of brackets for each symbol but one.
bool starts_tree(std::string_view line) {
  const auto opening = static_cast<std::size_t>(std::ranges::count(line, '['));
  return line[0] == '[' && line.back() == ']' && line.size() == 3 * opening + 1;
}

constexpr std::string_view kGiveText = "give the text that it was made from";
constexpr std::array kResultFormats{
    Foreign{"BED",
            "cut out its stretches with 'bedtools getfasta', check it with 'lyndon-verify --what "
            "KIND TEXT'",
            starts_bed},
    Foreign{"a table of results", kGiveText, starts_table},
    Foreign{"lengths of factors", "check them with 'lyndon-verify --what factors TEXT'",
            starts_lengths},
    Foreign{"an array without its symbols", "from lyndon-array, pipe -f tsv", starts_array},
    Foreign{"a picture", kGiveText, starts_picture},
    Foreign{"a bracketing", kGiveText, starts_tree},
};

}  // namespace

std::optional<Foreign> result_format(std::string_view line) {
  const auto* format =
      std::ranges::find_if(kResultFormats, [&](const Foreign& one) { return one.starts(line); });
  return format == kResultFormats.end() ? std::nullopt : std::optional(*format);
}

bool is_factorization(std::string_view line) {
  std::u32string text;
  std::vector<std::size_t> ends;
  for (const char32_t symbol : decode_utf8(line).value_or(U"")) {
    if (symbol == '\t') {
      ends.push_back(text.size());
    } else if (symbol != '[' && symbol != ']') {
      text += symbol;
    }
  }
  std::vector<std::size_t> right;
  factorize(text, [&](Interval factor) { right.push_back(factor.end); });
  // Cutting the line short may have cut its last factor into several.
  if (line.size() == LineStart::kLongest) {
    right.resize(std::min(right.size(), ends.size()));
  } else {
    ends.push_back(text.size());
  }
  return ends == right;
}

bool is_integer_list(std::string_view line) {
  if (line.starts_with('[')) line = line.substr(1, line.find(']') - 1);
  std::string spaced(line);
  std::ranges::replace(spaced, ',', ' ');
  std::size_t count = 0;
  bool all_integers = true;
  Words().split(spaced, line.size() + 1 < LineStart::kLongest, [&](std::string_view word) {
    all_integers = all_integers && to_integer<std::int64_t>(word);
    ++count;
  });
  return all_integers && count > 1;
}

}  // namespace lyndon::io
