// The text is cut into windows, and each thread chooses the repeats of a window by take_best_first
// (best_first.hpp). Neighbouring windows overlap far enough that every alignment with a score that
// fits a byte lies whole in one window (see end_of_overlap in short_units.hpp). Where no such
// overlap is found, as in a satellite, the two windows are searched as one. An alignment whose
// score does not fit a byte may run past the end of its window. Such alignments are completed once
// all windows are done.
#include "lib/repeats/complete/microsatellites.hpp"

#include <algorithm>
#include <cstring>
#include <set>
#include <tuple>
#include <utility>

#include "lib/repeats/complete/best_first.hpp"

namespace lyndon::approximate {
namespace {

constexpr std::size_t kWindow = std::size_t{1} << 17;
constexpr std::size_t kLongestOverlap = 2048;

class ShortPatterns : public PatternSet {
 public:
  // `letters` are the four bytes that stand for A, C, G and T in the text, such as "acgu".
  ShortPatterns(const ShortUnitTask& task, std::string_view letters, const Codes& codes)
      : task_(task), letters_(letters), codes_(codes) {}

  void scan(Interval window, ScoreTrack& track) override {
    std::vector<Overflow> overflows;
    scan_short_units(task_, window, track, overflows);
    follow(overflows, window, track);
  }

  // An Overflow is a stretch in which the score against a unit was too high for a byte. Aligns the
  // text around each Overflow again with 64-bit scores, to the end of the alignment or of `window`.
  // Returns an Overflow for each unit whose alignment may continue past the window's end.
  std::vector<Overflow> follow(std::vector<Overflow>& overflows, Interval window,
                               ScoreTrack& track) {
    std::ranges::sort(overflows, {},
                      [](const Overflow& one) { return std::pair(one.unit, one.hit.start); });
    std::vector<Overflow> alive;
    std::vector<Interval> hits;
    for (std::size_t k = 0; k < overflows.size(); ++k) {
      const auto [unit, hit] = overflows[k];
      hits.push_back(hit);
      if (k + 1 < overflows.size() && overflows[k + 1].unit == unit) continue;
      if (const auto last = follow_hits(task_.text, pattern(unit), task_.scoring, hits, kByteScore,
                                        window, track)) {
        alive.push_back({unit, *last});
      }
      hits.clear();
    }
    return alive;
  }

  const Pattern& pattern(std::size_t number) override {
    const ShortUnit& unit = kShortUnits[number];
    pattern_.unit.clear();
    pattern_.sets.clear();
    for (const std::uint8_t base : std::span(unit.bases).first(unit.period)) {
      const SymbolSet code = codes_[static_cast<std::uint8_t>(letters_[base])];
      pattern_.unit += letters_[base];
      pattern_.sets.push_back(code == kMatchesNothing ? 0 : code);
    }
    pattern_.number = number;
    pattern_.weight = unit.weight();
    return pattern_;
  }

