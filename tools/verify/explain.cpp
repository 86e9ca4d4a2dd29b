#include "tools/verify/explain.hpp"

#include <algorithm>
#include <vector>

#include "lib/core/values.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/text.hpp"

namespace lyndon::tools {
namespace {

constexpr std::size_t kShown = 60;
constexpr std::size_t kLabelWidth = 9;

struct Marked {
  std::string_view label;
  Interval positions;  // may be empty, or lie outside the text
};

// Shows kShown symbols, which start a little before the first mark. A mark that goes on beyond them
// ends in < or >.
std::string draw(const io::Record& record, const std::vector<Marked>& marks,
                 const std::string& sentence) {
  const std::size_t size = record.text.size();
  const std::size_t place = marks.empty() ? size : std::min(marks[0].positions.start, size);
  const std::size_t start =
      std::min(place - std::min(place, kShown / 6), size - std::min(size, kShown));
  const Interval shown{start, std::min(size, start + kShown)};
  const auto labelled = [](std::string_view label) {
    return std::string(label).append(kLabelWidth - label.size(), ' ');
  };

  std::string lines = labelled("text") + (start > 0 ? "..." : "");
  std::vector<Interval> columns;  // of each symbol shown
  std::size_t column = lines.size();
  for (std::size_t i = shown.start; i < shown.end; ++i) {
    std::string symbol;
    append_symbol(record.text[i], record.encoding, symbol);
    const std::size_t width = columns_of(record.text[i], record.encoding, symbol);
    if (i > shown.start && record.encoding == io::Encoding::integers) {
      lines += ' ';
      ++column;
    }
    columns.push_back({column, column + std::max<std::size_t>(width, 1)});
    column += width;
    lines += symbol;
  }
  lines += shown.end < size ? "...\n" : "\n";

  for (const auto& [label, positions] : marks) {
    const std::size_t from = std::max(positions.start, shown.start);
    const std::size_t to = std::min(positions.end, shown.end);
    std::string line = labelled(label);
    if (from < to) {
      const std::size_t left = columns[from - shown.start].start;
      line.resize(left, ' ');
      line.resize(columns[to - 1 - shown.start].end, positions.size() == 1 ? '^' : '-');
      if (positions.size() > 1) line[left] = from > positions.start ? '<' : '[';
      if (positions.size() > 1) line.back() = to < positions.end ? '>' : ']';
    } else {
      line +=
          positions.start < positions.end && positions.start < size ? "(further off)" : "(nothing)";
    }
    lines += line + '\n';
  }
  return lines + sentence + '\n';
}

// Why the longest Lyndon word, or inverse Lyndon word, is `right` and not `claimed`.
std::string why_word(Interval claimed, Interval right, std::size_t size, bool is_inverse,
                     std::size_t first) {
  if (claimed.end <= claimed.start) {
    return "The claimed word is empty, but one symbol alone is a word.";
  }
  if (claimed.end > size) return "The claimed word goes past the end of the text.";
  const std::string relation = is_inverse ? "greater" : "smaller";
  if (claimed.end < right.end) {
    return "The right word is longer, and is " + relation + " than each of its proper suffixes.";
  }
  if (is_inverse) return "The claimed word is not greater than each of its proper suffixes.";
  return "The claimed word is no Lyndon word: its suffix at position " +
         std::to_string(right.end + first) + " is smaller.";
}

// Why a stretch is no run of this period; empty if it is one.
std::string why_no_run(Text text, const Run& run) {
  const auto has_period = [&](std::size_t period, std::size_t start, std::size_t end) {
    while (start + period < end && text[start] == text[start + period]) ++start;
    return start + period >= end;
  };
  const auto [start, end, period] = run;
  if (start >= end || end > text.size()) return "The claimed run does not lie within the text.";
  if (period == 0 || (end - start) / 2 < period) {
    return "The claimed run has fewer than two copies.";
  }
  if (!has_period(period, start, end)) return "The claimed run does not have its period.";
  if (start > 0 && text[start - 1] == text[start - 1 + period]) {
    return "The claimed run goes on to the left.";
  }
  if (end < text.size() && text[end] == text[end - period]) {
    return "The claimed run goes on to the right.";
  }
  for (std::size_t shorter = 1; shorter < period; ++shorter) {
    if (period % shorter == 0 && has_period(shorter, start, start + period)) {
      return "The claimed run has the shorter period " + std::to_string(shorter) + '.';
    }
  }
  return "";
}

}  // namespace

std::string explain_value(const io::Record& record, Values values, const Mismatch& wrong,
                          std::size_t first) {
  const std::size_t i = wrong.position;
  const std::size_t size = record.text.size();
  if (!wrong.expected) {
    return draw(record, {}, "The result has more values than the text has symbols.");
  }
  const auto word = [&](std::uint64_t value) {
    const std::size_t most = SIZE_MAX - i;
    return Interval{i, holds_positions(values)
                           ? value - (values == Values::nss && value > 0 ? 1 : 0)
                           : i + std::min(value, most)};
  };
  const auto suffix = [&](std::uint64_t start) {
    return start == 0 ? Interval{} : Interval{start - 1, size};
  };
  const std::uint64_t right = *wrong.expected;
  if (!wrong.found) {
    return draw(record, {{"missing", {i, size}}}, "The result has no values for these symbols.");
  }
  const std::uint64_t claimed = *wrong.found;
  if (values == Values::isa) {
    return draw(record, {{"suffix", suffix(i + 1)}},
                "The number of smaller suffixes is " + std::to_string(right - 1) + '.');
  }
  if (values == Values::sa) {
    return draw(record, {{"right", suffix(right)}, {"claimed", suffix(claimed)}},
                "The right suffix is the smallest of those that have not come yet.");
  }
  if (values == Values::pss) {
    return draw(record,
                {{"suffix", suffix(i + 1)}, {"claimed", suffix(claimed)}, {"right", suffix(right)}},
                claimed > i ? "The claimed suffix does not start before this suffix."
                : claimed > right
                    ? "The claimed suffix is not smaller than this suffix."
                    : "The right suffix is smaller than this suffix, and no nearer suffix is.");
  }
  return draw(record, {{"claimed", word(claimed)}, {"right", word(right)}},
              why_word(word(claimed), word(right), size, values == Values::inverse, first));
}

std::string explain_row(const io::Record& record, const std::optional<Run>& claimed,
                        const std::optional<Run>& right) {
  std::vector<Marked> marks;
  if (claimed) marks.push_back({"claimed", {claimed->start, claimed->end}});
  if (right) marks.push_back({"right", {right->start, right->end}});
  if (!claimed) return draw(record, marks, "The result has no row for this.");
  if (claimed->period == 0 && (!right || right->period == 0)) {
    return draw(record, marks,
                "The factors before these agree, and this is where the next one lies.");
  }
  std::string why = why_no_run(record.text, *claimed);
  if (why.empty()) {
    why = right && *right < *claimed
              ? "The claimed run is one, but the right run has to come first; see --unordered."
              : "The claimed run is one, but it has come already, is out of order, or fails a "
                "filter.";
  }
  return draw(record, marks, why);
}

std::string explain_repeat(const io::Record& record, const Run& claimed, const std::string& cause) {
  return draw(record, {{"claimed", {claimed.start, claimed.end}}},
              io::to_upper(cause[0]) + cause.substr(1) + '.');
}

std::string explain_word(const io::Record& record, std::size_t smaller) {
  if (record.text.empty()) return "";
  return draw(record, {{"suffix", {smaller, record.text.size()}}},
              "A Lyndon word is smaller than each of its proper suffixes, but the text is greater "
              "than this one.");
}

}  // namespace lyndon::tools
