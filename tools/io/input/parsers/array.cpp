// The parsers of arrays without their text, in the formats row, column and bp.
#include <vector>

#include "lib/core/values.hpp"
#include "tools/io/escape.hpp"
#include "tools/io/input/parsers/number_scan.hpp"
#include "tools/io/input/parsers/parser.hpp"

namespace lyndon::io {
namespace {

// A parser of records that may have headers: a `>name` line starts a record, which runs up to the
// next `>name` line.
class HeadedParser : public LineParser {
 protected:
  // Returns whether the fragment belongs to a `>name` line. At the end of that line, opens a
  // record.
  bool take_header(std::string_view text, bool ends_line, Batch& batch) {
    if (!inside_line()) in_header_ = text.starts_with('>');
    if (in_header_ && collect(text, ends_line)) {
      end_record(batch);
      batch.open(line(), trimmed(text.substr(1)), true);
      headed_ = true;
    }
    return in_header_;
  }

  virtual void end_record(Batch& batch) = 0;
  void end_input(Batch& batch) final { end_record(batch); }

  [[nodiscard]] bool headed() const { return headed_; }

 private:
  bool in_header_ = false;
  bool headed_ = false;
};

class ArrayParser : public HeadedParser {
 public:
  explicit ArrayParser(const ParserOptions& options)
      : layout_(options.layout),
        zero_based_(options.zero_based),
        alone_(options.values == Values::pss   ? 0
               : options.values == Values::nss ? 2
                                               : 1) {
    if (zero_based_ && holds_positions(options.values)) --alone_;
  }

  // A fast path reads the lines of a column that hold just a number with the vector loop, and saves
  // a call of fragment() for each. Every other line goes through fragment().
  void take_plain_lines(std::string_view& bytes, Batch& batch) override {
    if (inside_line() || (!headed() && layout_ != Layout::column)) return;
    skipped(take_plain_numbers(bytes, '\n', batch), false);
  }

 private:
  // Moves numbers from the front of `text` to the open record with the vector loop, and returns how
  // many. Takes none unless the record already has values, of four bytes each.
  static std::size_t take_plain_numbers(std::string_view& text, char separator, Batch& batch) {
    if (batch.values.open_width() != 4) return 0;
    Buffer& values = batch.values.buffer();
    char* const end = values.room(2 * text.size());
    const Scanned scanned = scan_numbers(text, separator, end);
    values.commit(end + 4 * scanned.count);
    text.remove_prefix(scanned.read);
    return scanned.count;
  }

  void fragment(std::string_view text, bool ends_line, Batch& batch) override {
    if (take_header(text, ends_line, batch)) return;
    // The first two words take the slow path: the first may finish a word that the last fragment
    // began, and a second word settles the layout. The vector loop takes the words after them.
    if (const std::size_t second = text.find(' ', text.find(' ') + 1); second < text.size()) {
      add_words(text.substr(0, second + 1), false, batch);
      text.remove_prefix(second + 1);
      take_plain_numbers(text, ' ', batch);
    }
    add_words(text, ends_line, batch);
    if (ends_line && !headed() && layout_ != Layout::column) end_row(batch);
  }

  void add_words(std::string_view text, bool ends_line, Batch& batch) {
    words_.split(text, ends_line, [&](std::string_view word) {
      const std::optional<std::uint64_t> value = to_value(word, zero_based_);
      if (!value) fail(quoted(word) + " is not an array value");
      add(*value, batch);
    });
  }

  void add(std::uint64_t value, Batch& batch) {
    if (!headed() && layout_ == Layout::either) {
      if (!first_) {
        first_ = value;
        return;
      }
      settle(Layout::rows, batch);
    }
    push(value, line(), batch);
  }

  void push(std::uint64_t value, std::size_t at_line, Batch& batch) const {
    if (!batch.is_open()) {
      layout_ == Layout::rows ? batch.open(at_line, at_line)
                              : batch.open(1, batch.origin.file, false);
    }
    batch.values.push(value);
  }

  // A line that holds just alone_ fits both layouts. Such lines are only counted, in waiting_,
  // until a different line settles the layout.
  void end_row(Batch& batch) {
    if (layout_ == Layout::either) {
      if (first_ == alone_) {
        ++waiting_;
        return first_.reset();
      }
      settle(first_ ? Layout::column : Layout::rows, batch);
      if (layout_ == Layout::column) return;
    }
    if (!batch.is_open()) batch.open(line(), line());
    batch.close();
  }

  void settle(Layout layout, Batch& batch) {
    layout_ = layout;
    for (std::size_t k = 1; k <= waiting_; ++k) {
      push(alone_, k, batch);
      if (layout == Layout::rows) batch.close();
    }
    if (first_) push(*first_, line(), batch);
  }

  void end_record(Batch& batch) override {
    if (layout_ == Layout::either) settle(Layout::rows, batch);
    if (batch.is_open()) batch.close();
  }

  Layout layout_;
  bool zero_based_;
  std::uint64_t alone_;  // the value in the array of a one-symbol text
  std::size_t waiting_ = 0;
  std::optional<std::uint64_t> first_;  // this line's first value, while the layout is unsettled
  Words words_;
};

// Balanced parentheses. Each '(' is a position, whose length is the number of pairs from there to
// the matching ')', its own pair included.
class BpParser : public HeadedParser {
  void fragment(std::string_view text, bool ends_line, Batch& batch) override {
    if (take_header(text, ends_line, batch)) return;
    if (!batch.is_open()) batch.open(line(), line());
    for (const char byte : text) {
      if (byte == '(') {
        open_.push_back(batch.values.open_count());
        batch.values.push(0);
      } else if (byte == ')' && !open_.empty()) {
        batch.values.set(open_.back(), batch.values.open_count() - open_.back());
        open_.pop_back();
      } else if (!is_blank(byte)) {
        fail(byte == ')' ? "a ')' closes nothing" : quoted({&byte, 1}) + " is not a parenthesis");
      }
    }
    if (!ends_line) return;
    if (!open_.empty()) fail("a '(' is never closed");
    if (!headed()) batch.close();
  }

  void end_record(Batch& batch) override {
    if (batch.is_open()) batch.close();
  }

  std::vector<std::size_t> open_;
};

}  // namespace

std::unique_ptr<Parser> make_array_parser(const ParserOptions& options) {
  return std::make_unique<ArrayParser>(options);
}

std::unique_ptr<Parser> make_bp_parser() { return std::make_unique<BpParser>(); }

}  // namespace lyndon::io
