#include "tools/common/options/repeat_options.hpp"

#include <charconv>
#include <cmath>

#include "tools/io/escape.hpp"
#include "tools/io/text.hpp"

namespace lyndon::tools {
namespace {

double parse_copies(std::string_view text) {
  double copies = 0;
  const char* const end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, copies, std::chars_format::fixed);
  if (result.ec != std::errc() || result.ptr != end || !std::isfinite(copies) ||
      std::signbit(copies)) {
    refuse_value("min-copies", text, "a number such as 3 or 2.5, or a list such as 1:10,2:6");
  }
  return copies;
}

void read_copies(std::string_view text, RunFilter& filter) {
  if (text.find(':') == std::string_view::npos) {
    filter.min_copies = parse_copies(text);
    return;
  }
  filter.min_copies = 0;
  for (const std::string_view pair : split_at_commas(text)) {
    const std::size_t colon = pair.find(':');
    if (colon == std::string_view::npos) {
      refuse_value("min-copies", pair, "PERIOD:COPIES in a list");
    }
    const std::size_t period = to_count("min-copies", pair.substr(0, colon));
    if (period == 0) refuse_value("min-copies", pair, "periods from 1");
    if (!filter.min_copies_by_period.emplace(period, parse_copies(pair.substr(colon + 1))).second) {
      throw UsageError("--min-copies lists period " + std::to_string(period) + " twice");
    }
  }
}

Scoring read_scoring(const CommandLine& line, Scoring scoring) {
  if (const auto text = line.text("scores")) {
    const std::vector<std::string_view> parts = split_at_commas(*text);
    const auto score = [&](std::size_t k) {
      const int value = parts.size() == 3 ? io::to_integer<int>(parts[k]).value_or(0) : 0;
      if (value >= 1 && value <= Scoring::kMost) return value;
      refuse_value("scores", *text, "three whole numbers from 1 to 100, such as 2,7,7");
    };
    scoring = {score(0), score(1), score(2), scoring.min_score};
  }
  if (const auto text = line.text("min-score")) {
    scoring.min_score = io::to_integer<std::int64_t>(*text).value_or(0);
    if (scoring.min_score < 1) refuse_value("min-score", *text, "a whole number from 1");
  }
  return scoring;
}

double parse_chance(std::string_view text) {
  double chance = 0;
  const char* const end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, chance);
  if (result.ec != std::errc() || result.ptr != end || !std::isfinite(chance) || chance <= 0) {
    refuse_value("max-chance", text, "a number above 0, such as 1, 0.05 or 1e-3");
  }
  return chance;
}

void warn_of_powers(const std::vector<std::string>& motifs) {
  for (const std::string& motif : motifs) {
    const std::size_t root = (motif + motif).find(motif, 1);
    // A motif such as 11 may be one integer rather than two symbols.
    if (root >= motif.size() || io::to_integer<std::int64_t>(motif)) continue;
    return report("warning: no unit is " + io::quoted(motif) + ", which repeats " +
                  io::quoted(motif.substr(0, root)) + "; give that to --motif");
  }
}

}  // namespace

void declare_repeat_options(CommandLine& line) {
  line.add_flag(
      "approximate",
      "allow mismatches and gaps; --min-copies is then 1.9 and --max-period 2000 unless given");
  line.add_flag(
      "sensitive",
      "--approximate for more diverged repeats and longer periods: --scores 2,3,5 --max-chance "
      "0.15 --max-period 50000");
  line.add_option("align", "UNIT,...", "find the repeats of these, however far diverged");
  line.add_option("align-file", "FASTA", "the same, with the records of this file as units");
  line.add_option("scores", "M,X,G", "match, mismatch and gap (default 2,7,7)");
  line.add_option("min-score", "S", "the least score of a repeat (default 50)");
  line.add_option("max-chance", "N", "keep repeats that chance gives at most N times a Mb");
  line.add_option("min-period", "P", "keep repeats with a period of at least P");
  line.add_option("max-period", "P", "keep repeats with a period of at most P");
  line.add_option("min-length", "L", "keep repeats of at least L symbols");
  line.add_option(
      "min-copies", "C",
      "keep repeats of at least C copies; a list such as 1:10,2:6 keeps only those periods");
  line.add_option("exclude", "SYMBOLS", "these match nothing, not even themselves");
  line.add_option("motif", "UNIT,...", "keep repeats of these, on either strand");
  line.add_flag("outermost", "drop repeats that lie inside another");
  line.add_flag("circular", "take each record as a circle");
}

