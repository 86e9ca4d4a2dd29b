// The parser of what lyndon-array -f tsv writes: a row of name, pos, symbol and value per symbol.
#include <algorithm>
#include <array>

#include "lib/core/lce.hpp"
#include "tools/io/escape.hpp"
#include "tools/io/input/parsers/parser.hpp"
#include "tools/io/numbers/decimal.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::io {
namespace {

// Compares `size` bytes, and may read up to seven bytes past them in `a` and in `b`. A call to
// memcmp would cost more than parsing a whole row.
bool are_equal(const char* a, const char* b, std::size_t size) {
  const auto difference = [&](std::size_t i) {
    return load_word(reinterpret_cast<const std::uint8_t*>(a + i)) ^
           load_word(reinterpret_cast<const std::uint8_t*>(b + i));
  };
  std::size_t i = 0;
  for (; i + 8 < size; i += 8) {
    if (difference(i) != 0) return false;
  }
  return difference(i) << (8 * (i + 8 - size)) == 0;
}

class TsvParser : public LineParser {
 public:
  explicit TsvParser(const ParserOptions& options)
      : keep_values_(options.keep_values), zero_based_(options.zero_based) {}

 private:
  // A fast path for the rows that continue the open record, have an unescaped one-byte symbol and
  // are spelled exactly as lyndon-array writes them. It compares name and position with the
  // expected bytes, which saves splitting the row and parsing them.
  void take_plain_lines(std::string_view& bytes, Batch& batch) override {
    if (!batch.is_open() || encoding_ != Encoding::bytes || inside_line()) return;
    constexpr std::size_t kLongestRest = 48;  // bounds the bytes read of a row after its name
    const std::size_t name_size = name_.size() + 1;
    start_.assign(name_).append(8, '\t');
    const std::size_t first = batch.symbols.open_count();
    const bool folds = batch.origin.folds_at_once();
    char* const symbols = batch.symbols.buffer().room(bytes.size() / 6);
    const bool keeps_all = keep_values_ == Keep::everything;
    bool only_digits = only_digits_;
    std::size_t count = 0;
    for (std::string_view rest = bytes; rest.size() >= name_size + kLongestRest;
         bytes = rest, ++count) {
      std::array<char, 2 * kNumberSize> position;
      const auto digits = static_cast<std::size_t>(
          write_number(position.data(), first + count + first_position()) - position.data());
      const char* field = rest.data() + name_size;
      if (!are_equal(rest.data(), start_.data(), name_size) ||
          !are_equal(field, position.data(), digits)) {
        break;
      }
      field += digits;
      const char symbol = field[1];
      if (field[0] != '\t' || needs_escape(static_cast<unsigned char>(symbol)) ||
          field[2] != '\t') {
        break;
      }
      std::uint64_t value = 0;
      const char* end = field += 3;
      for (; is_digit(*end) && end < field + 18; ++end) {
        value = 10 * value + static_cast<unsigned>(*end - '0');
      }
      if (end == field || *end != '\n') break;
      symbols[count] = folds ? to_upper(symbol) : symbol;
      only_digits = only_digits && is_digit(symbol);
      if (keeps_all || first + count == next_factor_) keep(value, first + count, batch);
      rest.remove_prefix(static_cast<std::size_t>(end + 1 - rest.data()));
    }
    only_digits_ = only_digits;
    batch.symbols.buffer().commit(symbols + count);
    skipped(count, false);
  }

  void fragment(std::string_view row, bool ends_line, Batch& batch) override {
    if (!collect(row, ends_line, "a row") || trimmed(row).empty()) return;
    if (row.starts_with(kTsvHeader)) return read_header(row.substr(kTsvHeader.size()), batch);
    if (!has_header_) fail("expected the header that lyndon-array -f tsv writes");
    std::array<std::string_view, 4> fields;
    if (split_fields(row, fields) != 4) fail("a row needs 4 fields: name, pos, symbol and value");
    go_to(fields[0], number(fields[1]), batch);
    add_symbol(fields[2], batch);
    const std::uint64_t value = number(trimmed(fields[3]));
    keep(value, batch.symbols.open_count() - 1, batch);
  }

  // `position` counts from 0.
  void keep(std::uint64_t value, std::size_t position, Batch& batch) {
    if (keep_values_ == Keep::everything) return batch.values.push(value);
    if (position != next_factor_) return;
    const Values values = batch.origin.values;
    if (keep_values_ == Keep::nothing || values > Values::nss) return;
    next_factor_ = values == Values::length ? position + value
                   : values == Values::end  ? value
                                            : value - 1;
    batch.values.push(next_factor_ - position);
  }

