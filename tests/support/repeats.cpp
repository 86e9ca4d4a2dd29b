#include "tests/support/repeats.hpp"

#include <algorithm>

#include "tests/support/local_alignment.hpp"

namespace lyndon::testing {
namespace {

bool is_primitive(const std::string& unit) { return (unit + unit).find(unit, 1) == unit.size(); }

std::string name_of(const Run& run) {
  return std::to_string(run.start) + '-' + std::to_string(run.end) + '/' +
         std::to_string(run.period);
}

// Whether some numbers of mismatches, insertions and deletions give the row's score.
bool adds_up(const FoundRepeat& row, const Scoring& scoring) {
  if (row.matches > row.run.size() || row.columns < row.run.size()) return false;
  const auto unmatched = static_cast<std::int64_t>(row.run.size() - row.matches);
  const std::int64_t rest = static_cast<std::int64_t>(row.matches) * scoring.match -
                            static_cast<std::int64_t>(row.columns - row.run.size()) * scoring.gap;
  for (std::int64_t inserted = 0; inserted <= unmatched; ++inserted) {
    if (rest - inserted * scoring.gap - (unmatched - inserted) * scoring.mismatch == row.score) {
      return true;
    }
  }
  return false;
}

double density(const FoundRepeat& row) {
  return static_cast<double>(row.score) / static_cast<double>(row.run.size());
}

bool lies_in(const Run& part, const Run& whole, std::size_t percent) {
  const std::size_t start = std::max(part.start, whole.start);
  return 100 * (std::max(start, std::min(part.end, whole.end)) - start) >= percent * part.size();
}

bool are_near(std::size_t a, std::size_t b) {
  return std::max(a, b) - std::min(a, b) <= std::min(std::min(a, b) / 10, 8 + std::min(a, b) / 32);
}

}  // namespace

std::vector<FoundRepeat> repeats_of(std::string_view text, const RepeatOptions& options,
                                    unsigned threads) {
  std::vector<FoundRepeat> rows;
  const auto keep = [&](const Repeat& repeat) {
    const auto& [unit, score, matches, columns] = repeat.alignment;
    rows.push_back({repeat.run,
                    {static_cast<const char*>(unit.data()), unit.size()},
                    score,
                    matches,
                    columns});
  };
  // With no slack behind it, the sanitizers see a read past the end.
  find_repeats(std::vector<std::uint8_t>(text.begin(), text.end()), keep, options, threads);
  return rows;
}

std::string random_unit(Random& random, std::size_t period) {
  std::string unit = random_string(random, period, "ACGT");
  while (!is_primitive(unit)) unit = random_string(random, period, "ACGT");
  return unit;
}

std::string mutated(Random& random, std::string_view text, unsigned per_thousand) {
  std::string changed;
  for (const char base : text) {
    const std::uint64_t kind = random() % 1000 < per_thousand ? random() % 6 : 6;
    if (kind < 4) changed += "ACGTACG"[std::string_view("ACGT").find(base) % 4 + 1 + random() % 3];
    if (kind == 5) changed += "ACGT"[random() % 4];
    if (kind >= 5) changed += base;
  }
  return changed;
}

std::int64_t score_by_definition(std::string_view stretch, std::string_view unit,
                                 const RepeatOptions& options) {
  const auto [match, mismatch, gap, unused] = *options.scoring;
  const auto& excluded = options.filter.exclude;
  const std::size_t p = unit.size();
  // best[j]: the stretch so far, against j symbols of the unit and any whole copies before them.
  std::vector<std::int64_t> best(p);
  std::vector<std::int64_t> next(p);
  for (std::size_t j = 0; j < p; ++j) best[j] = -gap * static_cast<std::int64_t>(j);
  for (const char symbol : stretch) {
    const bool can_match =
        std::count(excluded.begin(), excluded.end(), static_cast<std::uint8_t>(symbol)) == 0;
    for (std::size_t j = 0; j < p; ++j) {
      const std::size_t after = j + 1 == p ? 0 : j + 1;
      next[after] = std::max(best[after] - gap,
                             best[j] + (can_match && symbol == unit[j] ? match : -mismatch));
    }
    for (int turn = 0; turn < 2; ++turn) {
      for (std::size_t j = 1; j < p; ++j) next[j] = std::max(next[j], next[j - 1] - gap);
      next[0] = std::max(next[0], next[p - 1] - gap);
    }
    best.swap(next);
  }
  return *std::max_element(best.begin(), best.end());
}

std::optional<std::string> broken_promise(std::string_view text, const RepeatOptions& options,
                                          const std::vector<FoundRepeat>& rows,
                                          const std::vector<Run>& runs) {
  const std::size_t n = text.size();
  const std::string turns = options.circular && n > 0 ? repeated(text, 3 * n) : std::string(text);
  const Scoring& scoring = *options.scoring;
  const RunFilter& filter = options.filter;
  const auto passes = [&](const Run& run) {
    return run.period >= filter.min_period && run.period <= filter.max_period &&
           run.size() >= filter.min_length &&
           static_cast<double>(run.size()) / static_cast<double>(run.period) >= filter.min_copies;
  };
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const FoundRepeat& row = rows[k];
    const std::string name = name_of(row.run);
    if (k > 0 && row.run < rows[k - 1].run) return name + " is out of order";
    if (row.run.start >= n || row.run.end > turns.size()) return name + " is outside the text";
    if (!passes(row.run) || (options.circular && 2 * row.run.period > n)) {
      return name + " fails a filter";
    }
    if (row.unit.size() != row.run.period || !is_primitive(row.unit)) {
      return name + " has a bad unit";
    }
    if (row.score < scoring.min_score || !adds_up(row, scoring)) return name + " has a bad score";
    const std::string_view stretch = std::string_view(turns).substr(row.run.start, row.run.size());
    if (score_by_definition(stretch, row.unit, options) < row.score) return name + " is not true";
  }
  for (const Run& run : runs) {
    const bool is_excluded = std::any_of(
        filter.exclude.begin(), filter.exclude.end(),
        [&](auto symbol) { return turns.find(static_cast<char>(symbol), run.start) < run.end; });
    if (is_excluded || !passes(run) ||
        static_cast<std::int64_t>(run.size()) * scoring.match < scoring.min_score) {
      continue;
    }
    const auto covers = [&](const FoundRepeat& row) {
      return (row.run.start <= run.start && run.end <= row.run.end) || run.end + n <= row.run.end ||
             row.run.size() >= n;
    };
    if (std::none_of(rows.begin(), rows.end(), covers)) {
      return "the run " + name_of(run) + " is lost";
    }
  }
  return std::nullopt;
}

