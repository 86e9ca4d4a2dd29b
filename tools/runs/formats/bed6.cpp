// bed6: name, start, end, motif, identity in thousandths, strand.
#include "lyndon/units.hpp"
#include "tools/common/writing/row_start.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/escape.hpp"
#include "tools/io/unicode.hpp"
#include "tools/runs/formats.hpp"

namespace lyndon::tools {
namespace {

// The most characters that BED allows in a name.
constexpr std::size_t kLongestMotif = 255;

// The most whole symbols of a written motif that fit kLongestMotif characters. A symbol is written
// as an integer, an escape or one character of UTF-8.
std::string_view shortened(std::string_view written, io::Encoding encoding) {
  if (written.size() <= kLongestMotif) return written;
  if (encoding == io::Encoding::integers) {
    return written.substr(0, std::min(written.rfind(' ', kLongestMotif), kLongestMotif));
  }
  std::string_view rest = written;
  for (std::size_t characters = 0; !rest.empty();) {
    const std::size_t escape = !rest.starts_with('\\')   ? 0
                               : rest.starts_with("\\x") ? 4
                               : rest.starts_with("\\u") ? 6
                                                         : 2;
    if ((characters += std::max<std::size_t>(escape, 1)) > kLongestMotif) break;
    if (escape > 0 || !io::take_character(rest)) {
      rest.remove_prefix(std::clamp<std::size_t>(escape, 1, rest.size()));
    }
  }
  return written.substr(0, written.size() - rest.size());
}

class RunBed6 : public RunWriter {
 public:
  explicit RunBed6(const RunWriterOptions& options) : options_(options) {}

  void write(const RunRows& rows, io::Output& out) override {
    if (rows.runs.empty()) return;
    std::string storage;
    const RowStart name(io::plain_name(rows.record.name, storage));
    Units units(rows.record.text, rows.order, rows.options.motifs);
    for (std::size_t k = 0; k < rows.runs.size(); ++k) {
      out.commit(name.write_bed(rows.runs[k].start, rows.runs[k].end, out));
      const bool is_reversed = put_motif(rows, k, units, out.put('\t'));
      const Alignment alignment =
          rows.alignments.empty() ? Alignment{{}, 0, 1, 1} : rows.alignments[k];
      out.put('\t').number((1000 * alignment.matches + alignment.columns / 2) / alignment.columns);
      out.put(is_reversed ? "\t-\n" : "\t+\n");
    }
  }

 private:
  // Returns whether the unit of row k is a rotation of the motif's reverse complement.
  bool put_motif(const RunRows& rows, std::size_t k, Units& units, io::Output& out) {
    const Text unit = rows.unit(k);
    const bool is_given = !rows.aligned_units.empty();
    const std::optional<MotifMatch> match = is_given ? rows.aligned_units[k] : units.match(unit);
    const UnitForms forms = match ? UnitForms{} : units.forms(unit);
    motif_.clear();
    if (match) {
      put_name(is_given ? options_.given_units[match->motif].label : options_.motifs[match->motif],
               motif_);
    } else {
      put_symbols(forms.canonical().subtext(0, std::min(unit.size(), kLongestMotif)),
                  rows.record.encoding, motif_);
    }
    out.put(shortened(motif_.view(), rows.record.encoding));
    return match ? match->is_reversed : forms.is_reversed;
  }

  const RunWriterOptions& options_;
  io::Output motif_;
};

}  // namespace

std::unique_ptr<RunWriter> make_run_bed6_writer(const RunWriterOptions& options) {
  return std::make_unique<RunBed6>(options);
}

}  // namespace lyndon::tools