void forbid_repeat_options(const CommandLine& line, const std::string& what) {
  line.forbid({"approximate", "sensitive", "align", "align-file", "scores", "min-score",
               "max-chance", "min-period", "max-period", "min-length", "min-copies", "exclude",
               "motif", "outermost", "circular"},
              what);
}

bool is_approximate(const CommandLine& line) {
  return line.has("approximate") || line.has("sensitive") || has_given_units(line);
}

ByReading<RepeatOptions> read_repeat_options(const CommandLine& line, const CommonOptions& common,
                                             const std::optional<Scoring>& scoring) {
  RepeatOptions options;
  if (is_approximate(line)) {
    options = line.has("sensitive") ? RepeatOptions::sensitive() : RepeatOptions::approximate();
    options.scoring = read_scoring(line, scoring.value_or(options.scoring.value_or(Scoring())));
    if (has_given_units(line)) options.filter.max_period = RunFilter().max_period;
  } else {
    line.forbid({"scores", "min-score", "max-chance"}, "exact runs; add --approximate");
  }
  RunFilter& filter = options.filter;
  filter.min_period = line.count("min-period", filter.min_period);
  filter.max_period = line.count("max-period", filter.max_period);
  filter.min_length = line.count("min-length", filter.min_length);
  if (filter.min_period > filter.max_period) {
    throw UsageError(
        line.has("max-period")
            ? "--max-period is less than --min-period, which is at least 1"
            : "--max-period is " + std::to_string(filter.max_period) +
                  (line.has("sensitive") ? " with --sensitive" : " with --approximate") +
                  ", which is less than --min-period");
  }
  if (const auto copies = line.text("min-copies")) read_copies(*copies, filter);
  options.outermost = line.has("outermost");
  options.circular = line.has("circular");
  const std::vector<std::string> motifs = typed_motifs(line);
  if (!has_given_units(line)) warn_of_powers(motifs);  // a given unit may be a power
  return {common.input, [&](Reading reading) {
            if (const auto symbols = line.text("exclude")) {
              filter.exclude = parse_symbols("exclude", *symbols, reading);
            }
            options.motifs.clear();
            for (const std::string& motif : motifs) {
              options.motifs.push_back(parse_symbols("motif", motif, reading));
            }
            return options;
          }};
}

ByReading<SearchOptions> read_search_options(const CommandLine& line, const CommonOptions& common,
                                             const std::vector<GivenUnit>& units,
                                             bool keep_traces) {
  SearchOptions search = line.has("sensitive") ? SearchOptions::sensitive() : SearchOptions();
  search.keep_traces = keep_traces;
  if (const auto chance = line.text("max-chance")) search.max_chance = parse_chance(*chance);
  return {common.input, [&](Reading reading) {
            const bool folds = reading == Reading::folded_characters;
            search.align.clear();
            for (const GivenUnit& unit : units) {
              search.align.push_back(folds ? io::in_capitals(unit.symbols) : unit.symbols);
            }
            return search;
          }};
}

std::vector<std::string> typed_motifs(const CommandLine& line) {
  const std::optional<std::string> list = line.text("motif");
  const auto parts = list ? split_at_commas(*list) : std::vector<std::string_view>();
  return {parts.begin(), parts.end()};
}

Text symbols_for_repeats(const io::Record& record, const RepeatOptions& options,
                         const SearchOptions& search) {
  if (record.origin->kind == io::Kind::array) {
    throw std::runtime_error(
        "runs need the symbols, and this is a bare array; use 'lyndon-array -f tsv | lyndon-runs', "
        "or give the text itself (if these numbers are the text, use --input ints; if their digits "
        "are, --input lines)");
  }
  if (options.scoring && record.text.width() != 1) {
    const std::string option = search.align.empty() ? "--approximate" : "--align";
    throw std::runtime_error(option + " works on bytes, " +
                             (record.encoding == io::Encoding::integers
                                  ? "not on integers"
                                  : "and this has characters beyond ASCII; use --input raw"));
  }
  return record.text;
}

}  // namespace lyndon::tools
