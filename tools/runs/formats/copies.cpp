// copies: a row for each copy of each repeat, with its edits and its symbols.
#include "tools/common/writing/row_start.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/escape.hpp"
#include "tools/runs/columns.hpp"
#include "tools/runs/formats.hpp"

namespace lyndon::tools {
namespace {

class RunCopies : public RunWriter {
 public:
  void begin(io::Output& out) override { out.put("#name\tstart\tend\trepeat\tedits\tcopy\n"); }

  void write(const RunRows& rows, io::Output& out) override {
    if (rows.is_first()) repeats_ = 0;
    if (rows.runs.empty()) return;
    const RowStart name(io::escaped(rows.record.name));
    for (std::size_t k = 0; k < rows.runs.size(); ++k) {
      ++repeats_;
      for_each_copy(rows.runs[k], rows.trace(k), [&](Interval copy, std::size_t edits) {
        out.commit(name.write_bed(copy.start, copy.end, out));
        out.put('\t').number(repeats_).put('\t').number(edits).put('\t');
        put_symbols(rows.text.subtext(copy.start, copy.size()), rows.record.encoding, out);
        out.put('\n');
      });
    }
  }

 private:
  // A copy starts at the column of the unit's first symbol, so an insertion between two copies
  // belongs to the earlier.
  template <class Visit>
  static void for_each_copy(const Run& run, const Trace& trace, const Visit& visit) {
    std::size_t start = run.start;
    std::size_t edits = 0;
    std::size_t phase = trace.first_phase;
    for (Columns column(run, trace); !column.is_done(); column.advance()) {
      if (column.has_unit()) {
        if (phase == 0 && column.position() > start) {
          visit(Interval{start, column.position()}, edits);
          start = column.position();
          edits = 0;
        }
        if (++phase == run.period) phase = 0;
      }
      if (!column.is_match()) ++edits;
    }
    visit(Interval{start, run.end}, edits);
  }

  std::size_t repeats_ = 0;  // of the record, so far
};

}  // namespace

std::unique_ptr<RunWriter> make_run_copies_writer(const RunWriterOptions& /*options*/) {
  return std::make_unique<RunCopies>();
}

}  // namespace lyndon::tools
