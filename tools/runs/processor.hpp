// From records to runs in a format.
#pragma once

#include "common/processor.hpp"
#include "runs/formats.hpp"

namespace lyndon::tools {

class RunProcessor : public Processor {
 public:
  RunProcessor(const CommandLine& line, const CommonOptions& common);

  [[nodiscard]] io::ArrayGuess arrays() const override { return io::ArrayGuess::strict; }
  [[nodiscard]] Naming naming(const io::Origin& origin) const override;
  void begin(io::Output& out) override { out.put(format_.header); }
  void process(const io::Batch& batch, Interval records, io::Output& out) override;
  std::vector<Job> split(const io::Record& record, Team& team) override;

 private:
  class RecordRuns;

  ByReading<RunFilter> filter_;
  const ByReading<Order>& order_;
  const RunFormat& format_;
  RunWriterOptions writing_;
};

}  // namespace lyndon::tools
