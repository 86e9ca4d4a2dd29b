// lyndon-trf: lyndon-runs --approximate behind the command line and files of Tandem Repeats Finder.
#include "tools/common/console.hpp"
#include "tools/common/pipeline/pipeline.hpp"
#include "tools/runs/processor.hpp"
#include "tools/trf/arguments.hpp"
#include "tools/trf/writer.hpp"

namespace lyndon::tools {
namespace {

// A job's part of the mask is written when the job is gathered.
constexpr RunFormat kTrfFormat{.name = "trf",
                               .make_writer = nullptr,
                               .in_order = true,
                               .gathers = true,
                               .needs_spelling = true,
                               .needs_traces = true};

class TrfProcessor : public RunProcessor {
 public:
  TrfProcessor(const TrfArguments& arguments, const CommandLine& line, const CommonOptions& common)
      : RunProcessor(line, common, kTrfFormat, arguments.scoring()), arguments_(arguments) {
    if (arguments.writes_mask) mask_.emplace(arguments.output_name(".mask"));
  }

  void adjust(io::ReadOptions& reading) const override {
    RunProcessor::adjust(reading);
    reading.letters_only = true;
    reading.has_input_option = false;
    reading.text_example.clear();
  }

  void process(const io::Batch& batch, Interval records, io::Output& out) override {
    if (!io::is_sequence_input(batch.origin.kind)) refuse_input();
    RunProcessor::process(batch, records, out);
  }

  std::vector<Job> split(const io::Record& record, Team& team) override {
    if (!io::is_sequence_input(record.origin->kind)) refuse_input();
    return RunProcessor::split(record, team);
  }

  void end_of_nothing() override { refuse_input(); }

  void commit_mask() {
    if (mask_) mask_->commit();
  }

 private:
  [[nodiscard]] std::unique_ptr<RunWriter> make_writer() override {
    return make_trf_writer(arguments_, mask_ ? &*mask_ : nullptr);
  }

  [[noreturn]] void refuse_input() const {
    throw io::Fault(io::place(io::display_name(arguments_.file), 0) +
                    ": no record of FASTA or FASTQ, which would start with '>' or '@'");
  }

  const TrfArguments& arguments_;
  std::optional<io::Sink> mask_;
};

int run_trf(int argc, char** argv) {
  const std::optional<TrfArguments> arguments = TrfArguments::parse(argc, argv);
  if (!arguments) return 0;
  if (arguments->expects_pages) report("warning: no web pages are written; add -h to say so");
  const CommandLine line = arguments->for_runs();
  const CommonOptions common(line);
  TrfProcessor processor(*arguments, line, common);
  run_pipeline(common, processor);
  processor.commit_mask();
  return 0;
}

}  // namespace
}  // namespace lyndon::tools

int main(int argc, char** argv) {
  using namespace lyndon::tools;
  return run_tool("lyndon-trf", [&] { return run_trf(argc, argv); });
}
