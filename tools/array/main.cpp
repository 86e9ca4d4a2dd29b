// lyndon-array: its help and its options. The work is in processor.cpp.
#include "lib/core/values.hpp"
#include "tools/array/processor.hpp"
#include "tools/common/pipeline/pipeline.hpp"

namespace lyndon::tools {
namespace {

constexpr Help kHelp{
    .usage = "[OPTION]... [FILE]...",
    .summary =
        "Print the Lyndon array of each record: for every position, the length of the\n"
        "longest Lyndon word that starts there. Input is text, FASTA or FASTQ, compressed\n"
        "or not. With no FILE, or when FILE is -, read standard input.\n",
    .examples =
        "  echo abaababaab | lyndon-array -f diagram\n"
        "  lyndon-array genome.fa.gz -f u32 -o genome.u32\n"
        "  cat genome.fa | lyndon-array --algo pnsv\n"};

void declare_options(CommandLine& line) {
  line.add_option("algo,a", "NAME", names_of(algorithms()) + "; the default, auto, is the fastest");
  line.add_option("values", "WHAT",
                  "length (default), end (of the word), nss or pss (where the next or previous "
                  "smaller suffix starts), inverse (the length of the longest inverse Lyndon "
                  "word), sa or isa (the suffix array or its inverse)");
  line.add_option("format,f", "FORMAT",
                  names_of(kFormats) + "; default: row for lines and ints, else column");
}

std::unique_ptr<Processor> make_processor(const CommandLine& line, const CommonOptions& common) {
  const Values values = line.value("values", kValues);
  const Format* format = line.choice("format", kFormats);
  if (format != nullptr && !format->takes_values && values != Values::length) {
    throw UsageError("--format " + std::string(format->name) +
                     " holds only lengths, not --values " + *line.text("values"));
  }
  const AlgorithmInfo& algorithm =
      choose(algorithms(), "algo", own_spelling(line.text("algo").value_or("auto")));
  check_algorithm(algorithm, values);
  const bool watches = format != nullptr && format->watch != nullptr;
  if (watches && algorithm.value == Algorithm::automatic) {
    throw UsageError("--format " + std::string(format->name) +
                     " shows an algorithm of the paper; give --algo " +
                     names_of(algorithms().subspan(1)));
  }
  if (common.input == io::Kind::array) {
    throw UsageError(
        "an array has no symbols to work on; to take its values as symbols, use --input ints");
  }
  const MemoryNeed need = need_of(algorithm.value, values);
  // A watched algorithm has symbols and positions of 64 bits.
  add_memory_need(watches ? MemoryNeed{8 + 2 * need.least, 16 + 2 * need.most} : need);
  return std::make_unique<ArrayProcessor>(common, algorithm.value, values, format);
}

}  // namespace
}  // namespace lyndon::tools

int main(int argc, char** argv) {
  using namespace lyndon::tools;
  return run_filter({"lyndon-array", kHelp, declare_options, make_processor}, argc, argv);
}
