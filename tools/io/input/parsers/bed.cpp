// The BED and tsv rows of lyndon-factor and lyndon-runs, which lyndon-verify checks.
#include "tools/io/escape.hpp"
#include "tools/io/input/parsers/parser.hpp"

namespace lyndon::io {
namespace {

// Each row becomes a record, with the row's name, and with its start, end and any period as values.
// A tsv row of approximate repeats also gives its score as a fourth value, and its unit as symbols.
class BedParser : public RecordLineParser {
  void fragment(std::string_view row, bool ends_line, Batch& batch) override {
    if (!collect(row, ends_line, "a row") || trimmed(row).empty()) return;
    std::array<std::string_view, 11> fields;
    std::size_t count = split_fields(row, fields);
    if (row.starts_with('#') || row.starts_with("track") || row.starts_with("browser")) {
      if (count < 3 || !to_integer<std::uint64_t>(fields[1])) return;
    }
    const bool has_unit = count == fields.size();
    if (count < 3 || (count > 4 && !has_unit)) {
      fail("a BED row needs a name, a start, an end and for a run its period");
    }
    batch.open(line(), fields[0], true);
    if (has_unit) {
      const std::optional<std::string> unit = unescaped(fields[6]);
      if (!unit || unit->empty()) fail(quoted(fields[6]) + " is not a unit");
      batch.symbols.buffer().append(*unit);
      fields[4] = fields[9];
      count = 5;
    }
    for (std::size_t k = 1; k < count; ++k) {
      const std::optional<std::uint64_t> value = to_integer<std::uint64_t>(trimmed(fields[k]));
      if (!value) fail(quoted(fields[k]) + " is not a number");
      batch.values.push(*value);
    }
    batch.close();
  }
};

}  // namespace

std::unique_ptr<Parser> make_bed_parser() { return std::make_unique<BedParser>(); }

}  // namespace lyndon::io