std::optional<std::string> false_period(const std::vector<FoundRepeat>& rows) {
  for (const FoundRepeat& a : rows) {
    for (const FoundRepeat& b : rows) {
      const std::size_t p = a.run.period;
      const std::size_t multiple = std::max<std::size_t>((b.run.period + p / 2) / p, 1) * p;
      if (lies_in(a.run, b.run, 70) && density(b) >= 1.5 * density(a) &&
          !are_near(b.run.period, multiple)) {
        return name_of(a.run) + " has a false period, by " + name_of(b.run);
      }
    }
  }
  return std::nullopt;
}

std::optional<std::string> badly_chosen(const std::vector<FoundRepeat>& rows) {
  const auto is_exact = [](const FoundRepeat& row) { return row.matches == row.columns; };
  for (const FoundRepeat& a : rows) {
    std::int64_t bridged = 0;
    std::size_t done = a.run.start;
    const bool may_go = !is_exact(a) && a.run.period > 6;
    for (const FoundRepeat& b : rows) {
      const std::size_t p = a.run.period;
      if (&a == &b || !may_go || is_exact(b) || b.run.period > p) continue;
      if (lies_in(a.run, b.run, 70) && lies_in(b.run, a.run, 70) &&
          (are_near(p, b.run.period) || 10 * a.score < 11 * b.score)) {
        return name_of(a.run) + " adds nothing to " + name_of(b.run);
      }
      if (b.run.period < p && b.run.start >= done && b.run.end <= a.run.end) {
        bridged += b.score;
        done = b.run.end;
      }
    }
    if (may_go && bridged >= a.score) return name_of(a.run) + " only bridges other rows";
  }
  return false_period(rows);
}

