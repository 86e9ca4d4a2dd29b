// lyndon-verify: reads the options, picks a check, and prints the verdict. checks.hpp has the
// overview.
#include <unistd.h>

#include "lib/core/values.hpp"
#include "tools/common/console.hpp"
#include "tools/common/options/repeat_options.hpp"
#include "tools/verify/checks.hpp"

namespace lyndon::tools {
namespace {

constexpr Help kHelp{
    .usage = "[OPTION]... [TEXT [RESULT]]",
    .summary =
        "Check a Lyndon array, a factorization or runs against TEXT. RESULT is standard\n"
        "input by default. With one input alone, check a tsv stream against the text that\n"
        "it carries, a bare array for its shape, or a text's array as computed by --algo.\n"
        "Exit status: 0 right, 1 wrong, 2 trouble.\n",
    .examples =
        "  my-program genome.fa | lyndon-verify genome.fa\n"
        "  lyndon-verify --what runs --min-length 12 genome.fa runs.bed\n"
        "  cat sample.fa | lyndon-verify --algo all\n"
        "  echo aabab | lyndon-verify --word\n"};

constexpr auto kSubjects = std::to_array<Choice<Subject>>({
    {"array", Subject::array},
    {"factors", Subject::factors},
    {"runs", Subject::runs},
});

constexpr auto kArrayFormats = std::to_array<Choice<ArrayFormat>>({
    {"row", ArrayFormat::row},
    {"column", ArrayFormat::column},
    {"tsv", ArrayFormat::tsv},
    {"u32", ArrayFormat::u32},
    {"u64", ArrayFormat::u64},
    {"bp", ArrayFormat::bp},
});

constexpr auto kFactorFormats = std::to_array<Choice<io::Kind>>({
    {"bed", io::Kind::bed},
    {"words", io::Kind::words},
    {"lengths", io::Kind::lengths},
});

void declare_options(CommandLine& line) {
  line.add_option("what", "KIND", "the kind of result: " + names_of(kSubjects));
  line.add_option("format,f", "FORMAT",
                  "of an array: " + names_of(kArrayFormats) +
                      "; of factors: " + names_of(kFactorFormats) +
                      "; u32 and u64 have to be named, and words should be");
  line.add_option("values", "WHAT", "what the array holds: " + names_of(kValues));
  line.add_option("algo,a", "LIST",
                  "compute the array by each of these, or by all: " + names_of(algorithms()));
  line.add_flag("explain", "show the text around a wrong result, and say why it is wrong");
  line.add_flag("zero-based", "positions and ranks in the result count from 0");
  line.add_flag("unordered", "a record's runs may come in any order");
  line.add_flag("word", "check that every record is a Lyndon word");
  line.add_flag("quiet,q", "print no verdict; the exit status tells");
  line.group("With --what factors, as given to lyndon-factor");
  declare_factor_options(line);
  line.group("With --what runs, as given to lyndon-runs");
  declare_repeat_options(line);
  CommonOptions::declare(line);
}

std::vector<AlgorithmInfo> named_algorithms(const std::string& list, Values values) {
  std::vector<AlgorithmInfo> choices(algorithms().begin(), algorithms().end());
  choices.push_back({"all", Algorithm::automatic});
  std::vector<AlgorithmInfo> named;
  bool has_all = false;
  for (const std::string_view name : split_at_commas(list)) {
    has_all = name == "all";
    if (has_all) break;
    named.push_back(choose(choices, "algo", own_spelling(name)));
    check_algorithm(named.back(), values);
  }
  if (!has_all) return named;
  // Its memory grows with the alphabet, so pnsv-printed could fail where all the others pass.
  const auto typed = split_at_commas(list);
  const bool has_printed = std::ranges::count(typed, name_of(Algorithm::pnsv_printed)) > 0;
  choices.pop_back();
  std::erase_if(choices, [&](const AlgorithmInfo& row) {
    return !can_give(row.value, values) || (row.value == Algorithm::pnsv_printed && !has_printed);
  });
  return choices;
}

Request read_request(const CommandLine& line, const CommonOptions& common) {
  Request request;
  request.subject = line.value("what", kSubjects);
  if (line.has("word")) line.forbid({"what", "format", "values", "algo", "zero-based"}, "--word");
  const std::string subject =
      line.has("word") ? "--word" : "--what " + line.text("what").value_or("array");
  if (request.subject != Subject::factors) line.forbid({"kind", "split", "both-strands"}, subject);
  if (request.subject != Subject::runs) forbid_repeat_options(line, subject);
  if (request.subject != Subject::runs) line.forbid({"unordered"}, subject);
  request.zero_based = line.has("zero-based");
  request.unordered = line.has("unordered");
  request.factors = read_factor_options(line, common);
  request.repeats = read_repeat_options(line, common);
  request.approximate = is_approximate(line);
  if (request.subject != Subject::array) {
    line.forbid({"values", "algo"}, subject);
    if (request.subject == Subject::factors) {
      if (line.has("format")) request.row_format = line.value("format", kFactorFormats);
      return request;
    }
    const std::string format = line.text("format").value_or("bed");
    if (format != "bed" && (format != "tsv" || !request.approximate)) {
      refuse_value("format", format,
                   request.approximate ? "bed or tsv" : "only bed with " + subject);
    }
    return request;
  }
  if (line.has("format")) request.format = line.value("format", kArrayFormats);
  if (line.has("values")) request.values = line.value("values", kValues);
  if (request.format == ArrayFormat::bp && request.values > Values::length) {
    line.forbid({"values"}, "--format bp");
  }
  if (const auto list = line.text("algo")) {
    line.forbid({"format", "zero-based"}, "--algo, which checks no RESULT");
    request.algorithms = named_algorithms(*list, request.values.value_or(Values::length));
  }
  return request;
}

// The paths to read: TEXT, then RESULT if there is a result. With --word, all the files.
std::vector<std::string> inputs_of(const CommandLine& line, const CommonOptions& common,
                                   const Request& request) {
  std::vector<std::string> inputs = common.files;
  if (line.has("word")) return inputs;
  if (inputs.size() > 2) throw UsageError("there are more files than TEXT and RESULT");
  if (inputs.size() == 1 && inputs[0] != "-" && !line.has("algo") && isatty(STDIN_FILENO) == 0) {
    inputs.emplace_back("-");
  }
  if (inputs.size() == 2 && inputs[0] == "-" && inputs[1] == "-") {
    throw UsageError("TEXT and RESULT cannot both be standard input");
  }
  if (inputs.size() == 2) line.forbid({"algo"}, "a RESULT");
  if (request.subject != Subject::array && inputs == std::vector<std::string>{"-"}) {
    throw UsageError(
        "factors and runs are checked against their text: name TEXT, and pipe or name the result");
  }
  return inputs;
}

std::string check(Session& session, const Request& request, bool words,
                  const std::vector<std::string>& inputs) {
  if (words) return check_words(session, inputs);
  const auto result = inputs.size() == 2 ? std::optional(inputs[1]) : std::nullopt;
  if (request.approximate) return check_approximate(session, request, inputs[0], result);
  if (request.subject != Subject::array) {
    return check_intervals(session, request, inputs[0], result);
  }
  try {
    return result ? check_array_result(session, request, inputs[0], *result)
                  : check_one_input(session, request, inputs[0]);
  } catch (const io::RowsOutOfStep& rows) {
    throw WrongResult{rows.what()};
  }
}

int run(int argc, char** argv) {
  CommandLine line(kHelp);
  declare_options(line);
  if (!line.parse(argc, argv)) return 0;

  CommonOptions common(line);
  if (line.has("quiet") && !common.progress) common.progress = false;
  Request request = read_request(line, common);
  const std::vector<std::string> inputs = inputs_of(line, common, request);
  if (common.input == io::Kind::array &&
      (inputs.size() == 2 || line.has("word") || request.subject != Subject::array)) {
    throw UsageError("--input describes the text, and an array has no symbols");
  }
  request.search = read_search_options(line, common, read_given_units(line, common, inputs));
  add_memory_need(line.has("word")                      ? MemoryNeed{4, 8}
                  : request.subject == Subject::runs    ? MemoryNeed{0, 8}
                  : request.subject == Subject::factors ? MemoryNeed{5, 21}
                                                        : MemoryNeed{0, 13});
  Session session(common, inputs);
  int status = 0;
  std::string verdict;
  try {
    verdict = check(session, request, line.has("word"), inputs);
    if (!verdict.empty()) verdict = "ok: " + verdict + '\n';
  } catch (const WrongResult& wrong) {
    status = kWrongResult;
    if (!wrong.hint.empty() && !line.has("quiet")) report(wrong.hint);
    verdict = "wrong: " + wrong.message + '\n' + (line.has("explain") ? wrong.explanation : "");
  }
  if (!line.has("quiet")) session.write(verdict);
  session.finish();
  return status;
}

}  // namespace
}  // namespace lyndon::tools

int main(int argc, char** argv) {
  return lyndon::tools::run_tool("lyndon-verify", [&] { return lyndon::tools::run(argc, argv); });
}
