#include "common/filter.hpp"
#include "core/per_thread.hpp"
#include "runs/formats.hpp"

namespace lyndon::tools {
namespace {

constexpr Help kHelp{
    .usage = "[OPTION]... [FILE]...",
    .summary =
        "Print every run (exact tandem repeat) of each record, at any period. Input is\n"
        "text, FASTA or FASTQ, compressed or not, or the output of lyndon-array -f tsv.\n"
        "With no FILE, or when FILE is -, read standard input.\n",
    .examples =
        "  echo mississippi | lyndon-runs -f tsv\n"
        "  lyndon-runs --min-copies 1:10,2:6,3:5,4:5,5:5,6:5 --exclude N genome.fa.gz\n"
        "  lyndon-runs --min-period 100 -f gff3 genome.fa\n"};

// The runs of one record, a block at a time.
class RecordRuns {
 public:
  RecordRuns(const io::Record& record, const RunFilter& filter, const Order& order,
             const RunFormat& format, Team& team)
      : record_(record), blocks_(record.text, filter, team), order_(order), format_(format) {}

  // An empty record still has its summary.
  [[nodiscard]] std::size_t count() const { return std::max<std::size_t>(blocks_.count(), 1); }

  void process(std::size_t part, io::Output& out) {
    static const PerThread<std::vector<Run>> each_runs;
    auto& runs = *each_runs;
    runs.clear();
    if (!record_.text.empty()) blocks_.compute(part, runs);
    if (format_.write != nullptr) {
      if (!runs.empty()) format_.write({record_, order_, runs}, out);
      return;
    }
    if (count() > 1) out.take_turn();
    summary_.add(runs);
    if (part + 1 == count()) summary_.write(record_, out);
  }

 private:
  io::Record record_;
  RunBlocks blocks_;
  const Order& order_;
  const RunFormat& format_;
  RunSummary summary_;
};

class RunProcessor : public Processor {
 public:
  RunProcessor(const CommandLine& line, const CommonOptions& common)
      : filter_(read_run_filters(line, common)),
        order_(common.order),
        format_(choose(kRunFormats, "format", line.text("format").value_or("bed"))) {}

  [[nodiscard]] io::ArrayGuess arrays() const override { return io::ArrayGuess::strict; }

  void begin(io::Output& out) override { out.put(format_.header); }

  void process(const io::Batch& batch, Interval records, io::Output& out) override {
    Team alone(1);
    for_each_record(batch, records, out, [&](const io::Record& record) {
      const auto runs = prepare(record, alone);
      for (std::size_t part = 0; part < runs->count(); ++part) runs->process(part, out);
    });
  }

  std::vector<Job> split(const io::Record& record, Team& team) override {
    return jobs_of(prepare(record, team));
  }

 private:
  std::shared_ptr<RecordRuns> prepare(const io::Record& record, Team& team) const {
    if (record.origin->kind == io::Kind::array) {
      throw std::runtime_error(
          "runs need the symbols, and this is a bare array; use 'lyndon-array -f tsv | "
          "lyndon-runs', or give the text itself (if this is the text, use --input lines)");
    }
    return std::make_shared<RecordRuns>(record, filter_[record], order_[record], format_, team);
  }

  ByReading<RunFilter> filter_;
  const ByReading<Order>& order_;
  const RunFormat& format_;
};

void declare_options(CommandLine& line) {
  declare_run_filters(line);
  line.add_option("format,f", "FORMAT", names_of(kRunFormats) + "; default: bed");
}

std::unique_ptr<Processor> make_processor(const CommandLine& line, const CommonOptions& common) {
  return std::make_unique<RunProcessor>(line, common);
}

}  // namespace
}  // namespace lyndon::tools

int main(int argc, char** argv) {
  using namespace lyndon::tools;
  return run_filter({"lyndon-runs", kHelp, declare_options, make_processor}, argc, argv);
}
