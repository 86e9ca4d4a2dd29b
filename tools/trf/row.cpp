#include "tools/trf/row.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

#include "tools/common/writing/symbols.hpp"
#include "tools/runs/columns.hpp"

namespace lyndon::tools {
namespace {

// What comparing each copy with the next gives.
struct Adjacent {
  std::size_t pairs = 0;  // matches, mismatches and gaps
  std::size_t matches = 0;
  std::size_t gaps = 0;
  std::size_t period = 0;  // the commonest distance between two symbols that match
};

// Two walks go through the alignment, one copy apart. Two symbols pair up if they face the same
// symbol of the unit, or are both inserted at the same place.
Adjacent compare_adjacent(std::string_view text, const Run& run, const Trace& trace) {
  Columns left(run, trace);
  Columns right = left;
  for (std::size_t faced = 0; !right.is_done() && (faced < run.period || !right.has_unit());
       right.advance()) {
    faced += right.has_unit() ? 1U : 0U;
  }
  Adjacent found{.period = run.period};
  std::vector<std::size_t> by_distance(run.period + 1);
  while (!right.is_done()) {
    const bool are_level = left.has_unit() == right.has_unit();
    if (!are_level || left.has_text() != right.has_text()) {
      ++found.pairs;
      ++found.gaps;
    } else if (left.has_text()) {
      ++found.pairs;
      if (text[left.position()] == text[right.position()]) {
        const std::size_t distance = right.position() - left.position();
        if (distance >= by_distance.size()) by_distance.resize(distance + 1);
        ++by_distance[distance];
        ++found.matches;
      }
    }
    // An insertion on one side alone is passed while the other side waits.
    const bool left_waits = !are_level && left.has_unit();
    if (are_level || left_waits) right.advance();
    if (!left_waits) left.advance();
  }
  if (found.matches > 0) {
    found.period =
        static_cast<std::size_t>(std::ranges::max_element(by_distance) - by_distance.begin());
  }
  return found;
}

void put_fixed(double value, int places, io::Output& out) {
  constexpr std::size_t kRoom = 32;
  char* const start = out.room(kRoom);
  out.commit(std::to_chars(start, start + kRoom, value, std::chars_format::fixed, places).ptr);
}

// The percentages of A, C, G and T among all symbols, and the entropy of those four shares.
void put_composition(std::string_view bases, io::Output& out) {
  double entropy = 0;
  for (const char base : {'A', 'C', 'G', 'T'}) {
    const auto count = static_cast<std::size_t>(std::ranges::count(bases, base));
    const double share = static_cast<double>(count) / static_cast<double>(bases.size());
    if (count > 0) entropy -= share * std::log2(share);
    out.number(100 * count / bases.size()).put(' ');
  }
  put_fixed(entropy, 2, out);
}

TrfRow row_of(const RunRows& rows, std::size_t k) {
  const Run& run = rows.runs[k];
  const Alignment& alignment = rows.alignments[k];
  const std::string_view text = bytes_of(rows.text);
  // The search's alignment may differ from TRF's. That of realign gives TRF's percentages in 99% of
  // the repeats with gaps. On satellites it would take longer than the search.
  constexpr std::size_t kMostCells = std::size_t{1} << 21;
  const std::optional<Realignment> realigned =
      alignment.matches == alignment.columns || run.size() > kMostCells / run.period
          ? std::nullopt
          : std::optional(realign(rows.text, {run, alignment}, rows.options));
  const Trace trace = realigned ? Trace{realigned->differences} : rows.trace(k);
  const Adjacent adjacent = compare_adjacent(text, run, trace);
  const auto percent = [&](std::size_t count) {
    return 100 * count / std::max<std::size_t>(adjacent.pairs, 1);
  };
  const auto count_of = [&](Difference::Kind kind) {
    return static_cast<std::size_t>(std::ranges::count(trace.differences, kind, &Difference::kind));
  };
  const std::size_t faced =
      run.size() + count_of(Difference::deletion) - count_of(Difference::insertion);
  // In single precision 39 / 20 lies above 1.95, and is printed as 2.0, as TRF prints it.
  const float copies = static_cast<float>(faced) / static_cast<float>(run.period);
  return {run,
          bytes_of(alignment.unit),
          adjacent.period,
          copies,
          percent(adjacent.matches),
          percent(adjacent.gaps),
          realigned ? realigned->score : alignment.score};
}

// TRF finds a repeat only by a k-mer that occurs again one period on, and its shortest k is 4 or 5.
// At the usual scores nearly every repeat has one. Below them most rows have none, and pipelines
// that ask for such scores count on TRF's not printing those.
bool is_beyond_trf(std::string_view text, const Run& run, std::int64_t score) {
  constexpr std::int64_t kUsualScore = 40;
  constexpr std::size_t kKmer = 5;
  std::size_t matches = 0;
  for (std::size_t i = run.start; score < kUsualScore && matches < kKmer; ++i) {
    if (i + run.period >= run.end) return true;
    matches = text[i] == text[i + run.period] ? matches + 1 : 0;
  }
  return false;
}

}  // namespace

std::vector<TrfRow> trf_rows(const RunRows& rows) {
  std::vector<TrfRow> table;
  for (std::size_t k = 0; k < rows.runs.size(); ++k) {
    if (!is_beyond_trf(bytes_of(rows.text), rows.runs[k], rows.alignments[k].score)) {
      table.push_back(row_of(rows, k));
    }
  }
  return table;
}

void put_trf_row(const TrfRow& row, std::string_view text, io::Output& out) {
  out.number(row.run.start + 1).put(' ').number(row.run.end).put(' ').number(row.period).put(' ');
  put_fixed(row.copies, 1, out);
  out.put(' ').number(row.unit.size());
  out.put(' ').number(row.percent_matches).put(' ').number(row.percent_gaps);
  out.put(' ').number(static_cast<std::uint64_t>(row.score)).put(' ');
  const std::string_view bases = text.substr(row.run.start, row.run.size());
  put_composition(bases, out);
  out.put(' ').put(row.unit).put(' ').put(bases);
}

}  // namespace lyndon::tools
