#include "common/console.hpp"
#include "common/processor.hpp"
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
class RunParts : public Parts {
 public:
  RunParts(const io::Record& record, const RunFilter& filter, const Order& order,
           const RunFormat& format, unsigned threads)
      : record_(record), blocks_(record.text, filter, threads), order_(order), format_(format) {}

  // An empty record still has its summary.
  [[nodiscard]] std::size_t count() const override {
    return std::max<std::size_t>(blocks_.count(), 1);
  }

  Sequel process(std::size_t part, io::Output& out) const override {
    static const PerThread<std::vector<Run>> each_runs;
    auto& runs = *each_runs;
    runs.clear();
    if (!record_.text.empty()) blocks_.compute(part, runs);
    if (format_.write != nullptr) {
      if (!runs.empty()) format_.write({record_, order_, runs}, out);
      return nullptr;
    }
    return [this, part, found = runs](io::Output& later) {
      summary_.add(found);
      if (part + 1 == count()) summary_.write(record_, later);
    };
  }

 private:
  io::Record record_;
  RunBlocks blocks_;
  const Order& order_;
  const RunFormat& format_;
  mutable RunSummary summary_;  // only sequels touch it, one at a time
};

class RunProcessor : public Processor {
 public:
  RunProcessor(const CommandLine& line, const CommonOptions& common)
      : filter_(read_run_filters(line, common)),
        order_(common.order),
        format_(choose(kRunFormats, "format", line.text("format").value_or("bed"))) {}

  void header(io::Output& out) const override { out.put(format_.header); }

  void process(const io::Batch& batch, Interval records, io::Output& out) const override {
    for_each_record(batch, records, out, [&](const io::Record& record) {
      const std::unique_ptr<Parts> parts = split(record, 1);
      for (std::size_t part = 0; part < parts->count(); ++part) {
        if (const Parts::Sequel sequel = parts->process(part, out)) sequel(out);
      }
    });
  }

  [[nodiscard]] std::unique_ptr<Parts> split(const io::Record& record,
                                             unsigned threads) const override {
    if (record.origin->kind == io::Kind::array) {
      throw std::runtime_error(
          "runs need the symbols, and this is a bare array; use 'lyndon-array -f tsv | "
          "lyndon-runs', or give the text itself (if this is the text, use --input lines)");
    }
    return std::make_unique<RunParts>(record, filter_[record], order_[record], format_, threads);
  }

 private:
  ByReading<RunFilter> filter_;
  const ByReading<Order>& order_;
  const RunFormat& format_;
};

int run(int argc, char** argv) {
  CommandLine line(kHelp);
  declare_run_filters(line);
  line.add_option("format,f", "FORMAT", names_of(kRunFormats) + "; default: bed");
  CommonOptions::declare(line);
  if (!line.parse(argc, argv)) return 0;

  const CommonOptions common(line);
  const RunProcessor processor(line, common);
  Session session(common, common.files);
  run_processor(session, processor, io::ArrayGuess::strict);
  return 0;
}

}  // namespace
}  // namespace lyndon::tools

int main(int argc, char** argv) {
  return lyndon::tools::run_tool("lyndon-runs", [&] { return lyndon::tools::run(argc, argv); });
}
