// summary: a row a record.
#include <algorithm>

#include "io/escape.hpp"
#include "runs/formats.hpp"

namespace lyndon::tools {
namespace {

class RunSummary : public RunWriter {
  void write(const RunRows& rows, io::Output& out) override {
    runs_ += rows.runs.size();
    for (const Run& run : rows.runs) {
      const std::size_t from = std::max(reach_, run.start);
      reach_ = std::max(reach_, run.end);
      covered_ += reach_ - from;
    }
    if (!rows.is_last) return;
    out.put(io::escaped(rows.record.name)).put('\t').number(rows.record.text.size());
    out.put('\t').number(runs_).put('\t').number(covered_).put('\n');
    runs_ = covered_ = reach_ = 0;
  }

  std::size_t runs_ = 0;
  std::size_t covered_ = 0;
  std::size_t reach_ = 0;
};

}  // namespace

std::unique_ptr<RunWriter> make_run_summary_writer(const RunWriterOptions& /*options*/) {
  return std::make_unique<RunSummary>();
}

}  // namespace lyndon::tools
