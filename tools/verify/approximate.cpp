// The check of approximate repeats: each row has to be true, and with --align no rows may overlap.
// The check cannot tell whether a repeat is missing.
#include <algorithm>
#include <numeric>

#include "common/options/repeat_options.hpp"
#include "common/writing/symbols.hpp"
#include "io/escape.hpp"
#include "verify/checks.hpp"
#include "verify/records.hpp"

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

// Fills in the units of claims from BED, which has none, by running the library's search and
// matching its rows to the claims. This does not weaken the check: a row is proved by aligning the
// text to the unit, wherever the unit came from.
void supply_units(const io::Record& record, const RepeatOptions& options,
                  const SearchOptions& search, Team& team, std::vector<Claim>& claims) {
  if (std::none_of(claims.begin(), claims.end(),
                   [](const Claim& one) { return one.unit.empty(); })) {
    return;
  }
  const std::vector<Claim> found = search_for_claims(record, options, search, team);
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
};

// Takes from `result` the next rows that may be the record's.
NamedClaims take_claims(const io::Record& record, BedRows& result) {
  NamedClaims taken;
  for (const io::Record* row = nullptr;
       (row = result.peek()) != nullptr && names_record(row->name, record); result.take()) {
    const Run run = result.numbers();
    if (taken.claims.empty()) {
      taken.name = row->name;
    } else if (run.start < taken.claims.back().run.start) {
      break;
    }
    taken.claims.push_back({run, std::string(bytes_of(row->text)),
                            row->values.size() > 3 ? row->values[3] : 0, row->line});
  }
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
      if (causes[k] && claims[k].unit.empty())
        *causes[k] += " (the format tsv would give its unit)";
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
      if (claims[k].run.start < claims[k - 1].run.end)
        return Fault{k, "it overlaps the row before"};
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

Verdict judge(const io::Record& record, std::vector<Claim> claims, const RepeatOptions& options,
              const SearchOptions& search, Team& team) {
  const Text text = symbols_for_repeats(record, options, search);
  if (search.align.empty()) supply_units(record, options, search, team, claims);
  const std::optional<Fault> is_false = first_false(text, claims, options, search, team);
  const std::size_t true_claims = is_false ? is_false->claim : claims.size();
  const auto misplaced_among = [&](std::size_t count) {
    return first_misplaced(text, std::span(claims).first(count), options, search);
  };
  const std::optional<Fault> misplaced = misplaced_among(true_claims);
  if (!misplaced) return {true_claims, is_false};
  // The misplaced claim may fit as long as a later claim, which holds it, is left out.
  std::size_t fitting = misplaced->claim;
  for (std::size_t too_many = true_claims; too_many - fitting > 1;) {
    const std::size_t middle = std::midpoint(fitting, too_many);
    (misplaced_among(middle) ? too_many : fitting) = middle;
  }
  return {fitting, misplaced};
}

}  // namespace

std::string check_approximate(Session& session, const Request& request,
                              const std::string& text_path,
                              const std::optional<std::string>& result_path) {
  const io::ReadOptions reading = session.read_options(io::ArrayGuess::never);
  const SearchOptions& asked = request.search[Reading::characters];
  const bool is_aligned = !asked.align.empty();
  std::optional<BedRows> result;
  if (result_path) result.emplace(*result_path, reading, request);
  std::size_t count = 0;
  std::size_t rows = 0;
  // Rows that did not fit their record wait for a later record of the same name. If none takes
  // them, `complaint` says what is wrong with them.
  NamedClaims waiting;
  std::string complaint;
  Records records(text_path, reading);
  for (; const std::optional<io::Record> record = records.next(); ++count) {
    on_record(*record, [&] {
      const RepeatOptions& options = request.repeats[*record];
      const SearchOptions& search = request.search[*record];
      std::vector<Claim>& claims = waiting.claims;
      const bool have_waited = !claims.empty();
      if (have_waited && !names_record(waiting.name, *record)) return;
      if (!result) {
        claims = search_for_claims(*record, options, search, session.team());
      } else if (!have_waited) {
        waiting = take_claims(*record, *result);
      }
      const auto [fitting, fault] = judge(*record, claims, options, search, session.team());
      if (fault && (!have_waited || fitting > 0)) {
        const Claim& claim = claims[fault->claim];
        complaint = "found " + describe(record->name, claim.run) + ", but " + fault->cause;
        if (!result) throw WrongResult{complaint};
        complaint = io::place(io::display_name(*result_path), claim.line) + ": " + complaint;
      }
      claims.erase(claims.begin(), claims.begin() + static_cast<std::ptrdiff_t>(fitting));
      rows += fitting;
    });
    session.count_records(1);
  }
  if (!waiting.claims.empty()) throw WrongResult{complaint};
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
