#include "common/options.hpp"

#include <charconv>
#include <climits>
#include <cmath>

#include "io/escape.hpp"

namespace lyndon::tools {
namespace {

constexpr auto kInputs = std::to_array<Choice<io::Kind>>({
    {"auto", io::Kind::automatic},
    {"fasta", io::Kind::fasta},
    {"fastq", io::Kind::fastq},
    {"lines", io::Kind::lines},
    {"raw", io::Kind::raw},
    {"ints", io::Kind::ints},
    {"array", io::Kind::array},
    {"tsv", io::Kind::tsv},
});

constexpr auto kFactorizations = std::to_array<Choice<Factorization>>({
    {"cfl", Factorization::cfl},
    {"icfl", Factorization::icfl},
    {"cfl-icfl", Factorization::cfl_icfl},
});

std::optional<bool> either(const CommandLine& line, const std::string& yes, const std::string& no) {
  if (line.has(yes)) line.forbid({no}, "--" + yes);
  return line.has(yes) || line.has(no) ? std::optional(line.has(yes)) : std::nullopt;
}

Order parse_order(const std::string& text, Reading reading) {
  if (text == "natural") return {};
  if (text == "reverse") return Order::reverse();
  try {
    return Order::starting_with(parse_symbols("order", text, reading));
  } catch (const std::invalid_argument&) {
    throw UsageError("--order " + io::quoted(text) + " lists a symbol twice" +
                     (reading == Reading::folded_characters
                          ? " once its case is folded; see --keep-case"
                          : "; it takes natural, reverse, or symbols in their order"));
  }
}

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

}  // namespace

void CommonOptions::declare(CommandLine& line) {
  line.group("Options of every tool");
  line.add_option("input,i", "KIND", "how input is cut into records: " + names_of(kInputs));
  line.add_option("output,o", "FILE",
                  "write FILE, whole or not at all; .gz, .bgz, .bz2, .xz and .zst are compressed");
  line.add_flag("with-filename,H", "name each record FILE:name");
  line.add_option("threads,t", "N", "default, or 0: every processor allowed");
  line.add_option("order", "ORDER",
                  "natural (default), reverse, or the symbols that come first, such as TGCA");
  line.add_flag("keep-case", "do not fold FASTA and FASTQ to upper case");
  line.add_flag("ignore-case", "fold every input to upper case");
  line.add_flag("progress", "show progress, even if not on a terminal");
  line.add_flag("no-progress", "never show progress");
}

CommonOptions::CommonOptions(const CommandLine& line)
    : files(line.files().empty() ? std::vector<std::string>{"-"} : line.files()),
      input(line.value("input", kInputs)),
      output(line.text("output")),
      with_filename(line.has("with-filename")),
      threads(static_cast<unsigned>(std::min<std::size_t>(line.count("threads", 0), UINT_MAX))),
      order(input,
            [&](Reading reading) {
              return parse_order(line.text("order").value_or("natural"), reading);
            }),
      fold(either(line, "ignore-case", "keep-case")),
      progress(either(line, "progress", "no-progress")) {}

void declare_factor_options(CommandLine& line) {
  line.add_option("kind", "KIND",
                  "cfl (Lyndon; default), icfl (inverse Lyndon), or cfl-icfl (the first, with "
                  "long factors cut by the second)");
  line.add_option("split", "T", "for cfl-icfl, long is more than T (default 30)");
  line.add_flag("both-strands", "also cut where the reverse complement is cut");
}

ByReading<FactorOptions> read_factor_options(const CommandLine& line, const CommonOptions& common) {
  FactorOptions options{.kind = line.value("kind", kFactorizations),
                        .both_strands = line.has("both-strands")};
  options.split = line.count("split", options.split);
  return {common.input, [&](Reading reading) {
            options.order = common.order[reading];
            return options;
          }};
}

void declare_run_filters(CommandLine& line) {
  line.add_option("min-period", "P", "keep runs with a period of at least P");
  line.add_option("max-period", "P", "keep runs with a period of at most P");
  line.add_option("min-length", "L", "keep runs of at least L symbols");
  line.add_option("min-copies", "C",
                  "keep runs of at least C copies; a list such as 1:10,2:6 gives C for each "
                  "period, and drops the others");
  line.add_option("exclude", "SYMBOLS", "drop runs that contain one of these");
}

ByReading<RunFilter> read_run_filters(const CommandLine& line, const CommonOptions& common) {
  RunFilter filter{.min_period = line.count("min-period", 1),
                   .max_period = line.count("max-period", SIZE_MAX),
                   .min_length = line.count("min-length", 0)};
  if (filter.min_period > filter.max_period) {
    throw UsageError("--max-period is less than --min-period, which is at least 1");
  }
  if (const auto copies = line.text("min-copies")) read_copies(*copies, filter);
  return {common.input, [&](Reading reading) {
            if (const auto symbols = line.text("exclude")) {
              filter.exclude = parse_symbols("exclude", *symbols, reading);
            }
            return filter;
          }};
}

}  // namespace lyndon::tools
