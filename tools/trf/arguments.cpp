// TRF reads its options as getopt does, but in either case and with `-ngs` as one word. Boost's
// parser has no such style.
#include "tools/trf/arguments.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "tools/io/escape.hpp"
#include "tools/io/text.hpp"

namespace lyndon::tools {
namespace {

constexpr std::string_view kHelp =
    R"(Usage: lyndon-trf FILE MATCH MISMATCH DELTA PM PI MINSCORE MAXPERIOD [OPTION]...
Find tandem repeats for a pipeline that calls Tandem Repeats Finder. FILE is
FASTA or FASTQ, compressed or not; - is standard input. Web pages are never
written. PM and PI have no effect. A MISMATCH or DELTA above 100
forbids that edit.

Options:
  -d             write the repeats here, to FILE.2.7.7.80.10.50.500.dat
  -h             expect no web pages; implies -d
  -m             write FILE.2.7.7.80.10.50.500.mask, with the repeats as N
  -ngs           in place of the .dat file, print the repeats with their flanks
  -f, -r, -l N   accepted, and without effect
  -t N           threads; default 1, and 0 is every processor allowed
  -u, --help     show this help
  -v, --version  show the version

The manual: man lyndon-trf

Examples:
  lyndon-trf genome.fa 2 7 7 80 10 50 500 -d -m -h
  zcat reads.fq.gz | lyndon-trf - 2 7 7 80 10 50 500 -h -ngs
)";

// RepeatModeler looks for these words in the answer to -v.
constexpr std::string_view kStandsIn = "A stand-in for Tandem Repeats Finder, Version 4.09\n";

struct Parameter {
  const char* name;
  std::size_t TrfArguments::*value;
  std::size_t least;
  std::size_t most;
};

constexpr std::size_t kLargest = INT32_MAX;
constexpr auto kParameters = std::to_array<Parameter>({
    {"MATCH", &TrfArguments::match, 1, Scoring::kMost},
    {"MISMATCH", &TrfArguments::mismatch, 1, kLargest},
    {"DELTA", &TrfArguments::gap, 1, kLargest},
    {"PM", &TrfArguments::pm, 0, 100},
    {"PI", &TrfArguments::pi, 0, 100},
    {"MINSCORE", &TrfArguments::min_score, 0, kLargest},
    {"MAXPERIOD", &TrfArguments::max_period, 1, kLargest},
});

std::size_t number_in(std::string_view text, const std::string& name, std::size_t least,
                      std::size_t most) {
  // Scripts write 50.0 for 50, and TRF reads only the whole part.
  std::string_view whole = text.substr(text.starts_with('+') ? 1 : 0);
  const std::size_t point = whole.find('.');
  if (point < whole.size() && std::ranges::all_of(whole.substr(point + 1), io::is_digit)) {
    whole = whole.substr(0, point);
  }
  const auto number = io::to_integer<std::size_t>(whole);
  if (number && *number >= least && *number <= most) return *number;
  throw UsageError(name + " takes a whole number from " + std::to_string(least) + " to " +
                   std::to_string(most) + ", not " + io::quoted(text));
}

struct LongOption {
  std::string_view name;
  char letter;
};

constexpr auto kLongOptions = std::to_array<LongOption>({{"DAT", 'D'},
                                                         {"MASK", 'M'},
                                                         {"FLANK", 'F'},
                                                         {"HTML-OFF", 'H'},
                                                         {"REDUND-OFF", 'R'},
                                                         {"MAXLENGTH", 'L'}});

// Reads the option that `words` start with, such as -d, -dhm, -l=3 or -l 3. Returns how many words
// it took.
std::size_t read_option(std::span<const std::string_view> words, TrfArguments& arguments) {
  std::string word = io::in_capitals(words[0]);
  const std::string name = word.substr(0, word.find('=')).substr(word.starts_with("--") ? 2 : 1);
  const auto* const named = std::ranges::find(kLongOptions, name, &LongOption::name);
  if (named != kLongOptions.end()) word.replace(1, word.find('=') - 1, 1, named->letter);
  if (name == "NGS" && word.ends_with(name)) {
    arguments.writes_ngs = true;
    return 1;
  }
  for (std::size_t k = 1; k < word.size(); ++k) {
    const char letter = word[k];
    if (letter == 'L' || letter == 'T') {
      std::string_view value = words[0].substr(words[0].size() - (word.size() - k - 1));
      const bool is_apart = value.empty() && words.size() > 1;
      value = is_apart ? words[1] : value.substr(value.starts_with('=') ? 1 : 0);
      const std::size_t number = number_in(value, letter == 'L' ? "-l" : "-t", 0, kLargest);
      if (letter == 'T') arguments.threads = number;
      return is_apart ? 2 : 1;
    }
    if (std::string_view("DHMFR").find(letter) == std::string_view::npos) {
      throw UsageError("unknown option " + io::quoted(words[0]) +
                       "; the options are -d -h -m -ngs -f -r -l -t");
    }
    if (letter == 'D' || letter == 'H') arguments.writes_dat = true;
    if (letter == 'H') arguments.expects_pages = false;
    if (letter == 'M') arguments.writes_mask = true;
  }
  return 1;
}

}  // namespace