 private:
  const ShortUnitTask& task_;
  std::string_view letters_;
  const Codes& codes_;
  Pattern pattern_{{}, {}, &codes_};  // the pattern that `pattern` returned last
};

std::vector<Interval> windows_of(const ShortUnitTask& task, Interval whole, Team& team) {
  std::vector<std::optional<std::size_t>> ends(whole.size() / kWindow);
  team.for_each(ends.size(), [&](std::size_t k) {
    const std::size_t start = whole.start + (k + 1) * kWindow;
    ends[k] = end_of_overlap(task, {start, std::min(whole.end, start + kLongestOverlap)});
  });
  std::vector<Interval> windows{whole};
  for (std::size_t k = 0; k < ends.size(); ++k) {
    if (!ends[k]) continue;
    windows.back().end = *ends[k];
    windows.push_back({whole.start + (k + 1) * kWindow, whole.end});
  }
  return windows;
}

// The spellings of the four bases that occur in `window`: upper or lower case, with T or with U. A
// symbol matches only itself, so each spelling gets a search of its own.
std::vector<std::string_view> spellings_in(Bytes text, Interval window) {
  const auto has = [&](char letter) {
    return window.size() > 0 && std::memchr(&text[window.start], letter, window.size()) != nullptr;
  };
  std::vector<std::string_view> spellings;
  for (const auto& [dna, rna] : {std::pair("ACGT", "ACGU"), std::pair("acgt", "acgu")}) {
    const bool has_u = has(rna[3]);
    if (has_u) spellings.emplace_back(rna);
    if (has(dna[3]) || (!has_u && std::any_of(dna, dna + 3, has))) spellings.emplace_back(dna);
  }
  return spellings;
}

ShortUnitTask task_for(Bytes text, std::string_view letters, const Rules& rules) {
  ShortUnitTask task{
      text, {}, rules.scoring, std::min(rules.max_period, kLongestShortUnit), rules.min_copies};
  task.bases.fill(kNoBase);
  for (std::uint8_t base = 0; base < kNoBase; ++base) {
    const auto letter = static_cast<std::uint8_t>(letters[base]);
    if (rules.codes[letter] != Rules::kExcluded) task.bases[letter] = base;
  }
  return task;
}

// The units that reach `score` in `text`, and perhaps some more.
std::vector<Pattern> units_reaching(Bytes text, const Rules& rules, const Codes& codes,
                                    std::int64_t score) {
  const Interval whole{0, text.size()};
  std::vector<Pattern> found;
  for (const std::string_view letters : spellings_in(text, whole)) {
    ShortUnitTask task = task_for(text, letters, rules);
    task.scoring.min_score = score;
    task.only_lists = true;
    ScoreTrack unused(whole);
    std::vector<Overflow> overflows;
    scan_short_units(task, whole, unused, overflows);
    std::set<std::size_t> units;
    for (const Overflow& one : overflows) units.insert(one.unit);
    ShortPatterns patterns(task, letters, codes);
    for (const std::size_t unit : units) found.push_back(patterns.pattern(unit));
  }
  return found;
}

void search_spelling(Bytes text, Interval whole, std::string_view letters, const Rules& rules,
                     const RowIndex& rivals, Team& team, std::vector<Row>& rows) {
  const ShortUnitTask task = task_for(text, letters, rules);
  const Codes codes = plain_codes(rules);
  const std::vector<Interval> windows = windows_of(task, whole, team);
  std::vector<std::vector<Row>> found(windows.size());
  std::vector<std::vector<Overflow>> alive(windows.size());
  team.for_each(windows.size(), [&](std::size_t k) {
    ShortPatterns patterns(task, letters, codes);
    ScoreTrack track(windows[k]);
    std::vector<Overflow> overflows;
    scan_short_units(task, windows[k], track, overflows);
    alive[k] = patterns.follow(overflows, windows[k], track);
    found[k] = take_best_first(text, patterns, rules.scoring, windows[k], track, rules.min_copies,
                               &rivals);
  });

  std::vector<Overflow> overflows;
  for (const auto& some : std::span(alive).first(alive.size() - 1)) {
    overflows.insert(overflows.end(), some.begin(), some.end());
  }
  if (!overflows.empty()) {
    ShortPatterns patterns(task, letters, codes);
    ScoreTrack track(whole);
    patterns.follow(overflows, whole, track);
    found.push_back(
        take_best_first(text, patterns, rules.scoring, whole, track, rules.min_copies, &rivals));
  }
  for (std::vector<Row>& some : found) {
    std::ranges::move(std::exchange(some, {}), std::back_inserter(rows));
  }
}

// Sorts the Rows by start. Drops a Row if, of the Rows kept so far, the one that ends furthest
// right contains it and has at least its rank (the score times ShortUnit::weight). Sets each kept
// Row's needed_score to at least nine tenths of the score of any alignment of no higher rank.
void drop_contained(std::vector<Row>& rows) {
  const auto rank = [](const Row& row) { return row.score * kShortUnits[row.pattern].weight(); };
  std::ranges::sort(rows, {}, [&](const Row& row) {
    return std::tuple(row.run.start, ~row.run.end, -rank(row), row.pattern, row.unit[0]);
  });
  std::size_t kept = 0;
  std::size_t outer = 0;  // the index of the kept Row that ends furthest to the right
  for (Row& row : rows) {
    const bool is_inside = kept > 0 && row.run.end <= rows[outer].run.end;
    if (is_inside && rank(row) <= rank(rows[outer])) continue;
    if (!is_inside) outer = kept;
    row.needed_score = (rank(row) - 1) / ShortUnit::kMostWeight + 1;
    std::swap(rows[kept++], row);
  }
  rows.resize(kept);
}

}  // namespace

std::vector<Row> find_microsatellites(Bytes text, const Rules& rules, const RowIndex& rivals,
                                      Team& team) {
  const Codes codes = plain_codes(rules);
  const auto search = [&](Interval window) {
    std::vector<Row> rows;
    for (const std::string_view letters : spellings_in(text, window)) {
      search_spelling(text, window, letters, rules, rivals, team, rows);
    }
    drop_contained(rows);
    return rows;
  };
  const auto reaching = [&](std::int64_t score) {
    return units_reaching(text, rules, codes, score);
  };
  std::vector<Row> rows =
      rules.is_circle ? around_circle(text, rules, search, reaching) : search({0, rules.size});
  if (!rules.keeps_traces) return rows;
  team.for_each(rows.size(), [&](std::size_t k) {
    if (rows[k].true_row == nullptr) {
      add_traceback(text, Pattern::of(rows[k].unit, codes), rules.scoring, rows[k]);
    }
  });
  return rows;
}

}  // namespace lyndon::approximate
