#include "runs/processor.hpp"

#include "core/per_thread.hpp"

namespace lyndon::tools {
namespace {

Text symbols_of(const io::Record& record) {
  if (record.origin->kind != io::Kind::array) return record.text;
  throw std::runtime_error(
      "runs need the symbols, and this is a bare array; use 'lyndon-array -f tsv | lyndon-runs', "
      "or give the text itself (if this is the text, use --input lines)");
}

}  // namespace

// The runs of one record, a block at a time.
class RunProcessor::RecordRuns {
 public:
  RecordRuns(const RunProcessor& owner, const io::Record& record, std::shared_ptr<RunWriter> writer,
             Team& team)
      : owner_(owner),
        record_(record),
        blocks_(symbols_of(record), owner.filter_[record], team),
        writer_(std::move(writer)) {}

  [[nodiscard]] std::size_t count() const { return std::max<std::size_t>(blocks_.count(), 1); }

  void process(std::size_t part, io::Output& out) {
    static const PerThread<std::vector<Run>> each_runs;
    auto& runs = *each_runs;
    runs.clear();
    if (!record_.text.empty()) blocks_.compute(part, runs);
    if (owner_.format_.in_order && count() > 1) out.take_turn();
    writer_->write({record_, owner_.order_[record_], runs, part + 1 == count()}, out);
  }

 private:
  const RunProcessor& owner_;
  io::Record record_;
  RunBlocks blocks_;
  std::shared_ptr<RunWriter> writer_;
};

RunProcessor::RunProcessor(const CommandLine& line, const CommonOptions& common)
    : filter_(read_run_filters(line, common)),
      order_(common.order),
      format_(choose(kRunFormats, "format", line.text("format").value_or("bed"))),
      writing_{.raw_names = line.has("raw-names")} {}

Naming RunProcessor::naming(const io::Origin& /*origin*/) const {
  return format_.naming == Naming::gff3 && writing_.raw_names ? Naming::raw_gff3 : format_.naming;
}

void RunProcessor::process(const io::Batch& batch, Interval records, io::Output& out) {
  Team alone(1);
  const std::shared_ptr<RunWriter> writer = format_.make_writer(writing_);
  for_each_record(batch, records, out, [&](const io::Record& record) {
    RecordRuns runs(*this, record, writer, alone);
    for (std::size_t part = 0; part < runs.count(); ++part) runs.process(part, out);
  });
}

std::vector<Job> RunProcessor::split(const io::Record& record, Team& team) {
  return jobs_of(std::make_shared<RecordRuns>(*this, record, format_.make_writer(writing_), team));
}

}  // namespace lyndon::tools
