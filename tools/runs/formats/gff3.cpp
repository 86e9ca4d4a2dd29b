// gff3: a feature a run.
#include "common/symbols.hpp"
#include "io/unicode.hpp"
#include "runs/formats.hpp"

namespace lyndon::tools {
namespace {

std::string percent_encoded(std::string_view text, std::string_view allowed) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string out;
  for (const char byte : text) {
    const char upper = io::to_upper(byte);
    if ((upper >= 'A' && upper <= 'Z') || (byte >= '0' && byte <= '9') ||
        allowed.find(byte) != std::string_view::npos) {
      out += byte;
    } else {
      out += {'%', kDigits[(byte >> 4) & 15], kDigits[byte & 15]};
    }
  }
  return out;
}

// What GFF3 allows in a sequence's name, beside letters and digits.
constexpr std::string_view kGffPunctuation = ".:^*$@!+_?-|";

class RunGff3 : public RunWriter {
  void write(const RunRows& rows, io::Output& out) override {
    if (rows.runs.empty()) return;
    const io::Record& record = rows.record;
    const std::string name = percent_encoded(record.name, kGffPunctuation);
    io::Output unit;
    for (const Run& run : rows.runs) {
      unit.clear();
      put_bare_symbols(record.text.subtext(run.start, run.period), record.encoding, unit);
      out.put(name)
          .put("\tlyndon-runs\ttandem_repeat\t")
          .number(run.start + 1)
          .put('\t')
          .number(run.end);
      out.put("\t.\t.\t.\tperiod=")
          .number(run.period)
          .put(";copies=")
          .ratio(run.size(), run.period);
      out.put(";unit=").put(percent_encoded(unit.view(), kGffPunctuation)).put('\n');
    }
  }
};

}  // namespace

std::unique_ptr<RunWriter> make_run_gff3_writer() { return std::make_unique<RunGff3>(); }

}  // namespace lyndon::tools
