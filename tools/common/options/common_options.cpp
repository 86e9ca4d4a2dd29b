#include "tools/common/options/common_options.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <climits>

#include "lib/core/values.hpp"
#include "lyndon/machine.hpp"
#include "tools/io/errors.hpp"
#include "tools/io/escape.hpp"
#include "tools/io/text.hpp"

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

// True for the flag `yes`, false for the flag `no`, nothing for neither. Refuses both together.
std::optional<bool> either(const CommandLine& line, const std::string& yes, const std::string& no) {
  if (line.has(yes)) line.forbid({no}, "--" + yes);
  return line.has(yes) || line.has(no) ? std::optional(line.has(yes)) : std::nullopt;
}

// As for sort: a number of kibibytes, or of the unit that follows it.
std::optional<std::size_t> parse_size(const std::optional<std::string>& text) {
  if (!text) return std::nullopt;
  const std::size_t digits = std::min(text->find_first_not_of("0123456789"), text->size());
  const std::optional<std::size_t> number = io::to_integer<std::size_t>(text->substr(0, digits));
  const std::string unit = digits == text->size() ? "K" : io::in_capitals(text->substr(digits));
  if (number && unit == "%" && *number <= 100) return memory_allowed() / 100 * *number;
  const std::size_t power = std::string_view("BKMGT").find(unit);
  if (!number || unit.size() != 1 || power == std::string_view::npos) {
    refuse_value("buffer-size", *text,
                 "a whole number and one of b, K, M, G, T and %, such as 500M");
  }
  return std::min(*number, SIZE_MAX >> (10 * power)) << (10 * power);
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

using FileStatus = struct stat;

// The status of `path`, or nothing if it is not a regular file. The path "-" means the standard
// stream `descriptor`.
std::optional<FileStatus> regular_file(const std::string& path, int descriptor) {
  FileStatus status{};
  const int failed = path == "-" ? fstat(descriptor, &status) : stat(path.c_str(), &status);
  return failed == 0 && S_ISREG(status.st_mode) ? std::optional(status) : std::nullopt;
}

}  // namespace

std::uint64_t total_size(const std::vector<std::string>& inputs) {
  std::uint64_t total = 0;
  for (const std::string& path : inputs) {
    const std::optional<FileStatus> file = regular_file(path, STDIN_FILENO);
    if (!file) return 0;
    total += static_cast<std::uint64_t>(file->st_size);
  }
  return total;
}

void refuse_output_among(const CommonOptions& options, const std::vector<std::string>& inputs) {
  const std::optional<FileStatus> output =
      regular_file(options.output.value_or("-"), STDOUT_FILENO);
  for (std::size_t k = 0; output && k < inputs.size(); ++k) {
    const std::optional<FileStatus> input = regular_file(inputs[k], STDIN_FILENO);
    if (input && input->st_dev == output->st_dev && input->st_ino == output->st_ino) {
      throw io::Fault(io::place(io::display_name(inputs[k]), 0) + ": the input is also the output");
    }
  }
}

void declare_output_option(CommandLine& line) {
  line.add_option("output,o", "FILE",
                  "write FILE, whole or not at all; .gz, .bgz, .bz2, .xz and .zst are compressed");
}

void CommonOptions::declare(CommandLine& line) {
  line.group("Options of every tool");
  line.add_option("input,i", "KIND", "how input is cut into records: " + names_of(kInputs));
  declare_output_option(line);
  line.add_flag("with-filename,H", "name each record FILE:name");
  line.add_option("threads,t", "N", "default, or 0: every processor allowed");
  line.add_option(
      "buffer-size,S", "SIZE",
      "a longer record, such as 500M or 2G, goes to a file; default: half of the memory");
  line.add_option("temporary-directory,T", "DIR", "where that file goes; default: TMPDIR");
  line.add_option("order", "ORDER", "natural (default), reverse, or first symbols: TGCA");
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
      spill{parse_size(line.text("buffer-size")), line.text("temporary-directory")},
      order(input,
            [&](Reading reading) {
              return parse_order(line.text("order").value_or("natural"), reading);
            }),
      fold(either(line, "ignore-case", "keep-case")),
      progress(either(line, "progress", "no-progress")) {}

void check_algorithm(const AlgorithmInfo& algorithm, Values values) {
  if (can_give(algorithm.value, values)) return;
  throw UsageError("--algo " + std::string(algorithm.name) + " sorts no suffixes; --values " +
                   std::string(io::kValueNames[static_cast<int>(values)]) +
                   " takes auto or nsvisa");
}

void declare_factor_options(CommandLine& line) {
  line.add_option(
      "kind", "KIND",
      "cfl (Lyndon; default), icfl (inverse Lyndon), or cfl-icfl (long cfl factors cut by icfl)");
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

}  // namespace lyndon::tools
