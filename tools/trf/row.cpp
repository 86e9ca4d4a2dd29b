#include "trf/row.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <vector>

#include "common/writing/symbols.hpp"
#include "runs/columns.hpp"
#include "trf/realign.hpp"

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
  const std::optional<Realigned> realigned =
      alignment.matches == alignment.columns
          ? std::nullopt
          : realign(text, run, bytes_of(alignment.unit), rows.options.scoring.value());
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

// At mild scores, a unit of six bases aligns to an array of seven with an insertion in each copy.
// Both rows then show period 7, and a pipeline that prefers short units would take the wrong one.
bool has_wrong_unit(const TrfRow& row, std::span<const TrfRow> all) {
  if (row.period == row.run.period) return false;
  const std::size_t slack = row.run.size() / 5;
  const auto start_of = [](const TrfRow& one) { return one.run.start; };
  const auto first =
      std::ranges::lower_bound(all, row.run.start - std::min(row.run.start, slack), {}, start_of);
  const auto last = std::ranges::upper_bound(all, row.run.start + slack, {}, start_of);
  return std::any_of(first, last, [&](const TrfRow& other) {
    return other.run.period == row.period && other.score > row.score &&
           other.run.end + slack >= row.run.end;
  });
}

}  // namespace

std::vector<TrfRow> trf_rows(const RunRows& rows) {
  std::vector<TrfRow> all;
  for (std::size_t k = 0; k < rows.runs.size(); ++k) all.push_back(row_of(rows, k));
  std::vector<TrfRow> kept;
  std::ranges::copy_if(all, std::back_inserter(kept),
                       [&](const TrfRow& row) { return !has_wrong_unit(row, all); });
  return kept;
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