  void read_header(std::string_view last_word, Batch& batch) {
    const auto* name =
        std::find(std::begin(kValueNames), std::end(kValueNames), trimmed(last_word));
    if (name == std::end(kValueNames)) {
      fail("unknown values " + quoted(last_word) + " in the header");
    }
    const auto values = static_cast<Values>(name - std::begin(kValueNames));
    if (has_header_ && keep_values_ == Keep::everything && values != batch.origin.values) {
      fail("this header names other values than the first");
    }
    batch.origin.values = values;
    has_header_ = true;
  }

  [[nodiscard]] std::size_t first_position() const { return zero_based_ ? 0 : 1; }

  [[nodiscard]] std::uint64_t number(std::string_view field) const {
    const std::optional<std::uint64_t> value = to_value(field, zero_based_);
    if (!value) fail(quoted(field) + " is not a number");
    return *value;
  }

  [[nodiscard]] std::string plain(std::string_view field) const {
    std::optional<std::string> text = unescaped(field);
    if (!text) fail("unknown escape in " + quoted(field));
    return *std::move(text);
  }

  // Checks that a row has the next position of the open record, or starts a record.
  void go_to(std::string_view name, std::uint64_t position, Batch& batch) {
    const std::size_t next =
        first_position() + (batch.is_open() && name == name_ ? batch.symbols.open_count() : 0);
    if (position != next && position != first_position()) {
      throw ParseError(line(),
                       "record " + quoted(name) + ", position " + std::to_string(next) +
                           ": found the row of position " + std::to_string(position),
                       true);
    }
    if (position != first_position()) return;
    end_input(batch);
    name_ = name;
    batch.open(line(), plain(name), true);
    encoding_ = Encoding::bytes;
    next_factor_ = 0;
    only_digits_ = true;
    has_stray_byte_ = false;
  }

  // A record's symbols count as integers once any of them is a number of more than one character.
  void add_symbol(std::string_view field, Batch& batch) {
    if (field.size() == 1 && encoding_ != Encoding::integers && field != "\\") {
      return add_byte(field[0], batch);
    }
    if (const std::optional<std::int64_t> value = to_integer<std::int64_t>(field)) {
      return add_integer(*value, batch);
    }
    const std::string symbol = plain(field);
    if (encoding_ == Encoding::integers) refuse_mixture();
    if (symbol.size() == 1) return add_byte(symbol[0], batch);
    const std::optional<std::u32string> characters = decode_utf8(symbol);
    if (!characters || characters->size() != 1) fail(quoted(field) + " is not one symbol");
    if (has_stray_byte_) refuse_mixture();
    encoding_ = Encoding::unicode;
    only_digits_ = false;
    batch.symbols.push(characters->front());
  }

  void add_byte(char byte, Batch& batch) {
    only_digits_ = only_digits_ && is_digit(byte);
    has_stray_byte_ = has_stray_byte_ || (byte & 0x80) != 0;
    if (has_stray_byte_ && encoding_ == Encoding::unicode) refuse_mixture();
    batch.symbols.push(
        static_cast<unsigned char>(batch.origin.folds_at_once() ? to_upper(byte) : byte), 1);
  }

  void add_integer(std::int64_t value, Batch& batch) {
    if (!only_digits_) refuse_mixture();
    if (encoding_ != Encoding::integers) {
      const std::string digits(batch.symbols.open_bytes());
      batch.symbols.clear_open();
      for (const char digit : digits) {
        batch.symbols.push(static_cast<std::uint64_t>(digit - '0'), 8);
      }
      encoding_ = Encoding::integers;
    }
    batch.symbols.push(static_cast<std::uint64_t>(value), 8);
  }

  [[noreturn]] void refuse_mixture() const {
    fail("record " + quoted(name_) + " mixes kinds of symbol: integers, characters, bytes");
  }

  void end_input(Batch& batch) override {
    if (batch.is_open()) batch.close(encoding_);
  }

  Keep keep_values_;
  bool zero_based_;
  std::uint64_t next_factor_ = 0;
  bool has_header_ = false;
  std::string name_;   // of the open record, as it is written
  std::string start_;  // name_ and a tab, padded for the 8-byte reads of are_equal
  Encoding encoding_ = Encoding::bytes;
  bool only_digits_ = true;
  bool has_stray_byte_ = false;
};

}  // namespace

std::unique_ptr<Parser> make_tsv_parser(const ParserOptions& options) {
  return std::make_unique<TsvParser>(options);
}

}  // namespace lyndon::io
