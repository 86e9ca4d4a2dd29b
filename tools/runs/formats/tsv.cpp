// tsv: one row for each repeat, with its unit and the unit's canonical forms.
#include <array>
#include <cstring>

#include "lyndon/units.hpp"
#include "tools/common/writing/row_start.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/escape.hpp"
#include "tools/runs/formats.hpp"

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
    const RowStart name(io::escaped(rows.record.name));
    Units units(rows.record.text, rows.order);
    // The key of the cache is a run's unit, its length and `strands`, since the canonical form
    // depends on whether A pairs with nothing, with T (DNA) or with U (RNA) in this record.
    const Text partner = units.forms("A").other;
    const std::uint64_t strands = partner.empty() ? 0 : partner[0] == 'T' ? 1 : 2;
    for (std::size_t k = 0; k < rows.runs.size(); ++k) {
      const Run& run = rows.runs[k];
      out.commit(name.write_bed(run.start, run.end, out));
      if (approximate_ || rows.text.width() != 1 || run.period > 6 || run.size() > UINT8_MAX) {
        put_fields(rows, k, units, out);
        continue;
      }
      std::uint64_t key = (strands << 3 | run.period) << 8 | run.size();
      for (const char symbol : bytes_of(rows.unit(k))) {
        key = key << 8 | static_cast<std::uint8_t>(symbol);
      }
      key <<= 8 * (6 - run.period);
      Known& known = known_[(key * 0x9E3779B97F4A7C15) >> 54];
      if (known.key != key) {
        fields_.clear();
        put_fields(rows, k, units, fields_);
        known.key = key;
        known.size = fields_.view().copy(known.text, sizeof known.text);
      }
      char* const end = out.room(sizeof known.text);
      std::memcpy(end, known.text, sizeof known.text);
      out.commit(end + known.size);
    }
  }

 private:
  // An entry in the cache of what put_fields writes. Most runs are short and share a few hundred
  // different texts, so the cache saves computing and printing the forms of each run's unit. `text`
  // has room for the numbers and for a unit and a rotation of six escaped bytes each.
  struct Known {
    std::uint64_t key = 0;
    std::size_t size;
    char text[80];
  };

  // Writes the rest of row k: the fields after `end`, and the newline.
  void put_fields(const RunRows& rows, std::size_t k, Units& units, io::Output& out) const {
    const Run& run = rows.runs[k];
    out.put('\t').number(run.period).put('\t').number(run.size());
    out.put('\t').ratio(run.size(), run.period);
    const UnitForms forms = units.forms(rows.unit(k));
    put_symbols(rows.unit(k), rows.record.encoding, out.put('\t'));
    put_symbols(forms.rotation, rows.record.encoding, out.put('\t'));
    out.put('\t').put(forms.other.empty() ? "." : bytes_of(forms.canonical()));
    if (approximate_) {
      const Alignment& alignment = rows.alignments[k];
      out.put('\t').number(static_cast<std::uint64_t>(alignment.score));
      out.put('\t').ratio(alignment.matches, alignment.columns);
    }
    out.put('\n');
  }

  bool approximate_;
  // Indexed by the top 10 bits of the key's hash.
  std::array<Known, 1024> known_;
  io::Output fields_;
};

}  // namespace

std::unique_ptr<RunWriter> make_run_tsv_writer(const RunWriterOptions& options) {
  return std::make_unique<RunTsv>(options.approximate);
}

}  // namespace lyndon::tools
