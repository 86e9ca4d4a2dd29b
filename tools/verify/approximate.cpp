// The check of approximate repeats: each row has to be true, and with --align no rows may overlap.
// The check cannot tell whether a repeat is missing.
#include <algorithm>
#include <numeric>

#include "tools/common/options/repeat_options.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/escape.hpp"
#include "tools/verify/checks.hpp"
#include "tools/verify/explain.hpp"
#include "tools/verify/records.hpp"

namespace lyndon::tools {
namespace {

// One row to check, from the result or from the library's search.
struct Claim {
  Run run;
  std::string unit;  // empty in BED
  std::int64_t score;
  std::size_t line;
};

std::vector<Claim> search_for_claims(const io::Record& record, const RepeatOptions& options,
                                     const SearchOptions& search, Team& team) {
  const RepeatBlocks blocks(symbols_for_repeats(record, options, search), options, search, team);
  std::vector<Claim> claims;
  std::vector<Run> runs;
  std::vector<Alignment> alignments;
  for (std::size_t block = 0; block < blocks.count(); ++block) {
    blocks.compute(block, runs, alignments);
    for (std::size_t k = 0; k < runs.size(); ++k) {
      claims.push_back(
          {runs[k], std::string(bytes_of(alignments[k].unit)), alignments[k].score, 0});
    }
  }
  return claims;
}

// Fills in the units of claims from BED, which has none, from the rows that the library's search
// has `found`. This does not weaken the check: a row is proved by aligning the text to the unit,
// wherever the unit came from.
void supply_units(const std::vector<Claim>& found, const RepeatOptions& options,
                  std::span<Claim> claims) {
  for (Claim& claim : claims) {
    auto same = std::partition_point(found.begin(), found.end(),
                                     [&](const Claim& one) { return one.run < claim.run; });
    while (same != found.end() && !(claim.run < same->run) && same->run != claim.run) ++same;
    if (!claim.unit.empty() || same == found.end() || same->run != claim.run) continue;
    claim.unit = same->unit;
    claim.score = options.scoring->min_score;
  }
}

// Rows of the result that have one name, and whose starts do not fall. If records share a name,
// the rows may belong to several of those records.
struct NamedClaims {
  std::string name;
  std::vector<Claim> claims;
  std::size_t settled = 0;  // how many claims, from the first, have found their record

