// From records to runs in a format.
#pragma once

#include <atomic>

#include "tools/common/pipeline/processor.hpp"
#include "tools/runs/formats.hpp"
#include "tools/runs/motif_warning.hpp"

namespace lyndon::tools {

class RunProcessor : public Processor {
 public:
  RunProcessor(const CommandLine& line, const CommonOptions& common, const RunFormat& format,
               const std::optional<Scoring>& scoring = {});

  void adjust(io::ReadOptions& reading) const override;
  [[nodiscard]] Naming naming(const io::Origin& origin) const override;
  void attach(Session& /*session*/) override { whole_ = make_writer(); }
  void begin(io::Output& out) override { whole_->begin(out); }
  void end(io::Output& out, Team& /*team*/) override;
  void process(const io::Batch& batch, Interval records, io::Output& out) override;
  std::vector<Job> split(const io::Record& record, Team& team) override;

 protected:
  [[nodiscard]] virtual std::unique_ptr<RunWriter> make_writer() {
    return format_.make_writer(writing_);
  }

 private:
  class RecordRuns;

  [[nodiscard]] std::vector<bool> records_with_hits(const io::Batch& batch, Interval records) const;
  bool process_joined(const io::Batch& batch, Interval records, RunWriter& writer, io::Output& out);

  // Gives what `writer` has gathered to whole_, if the format has a result for the whole input.
  void hand_over(RunWriter& writer, io::Output& out);

  // Warns of rows that are right, but that the user is unlikely to want as they are. Also counts
  // the rows for motif_warning_.
  void check_rows(const RunRows& rows, io::Output& out);

  // Warns if the rows depend on whether the record counts as nucleotides, and the record or a unit
  // of --align narrowly fails to count.
  void check_nucleotides(const io::Record& record, io::Output& out);

  // Notes the case of the letters in `part`, for the warning that a soft mask does not show.
  void note_case(const io::Record& record, Interval part);

  ByReading<RepeatOptions> options_;
  const ByReading<Order>& order_;
  const RunFormat& format_;
  RunWriterOptions writing_;
  ByReading<SearchOptions> search_;
  std::unique_ptr<RunWriter> whole_;  // the writer that stands for the whole input
  MotifWarning motif_warning_;
  std::atomic<bool> seen_lower_case_ = false;
  std::atomic<bool> seen_upper_case_ = false;
  std::atomic<bool> warned_of_origin_ = false;
  std::atomic<bool> warned_of_gap_ = false;
  std::atomic<bool> warned_of_nucleotides_ = false;
};

}  // namespace lyndon::tools
