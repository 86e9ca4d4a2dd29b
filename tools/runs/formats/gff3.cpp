// gff3: one tandem_repeat feature for each repeat.
#include "tools/common/writing/symbols.hpp"
#include "tools/io/text.hpp"
#include "tools/runs/formats.hpp"

namespace lyndon::tools {
namespace {

template <class Allows>
std::string percent_encoded(std::string_view text, const Allows& allows) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string out;
  for (const char byte : text) {
    if (allows(byte)) {
      out += byte;
    } else {
      out += {'%', kDigits[(byte >> 4) & 15], kDigits[byte & 15]};
    }
  }
  return out;
}

// Whether a byte stays as it is in an attribute. The GFF3 specification lists the bytes that have
// to be percent-encoded there, and forbids encoding any others.
bool is_attribute_byte(char byte) {
  return !io::is_control(byte) && std::string_view("%;=&,").find(byte) == std::string_view::npos;
}

// The name for --raw-names. Only what would break the file is encoded: control characters, spaces,
// and a first '#' or '>', which would start a comment or a FASTA section.
std::string raw_name(std::string_view name) {
  const std::size_t marks = name.starts_with('#') || name.starts_with('>') ? 1 : 0;
  return percent_encoded(name.substr(0, marks), is_gff3_name_byte) +
         percent_encoded(name.substr(marks), [](char c) { return !io::is_control(c) && c != ' '; });
}

class RunGff3 : public RunWriter {
 public:
  explicit RunGff3(const RunWriterOptions& options) : options_(options) {}

  void begin(io::Output& out) override { out.put("##gff-version 3\n"); }

  void write(const RunRows& rows, io::Output& out) override {
    if (rows.runs.empty() && !rows.options.circular) return;
    const io::Record& record = rows.record;
    const std::string name = options_.raw_names ? raw_name(record.name)
                                                : percent_encoded(record.name, is_gff3_name_byte);
    // GFF3 lets a feature end past the end of its sequence only if the sequence is declared
    // circular.
    if (rows.options.circular && rows.is_first() && !record.text.empty()) {
      out.put(name).put("\tlyndon-runs\tregion\t1\t").number(record.text.size());
      out.put("\t.\t.\t.\tIs_circular=true\n");
    }
    io::Output unit;
    for (std::size_t k = 0; k < rows.runs.size(); ++k) {
      const Run& run = rows.runs[k];
      const Alignment* const alignment = rows.alignments.empty() ? nullptr : &rows.alignments[k];
      unit.clear();
      const char strand = put_unit(rows, k, unit);
      out.put(name).put("\tlyndon-runs\ttandem_repeat\t").number(run.start + 1).put('\t');
      out.number(run.end).put('\t');
      alignment != nullptr ? out.number(static_cast<std::uint64_t>(alignment->score))
                           : out.put('.');
      out.put('\t').put(strand).put("\t.\tperiod=").number(run.period);
      out.put(";copies=").ratio(run.size(), run.period);
      out.put(";unit=").put(percent_encoded(unit.view(), is_attribute_byte));
      if (alignment != nullptr) out.put(";identity=").ratio(alignment->matches, alignment->columns);
      out.put('\n');
    }
  }

 private:
  // Writes the unit of row k, or its name from --align-file, and returns the strand. Only a name
  // needs a strand, since a unit is spelled as it stands in the record.
  char put_unit(const RunRows& rows, std::size_t k, io::Output& out) const {
    if (!rows.aligned_units.empty()) {
      const auto [index, is_reversed] = rows.aligned_units[k];
      if (const GivenUnit& given = options_.given_units[index]; given.is_named) {
        out.put(given.label);
        return is_reversed ? '-' : '+';
      }
    }
    put_bare_symbols(rows.unit(k), rows.record.encoding, out);
    return '.';
  }

  const RunWriterOptions& options_;
};

}  // namespace

std::unique_ptr<RunWriter> make_run_gff3_writer(const RunWriterOptions& options) {
  return std::make_unique<RunGff3>(options);
}

}  // namespace lyndon::tools
