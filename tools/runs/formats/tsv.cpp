// tsv: a row a run, with its unit and the canonical forms of that.
#include <algorithm>
#include <vector>

#include "common/row_start.hpp"
#include "common/symbols.hpp"
#include "io/escape.hpp"
#include "io/unicode.hpp"
#include "lyndon/factor.hpp"
#include "runs/formats.hpp"

namespace lyndon::tools {
namespace {

// Makes `out` the least rotation of `unit`.
Text rotated(Text unit, const Order& order, std::string& out) {
  const std::string_view bytes(static_cast<const char*>(unit.data()), unit.size() * unit.width());
  const std::size_t cut = unit.size() > 1 ? least_rotation(unit, order) * unit.width() : 0;
  out.assign(bytes.substr(cut)).append(bytes.substr(0, cut));
  return {out.data(), unit.size(), unit.width(), unit.is_signed()};
}

// Protein shares letters with DNA, so the record's start has a say as well as the unit.
bool has_only_bases(std::string_view symbols) {
  return std::all_of(symbols.begin(), symbols.end(), [](char symbol) {
    return std::string_view("ACGTUNRYKMBVDHSW-.").find(io::to_upper(symbol)) !=
           std::string_view::npos;
  });
}

// The lesser of two strings of one length.
std::string_view lesser(std::string_view a, std::string_view b, const Order& order) {
  const auto [x, y] = std::mismatch(a.begin(), a.end(), b.begin());
  if (x == a.end()) return a;
  const std::array pair{*x, *y};
  return least_rotation(pair, order) == 0 ? a : b;
}

class RunTsv : public RunWriter {
  void write(const RunRows& rows, io::Output& out) override {
    if (rows.runs.empty()) return;
    constexpr std::size_t kSample = 256;
    const io::Record& record = rows.record;
    const RowStart name(io::escaped(record.name));
    const std::string_view sample =
        record.encoding == io::Encoding::bytes ? bytes_of(record.text).substr(0, kSample) : "?";
    const bool is_dna = has_only_bases(sample);
    const bool is_rna =
        sample.find_first_of("Uu") < sample.size() && sample.find_first_of("Tt") > sample.size();
    std::string rotation;
    std::string other_rotation;
    std::vector<std::uint8_t> other;
    for (const Run& run : rows.runs) {
      const Text unit = record.text.subtext(run.start, run.period);
      out.commit(name.write_bed(run.start, run.end, out));
      out.put('\t')
          .number(run.period)
          .put('\t')
          .number(run.size())
          .put('\t')
          .ratio(run.size(), run.period);
      put_symbols(unit, record.encoding, out.put('\t'));
      put_symbols(rotated(unit, rows.order, rotation), record.encoding, out.put('\t'));
      out.put('\t');
      if (is_dna && has_only_bases(rotation)) {
        other.resize(run.period);
        reverse_complement({static_cast<const std::uint8_t*>(unit.data()), run.period}, other);
        for (std::uint8_t& base : other) {
          if (is_rna && (base == 'T' || base == 't')) ++base;  // a unit with no U of its own
        }
        rotated(other, rows.order, other_rotation);
        out.put(lesser(rotation, other_rotation, rows.order));
      } else {
        out.put('.');
      }
      out.put('\n');
    }
  }
};

}  // namespace

std::unique_ptr<RunWriter> make_run_tsv_writer(const RunWriterOptions& /*options*/) {
  return std::make_unique<RunTsv>();
}

}  // namespace lyndon::tools
