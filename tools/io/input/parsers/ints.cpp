// The parser for --input ints: each line is a record, whose symbols are signed 64-bit integers.
#include "tools/io/escape.hpp"
#include "tools/io/input/parsers/parser.hpp"

namespace lyndon::io {
namespace {

class IntsParser : public RecordLineParser {
  void fragment(std::string_view text, bool ends_line, Batch& batch) override {
    if (!inside_line()) batch.open(line(), line());
    words_.split(text, ends_line, [&](std::string_view word) {
      const std::optional<std::int64_t> value = to_integer<std::int64_t>(word);
      if (!value) {
        fail(quoted(word) + " is not a signed 64-bit integer; separate integers by spaces or tabs");
      }
      batch.symbols.push(static_cast<std::uint64_t>(*value), sizeof *value);
    });
    if (ends_line) batch.close(Encoding::integers);
  }

  Words words_;
};

}  // namespace

std::unique_ptr<Parser> make_ints_parser() { return std::make_unique<IntsParser>(); }

}  // namespace lyndon::io