std::optional<TrfArguments> TrfArguments::parse(int argc, const char* const* argv) {
  const std::vector<std::string_view> words(argv + std::min(argc, 1), argv + argc);
  for (const std::string_view word : words) {
    const bool wants_help = word == "--help" || word == "-u" || word == "-U";
    if (!wants_help && word != "--version" && word != "-v" && word != "-V") continue;
    wants_help ? print(std::string(kHelp)) : print_version(word == "--version" ? "" : kStandsIn);
    return std::nullopt;
  }
  if (words.size() <= kParameters.size() || (words[0].size() > 1 && words[0][0] == '-')) {
    throw UsageError(
        "the command starts with a file and seven numbers, such as: genome.fa 2 7 7 80 10 50 500");
  }
  TrfArguments arguments{.file = std::string(words[0])};
  std::size_t next = 1;
  for (const auto& [name, value, least, most] : kParameters) {
    arguments.*value = number_in(words[next++], name, least, most);
  }
  while (next < words.size()) {
    if (words[next].size() < 2 || words[next][0] != '-') {
      throw UsageError("only options may follow the seven numbers, not " + io::quoted(words[next]));
    }
    next += read_option(std::span(words).subspan(next), arguments);
  }
  if (!arguments.writes_dat && !arguments.writes_ngs && !arguments.writes_mask) {
    throw UsageError(
        "the only result would be web pages, which are never written; add -d, -h, -m or -ngs");
  }
  if (arguments.writes_ngs) arguments.writes_dat = arguments.expects_pages = false;
  return arguments;
}

CommandLine TrfArguments::for_runs() const {
  using std::to_string;
  CommandLine line({});
  line.add_file(file);
  line.set("approximate");
  line.set("max-period", to_string(max_period));
  line.set("exclude", "BDEFHIJKLMNOPQRSUVWXYZ");  // in TRF only A, C, G and T match
  line.set("threads", to_string(threads));
  if (writes_dat) line.set("output", output_name(".dat"));
  return line;
}

Scoring TrfArguments::scoring() const {
  const auto cost = [](std::size_t penalty) {
    return penalty > Scoring::kMost ? Scoring::kForbidden : static_cast<int>(penalty);
  };
  return {static_cast<int>(match), cost(mismatch), cost(gap),
          std::max<std::int64_t>(static_cast<std::int64_t>(min_score), 1)};
}

std::string TrfArguments::parameters(char separator) const {
  std::string text;
  for (const Parameter& parameter : kParameters) {
    if (!text.empty()) text += separator;
    text += std::to_string(this->*parameter.value);
  }
  return text;
}

std::string TrfArguments::output_name(std::string_view suffix) const {
  return (file.substr(file.rfind('/') + 1) + '.' + parameters('.')).append(suffix);
}

}  // namespace lyndon::tools
