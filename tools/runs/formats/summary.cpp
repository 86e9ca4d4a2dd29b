// summary: one row for each record, with its length, its number of repeats, and the number of
// symbols that the repeats cover.
#include <algorithm>

#include "tools/io/escape.hpp"
#include "tools/runs/formats.hpp"

namespace lyndon::tools {
namespace {

class RunSummary : public RunWriter {
  void begin(io::Output& out) override { out.put("#name\tlength\truns\tcovered\n"); }

  void write(const RunRows& rows, io::Output& out) override {
    const std::size_t size = rows.record.text.size();
    if (rows.is_first()) {
      runs_ = 0;
      covered_ = reach_ = std::min(rows.overhang, size);
    }
    runs_ += rows.runs.size();
    for (const Run& run : rows.runs) {
      const std::size_t from = std::max(reach_, run.start);
      reach_ = std::max(reach_, std::min(run.end, size));
      covered_ += reach_ - from;
    }
    if (!rows.is_last()) return;
    out.put(io::escaped(rows.record.name)).put('\t').number(size);
    out.put('\t').number(runs_).put('\t').number(covered_).put('\n');
  }

  std::size_t runs_ = 0;
  std::size_t covered_ = 0;
  std::size_t reach_ = 0;  // the end of the last stretch counted in covered_
};

}  // namespace

std::unique_ptr<RunWriter> make_run_summary_writer(const RunWriterOptions& /*options*/) {
  return std::make_unique<RunSummary>();
}

}  // namespace lyndon::tools
