// The parsers of plain text: `lines` makes a record of each line, and `raw` of the whole file.
#include <algorithm>

#include "tools/io/input/guessing/misread.hpp"
#include "tools/io/input/parsers/parser.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::io {
namespace {

char* copy_bytes(std::string_view bytes, char* out, bool fold) {
  return fold ? std::transform(bytes.begin(), bytes.end(), out, to_upper)
              : std::copy(bytes.begin(), bytes.end(), out);
}

void add_bytes(std::string_view bytes, Batch& batch) {
  Buffer& symbols = batch.symbols.buffer();
  symbols.commit(copy_bytes(bytes, symbols.room(bytes.size()), batch.origin.folds_at_once()));
}

class LinesParser : public RecordLineParser {
 public:
  explicit LinesParser(const ParserOptions& options)
      : doubt_(options.doubt), watching_(options.doubt) {}

  bool close_before_record(Batch& batch) override {
    return !watching_ && RecordLineParser::close_before_record(batch);
  }

 private:
  void fragment(std::string_view text, bool ends_line, Batch& batch) override {
    if (watching_) watch(text, ends_line);
    if (!inside_line()) batch.open(line(), line());
    add_bytes(text, batch);
    if (!ends_line) return;
    const std::string_view bytes = batch.symbols.open_bytes();
    if (is_ascii(bytes)) return batch.close();
    characters_.resize(std::max(characters_.size(), bytes.size()));
    const std::optional<std::size_t> count = decode_utf8(bytes, characters_.data());
    if (!count) return batch.close();
    batch.symbols.restart_open(sizeof(char32_t));
    batch.symbols.buffer().append(
        {reinterpret_cast<const char*>(characters_.data()), *count * sizeof(char32_t)});
    batch.close(Encoding::unicode);
    // Free the scratch space after a very long line.
    if (characters_.size() > kLongestHeader) characters_ = std::u32string();
  }

  void end_input(Batch& /*batch*/) override {
    if (const auto warning = watching_ ? watch_.finish() : std::nullopt) doubt_(*warning);
  }

  void watch(std::string_view text, bool ends_line) {
    if (const auto warning = watch_.add(text, ends_line)) doubt_(*warning);
    watching_ = !watch_.is_over();
  }

  decltype(ParserOptions::doubt) doubt_;
  std::u32string characters_;
  MisreadWatch watch_;
  bool watching_;
};

// Lines of results, whose bytes are not decoded.
class ByteLinesParser : public RecordLineParser {
  void fragment(std::string_view text, bool ends_line, Batch& batch) override {
    if (!inside_line()) batch.open(line(), line());
    add_bytes(text, batch);
    if (ends_line) batch.close();
  }
};

class RawParser : public Parser {
 public:
  void parse(std::string_view bytes, Batch& batch) override {
    if (!batch.is_open()) batch.open(0, batch.origin.file, false);
    add_bytes(bytes, batch);
  }

  void finish(Batch& batch) override {
    if (batch.is_open()) batch.close();
  }

  [[nodiscard]] std::size_t line() const override { return 0; }

  [[nodiscard]] bool allows_bypass(const Batch& batch) const override { return batch.is_open(); }

  Copied bypass(std::string_view bytes, char* out, bool fold) const override {
    copy_bytes(bytes, out, fold);
    return {bytes.size(), bytes.size(), 0};
  }
};

}  // namespace

std::unique_ptr<Parser> make_lines_parser(const ParserOptions& options) {
  return std::make_unique<LinesParser>(options);
}

std::unique_ptr<Parser> make_byte_lines_parser() { return std::make_unique<ByteLinesParser>(); }

std::unique_ptr<Parser> make_raw_parser() { return std::make_unique<RawParser>(); }

}  // namespace lyndon::io
