// tsv: a row a repeat, with its unit and the canonical forms of that.
#include "common/row_start.hpp"
#include "common/symbols.hpp"
#include "io/escape.hpp"
#include "lyndon/units.hpp"
#include "runs/formats.hpp"

namespace lyndon::tools {
namespace {

class RunTsv : public RunWriter {
 public:
  explicit RunTsv(bool approximate) : approximate_(approximate) {}

  void begin(io::Output& out) override {
    out.put("#name\tstart\tend\tperiod\tlength\tcopies\tunit\trotation\tcanonical");
    out.put(approximate_ ? "\tscore\tidentity\n" : "\n");
  }

  void write(const RunRows& rows, io::Output& out) override {
    if (rows.runs.empty()) return;
    const io::Encoding encoding = rows.record.encoding;
    const RowStart name(io::escaped(rows.record.name));
    Units units(rows.record.text, rows.order);
    for (std::size_t k = 0; k < rows.runs.size(); ++k) {
      const Run& run = rows.runs[k];
      out.commit(name.write_bed(run.start, run.end, out));
      out.put('\t').number(run.period).put('\t').number(run.size());
      out.put('\t').ratio(run.size(), run.period);
      const UnitForms forms = units.forms(rows.unit(k));
      put_symbols(rows.unit(k), encoding, out.put('\t'));
      put_symbols(forms.rotation, encoding, out.put('\t'));
      out.put('\t').put(forms.other.empty() ? "." : bytes_of(forms.canonical()));
      if (approximate_) {
        const Alignment& alignment = rows.alignments[k];
        out.put('\t').number(static_cast<std::uint64_t>(alignment.score));
        out.put('\t').ratio(alignment.matches, alignment.columns);
      }
      out.put('\n');
    }
  }

 private:
  bool approximate_;
};

}  // namespace

std::unique_ptr<RunWriter> make_run_tsv_writer(const RunWriterOptions& options) {
  return std::make_unique<RunTsv>(options.approximate);
}

}  // namespace lyndon::tools