std::string compound_repeats(Random& random, std::size_t size) {
  std::string text;
  for (std::string unit; text.size() < size;) {
    const std::uint64_t kind = unit.size() < 2 || unit.size() > 40 ? 0 : random() % 5;
    if (kind == 0) unit = random_unit(random, 1 + random() % 9);
    if (kind == 1) unit.erase(random() % unit.size(), 1);
    if (kind == 2) unit.insert(random() % unit.size(), 1, "ACGT"[random() % 4]);
    if (kind == 3) unit = repeated(unit, unit.size() * (2 + random() % 4) - random() % 2);
    if (kind == 4) text += random_string(random, random() % 30, "AATTACGT");
    text += mutated(random, repeated(unit, unit.size() + random() % 150),
                    static_cast<unsigned>(random() % 3 * 40));
  }
  return text.substr(0, size);
}

std::optional<std::string> lost_microsatellite(std::string_view text, const RepeatOptions& options,
                                               const std::vector<FoundRepeat>& rows) {
  const std::size_t n = text.size();
  const std::string turns = repeated(text, options.circular ? 2 * n : n);
  const Scoring& scoring = *options.scoring;
  std::vector<std::int64_t> best_row(n);  // over each position
  for (const FoundRepeat& row : rows) {
    for (std::size_t i = row.run.start; i < row.run.end; ++i) {
      best_row[i % n] = std::max(best_row[i % n], row.score);
    }
  }
  std::vector<std::pair<Locus, std::string>> wanted;
  std::vector<std::int64_t> best_stretch(n);
  const std::size_t longest = std::min<std::size_t>(6, options.circular ? n / 2 : n);
  for (const std::string_view letters : {"ACGT", "ACGU", "acgt", "acgu"}) {
    // Without T or U, the two spellings of a case have the same units.
    const std::string_view telling =
        letters.ends_with('U') || letters.ends_with('u') ? letters.substr(3) : letters;
    if (longest == 0 || text.find_first_of(telling) == std::string_view::npos) continue;
    for (const std::string& unit : short_units(letters, longest)) {
      // Also from later starts, so that a stretch in the wake of a better one shows.
      for (std::size_t from = 0; from < n; from += 61) {
        const std::string_view part =
            std::string_view(turns).substr(from, from == 0 ? turns.size() : 90);
        const std::vector<Locus> loci = best_by_end(part, unit, options);
        for (std::size_t end = 1; end < loci.size(); ++end) {
          Locus locus = loci[end];
          const bool is_peak = locus.score > loci[end - 1].score &&
                               (end + 1 == loci.size() || loci[end + 1].score < locus.score);
          if (!is_peak || locus.score < scoring.min_score || locus.stretch.size() > n) continue;
          const bool counts = 10 * locus.stretch.size() >= 19 * unit.size();
          locus.stretch = {from + locus.stretch.start, from + end};
          for (std::size_t i = locus.stretch.start;
               scoring.min_score <= 11 * scoring.match && i < from + end; ++i) {
            best_stretch[i % n] = std::max(best_stretch[i % n], locus.score + (counts ? 0 : 1));
          }
          if (counts) wanted.emplace_back(locus, unit);
        }
      }
    }
  }
  for (const auto& [locus, unit] : wanted) {
    std::size_t i = locus.stretch.start;
    while (i < locus.stretch.end && 10 * best_row[i % n] < 9 * locus.score &&
           best_stretch[i % n] <= locus.score) {
      ++i;
    }
    if (i == locus.stretch.end) {
      return name_of({locus.stretch.start, i, unit.size()}) + " of " + unit + " with " +
             std::to_string(locus.score) + " is lost";
    }
  }
  return std::nullopt;
}

}  // namespace lyndon::testing
