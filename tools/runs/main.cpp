// lyndon-runs: its help and its options. The work is in processor.cpp.
#include "tools/common/options/repeat_options.hpp"
#include "tools/common/pipeline/pipeline.hpp"
#include "tools/runs/processor.hpp"

namespace lyndon::tools {
namespace {

constexpr Help kHelp{
    .usage = "[OPTION]... [FILE]...",
    .summary =
        "Print the tandem repeats of each record: every exact one (a run), or approximate\n"
        "ones. Input is text, FASTA or FASTQ, compressed or not, or the output of\n"
        "lyndon-array -f tsv. With no FILE, or when FILE is -, read standard input.\n",
    .examples =
        "  echo mississippi | lyndon-runs -f tsv\n"
        "  lyndon-runs --approximate --exclude N genome.fa.gz\n"
        "  lyndon-runs --align TTAGGG -f bed6 genome.fa.gz\n"
        "  lyndon-runs --min-copies 1:10,2:6,3:5,4:5,5:5,6:5 --exclude N genome.fa.gz\n"};

void declare_options(CommandLine& line) {
  declare_repeat_options(line);
  line.add_option("format,f", "FORMAT", names_of(kRunFormats) + "; default: bed");
  line.add_flag("raw-names", "in gff3, write names as the FASTA has them");
  line.add_flag("unmask", "with soft or hard, first put the record in upper case");
}

std::unique_ptr<Processor> make_processor(const CommandLine& line, const CommonOptions& common) {
  const RunFormat& format = choose(kRunFormats, "format", line.text("format").value_or("bed"));
  return std::make_unique<RunProcessor>(line, common, format);
}

}  // namespace
}  // namespace lyndon::tools

int main(int argc, char** argv) {
  using namespace lyndon::tools;
  return run_filter({"lyndon-runs", kHelp, declare_options, make_processor}, argc, argv);
}