  [[nodiscard]] std::span<const Claim> open() const { return std::span(claims).subspan(settled); }
};

// Takes from `result` the next rows that may be the record's.
NamedClaims take_claims(const io::Record& record, ResultRows& result, bool unordered) {
  NamedClaims taken;
  for (const io::Record* row = nullptr;
       (row = result.peek()) != nullptr && names_record(row->name, record); result.take()) {
    const Run run = result.numbers();
    if (taken.claims.empty()) {
      taken.name = row->name;
    } else if (!unordered && run.start < taken.claims.back().run.start) {
      break;
    }
    taken.claims.push_back({run, std::string(bytes_of(row->text)),
                            row->values.size() > 3 ? row->values[3] : 0, row->line});
  }
  if (unordered) std::ranges::stable_sort(taken.claims, std::less(), &Claim::run);
  return taken;
}

struct Fault {
  std::size_t claim;  // its index
  std::string cause;
};

// The first claim that is false when taken alone.
std::optional<Fault> first_false(Text text, std::span<const Claim> claims,
                                 const RepeatOptions& options, const SearchOptions& search,
                                 Team& team) {
  std::vector<std::optional<std::string>> causes(claims.size());
  team.for_each(claims.size(), [&](std::size_t k) {
    const Repeat repeat{claims[k].run, {claims[k].unit, claims[k].score}};
    if (search.align.empty()) {
      causes[k] = check_repeat(text, repeat, options);
      if (causes[k] && claims[k].unit.empty()) {
        *causes[k] += " (the format tsv would give its unit)";
      }
    } else {
      causes[k] = check_aligned_repeat(text, repeat, options, search);
    }
  });
  for (std::size_t k = 0; k < causes.size(); ++k) {
    if (const std::optional<std::string>& cause = causes[k]) return Fault{k, *cause};
  }
  return std::nullopt;
}

// The first claim that the other claims rule out: by overlap with --align, or by --outermost.
std::optional<Fault> first_misplaced(Text text, std::span<const Claim> claims,
                                     const RepeatOptions& options, const SearchOptions& search) {
  // Rows that do not overlap are all outermost, so --align needs no check of --outermost.
  if (!search.align.empty()) {
    for (std::size_t k = 1; k < claims.size(); ++k) {
      if (claims[k].run.start < claims[k - 1].run.end) {
        return Fault{k, "it overlaps the row before"};
      }
      if (claims[k].run.end > text.size() + claims[0].run.start) {
        return Fault{k, "it overlaps the first row, across the origin"};
      }
    }
  } else if (options.outermost) {
    std::vector<Run> runs(claims.size());
    std::ranges::transform(claims, runs.begin(), &Claim::run);
    const std::vector<Run> outer = outermost_runs(runs, options.circular ? text.size() : 0);
    const auto k = static_cast<std::size_t>(std::ranges::mismatch(runs, outer).in1 - runs.begin());
    if (k < runs.size()) return Fault{k, "it lies inside another"};
  }
  return std::nullopt;
}

struct Verdict {
  std::size_t fitting;         // how many claims, from the first, can be the record's together
  std::optional<Fault> fault;  // why not all of them can
};

// The verdict on claims that are each true, if some of them rule each other out.
std::optional<Verdict> judge_places(Text text, std::span<const Claim> claims,
                                    const RepeatOptions& options, const SearchOptions& search) {
  const std::optional<Fault> misplaced = first_misplaced(text, claims, options, search);
  if (!misplaced) return std::nullopt;
  // The misplaced claim may fit as long as a later claim, which holds it, is left out.
  std::size_t fitting = misplaced->claim;
  for (std::size_t too_many = claims.size(); too_many - fitting > 1;) {
    const std::size_t middle = std::midpoint(fitting, too_many);
    (first_misplaced(text, claims.first(middle), options, search) ? too_many : fitting) = middle;
  }
  return Verdict{fitting, misplaced};
}

// Checks the claims in rounds that double in size, so that the time depends on the record's own
// claims, and not on how many claims of later records follow.
Verdict judge(const io::Record& record, std::span<const Claim> claims, const RepeatOptions& options,
              const SearchOptions& search, Team& team) {
  // The first round is small, since its checks are wasted on each other record of the same name.
  constexpr std::size_t kFirstRound = 16;
  const Text text = symbols_for_repeats(record, options, search);
  const auto lacks_unit = [&](const Claim& one) {
    return one.unit.empty() && search.align.empty();
  };
  std::optional<std::vector<Claim>> found;
  std::vector<Claim> checked;
  while (checked.size() < claims.size()) {
    const std::size_t start = checked.size();
    const auto next = claims.subspan(start, std::min(claims.size() - start, start + kFirstRound));
    checked.insert(checked.end(), next.begin(), next.end());
    const std::span<Claim> round = std::span(checked).subspan(start);
    if (std::ranges::any_of(round, lacks_unit)) {
      if (!found) found = search_for_claims(record, options, search, team);
      supply_units(*found, options, round);
    }
    std::optional<Fault> is_false = first_false(text, round, options, search, team);
    if (is_false) checked.resize(is_false->claim += start);
    if (const auto verdict = judge_places(text, checked, options, search)) return *verdict;
    if (is_false) return {checked.size(), is_false};
  }
  return {claims.size(), std::nullopt};
}

}  // namespace

std::string check_approximate(Session& session, const Request& request,
                              const std::string& text_path,
                              const std::optional<std::string>& result_path) {
  const io::ReadOptions reading = text_options(session);
  const SearchOptions& asked = request.search[Reading::characters];
  const bool is_aligned = !asked.align.empty();
  std::optional<ResultRows> result;
  if (result_path) result.emplace(*result_path, reading, request);
  std::size_t count = 0;
  std::size_t rows = 0;
  // Rows that did not fit their record wait for a later record of the same name. If none takes
  // them, `complaint` says what is wrong with them.
  NamedClaims waiting;
  std::string complaint;
  std::string explanation;
  bool is_refused_again = false;
  Records records(text_path, reading);
  for (; const std::optional<io::Record> record = records.next(); ++count) {
    on_record(*record, [&] {
      const RepeatOptions& options = request.repeats[*record];
      const SearchOptions& search = request.search[*record];
      const bool have_waited = !waiting.open().empty();
      if (have_waited && !names_record(waiting.name, *record)) return;
      if (!have_waited) {
        waiting =
            result ? take_claims(*record, *result, request.unordered)
                   : NamedClaims{"", search_for_claims(*record, options, search, session.team())};
      }
      const auto [fitting, fault] = judge(*record, waiting.open(), options, search, session.team());
      is_refused_again = have_waited && fitting == 0;
      if (fault && !is_refused_again) {
        const Claim& claim = waiting.open()[fault->claim];
        complaint = "found " + describe(record->name, claim.run) + ", but " + fault->cause;
        explanation = explain_repeat(*record, claim.run, fault->cause);
        if (!result) throw WrongResult{complaint, explanation};
        complaint = io::place(io::display_name(*result_path), claim.line) + ": " + complaint;
      }
      waiting.settled += fitting;
      rows += fitting;
    });
    session.count_records(1);
  }
  if (!waiting.open().empty()) {
    throw WrongResult{
        complaint + (is_refused_again ? "; nor does it fit a later record of that name" : ""),
        explanation};
  }
  if (result && result->peek() != nullptr) {
    throw WrongResult{result->found() +
                      ", which is of no record, or not in the order of the records and the starts"};
  }
  return counted(count, "record") + ", " + counted(rows, "repeat") +
         (result ? "" : ", computed from the text") +
         (is_aligned ? ": each is true, and none overlap; completeness is not checked"
                     : ": each is true; completeness cannot be checked") +
         (asked.max_chance != SearchOptions().max_chance ? "; --max-chance is not checked" : "");
}

}  // namespace lyndon::tools
