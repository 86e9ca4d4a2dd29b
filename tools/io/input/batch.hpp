// Records, as the parsers build them and the tools take them.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lyndon/array.hpp"
#include "lyndon/text.hpp"
#include "tools/io/buffer.hpp"
#include "tools/io/input/spelling.hpp"

namespace lyndon::io {

enum class Kind {
  automatic,
  fasta,
  fastq,
  lines,
  raw,
  ints,
  tsv,    // what lyndon-array -f tsv writes
  array,  // values in text, with no symbols
  // Only lyndon-verify reads these:
  bp,
  bed,
  words,      // factors, a line for each record
  lengths,    // the same
  any_array,  // tsv, array or bp, whichever it is
};

constexpr bool is_line_input(Kind kind) { return kind == Kind::lines || kind == Kind::ints; }
constexpr bool is_sequence_input(Kind kind) { return kind == Kind::fasta || kind == Kind::fastq; }

constexpr bool has_names(Kind kind) { return is_sequence_input(kind) || kind == Kind::tsv; }

// The start of the header line of a tsv stream, and the words that can end that line, in the order
// of the enum Values.
inline constexpr std::string_view kTsvHeader = "#name\tpos\tsymbol\t";
inline constexpr std::string_view kValueNames[] = {"length",  "end", "nss", "pss",
                                                   "inverse", "sa",  "isa"};

// Where a batch came from.
struct Origin {
  std::string file;
  std::string name_prefix;  // goes before the name of each record
  Kind kind = Kind::automatic;
  bool follows_names = false;  // an earlier file's records have names of their own
  bool folded = false;         // ASCII letters were turned to upper case
  bool keeps_spelling = false;
  bool letters_only = false;       // other symbols were dropped
  Values values = Values::length;  // what a tsv stream says that it holds

  // Whether the parser turns letters to upper case as it reads. If the spelling is kept,
  // Batch::close folds the record instead, and notes which letters changed.
  [[nodiscard]] bool folds_at_once() const { return folded && !keeps_spelling; }
};

enum class Encoding : std::uint8_t { bytes, unicode, integers };

struct Record {
  const Origin* origin;
  std::size_t line;  // the line where the record starts; 0 in raw input
  std::string_view name;
  bool has_header;  // the name is the input's own, not a number or a file's name
  Encoding encoding;
  Text text;
  Text values;                         // of an array or a BED row
  const Spelling* spelling = nullptr;  // null unless origin->keeps_spelling
};

// "FILE:LINE: record 'NAME'", to start a message about a record.
std::string place_of(const Record& record);

// The symbols, or the values, of a batch's records, end to end in one buffer. All integers of a
// record have the same width, which grows when a wider integer is pushed. The open record is the
// last, which the parser is still adding to.
class Column {
 public:
  struct Extent {
    std::size_t offset = 0;
    std::size_t count = 0;
    std::uint8_t width = 1;
  };

  // A parser may append integers of open_width() bytes directly to buffer().
  [[nodiscard]] std::size_t open_width() const { return width_; }
  Buffer& buffer() { return buffer_; }
  [[nodiscard]] const Buffer& buffer() const { return buffer_; }

  void push(std::uint64_t value, std::uint8_t width) {
    if (width > width_) widen(width);
    char* const end = buffer_.room(sizeof value);
    std::memcpy(end, &value, sizeof value);
    buffer_.commit(end + width_);
  }

  // Pushes `value` with a width of four bytes, or eight if it does not fit in four.
  void push(std::uint64_t value) { push(value, value > UINT32_MAX ? 8 : 4); }

  // Empties the open record, for integers of this width.
  void restart_open(std::uint8_t width) {
    buffer_.truncate(start_);
    width_ = width;
  }

  // Replaces integer i of the open record.
  void set(std::size_t i, std::uint64_t value) {
    if (value > UINT32_MAX && width_ < 8) widen(8);
    std::memcpy(buffer_.data() + start_ + i * width_, &value, width_);
  }

  [[nodiscard]] std::size_t open_count() const {
    return (buffer_.size() - start_) >> std::countr_zero(width_);
  }
  [[nodiscard]] std::string_view open_bytes() const { return buffer_.view().substr(start_); }
  void clear_open() { restart_open(1); }

  // Drops the bytes of the open record that are no ASCII letters.
  void keep_open_letters();

  // Ends the open record, and puts a zero byte after it.
  Extent close();

  void move_open_to(Column& next);

  [[nodiscard]] Text view(const Extent& extent, bool is_signed) const {
    return {buffer_.data() + extent.offset, extent.count, extent.width, is_signed};
  }

 private:
  void widen(std::uint8_t width);

  Buffer buffer_;
  std::size_t start_ = 0;
  std::uint8_t width_ = 1;
};

// Finished records, followed by at most one open record, which the parser is still adding to.
class Batch {
 public:
  Origin origin;
  Column symbols;
  Column values;

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] Record operator[](std::size_t k) const;

  [[nodiscard]] Encoding encoding(std::size_t k) const { return entries_[k].encoding; }

  // How many symbols and values record k has in all.
  [[nodiscard]] std::size_t weight(std::size_t k) const {
    return entries_[k].symbols.count + entries_[k].values.count;
  }

  void open(std::size_t line, std::string_view name, bool has_header);
  void open(std::size_t line, std::size_t number);
  void close(Encoding encoding = Encoding::bytes);

  [[nodiscard]] bool is_open() const { return is_open_; }
  // The open record's name, without origin.name_prefix.
  [[nodiscard]] std::string_view open_name() const {
    return std::string_view(names_).substr(open_.name + origin.name_prefix.size());
  }

  // The open record's spelling, or null unless origin.keeps_spelling.
  [[nodiscard]] Spelling* spelling() { return origin.keeps_spelling ? &open_spelling_ : nullptr; }
  [[nodiscard]] const Spelling* spelling() const {
    return origin.keeps_spelling ? &open_spelling_ : nullptr;
  }

  // Makes room in an empty batch for so many records, with so many bytes of symbols in all, and
  // writes to that room. Memory that another processor has read comes over much faster in one sweep
  // than record by record: on short FASTQ records, two threads gain a sixth.
  void claim(std::size_t records, std::size_t bytes);

  // Renumbers a batch parsed from a share of a file, given how many `lines` and `records` precede
  // the share. Records with no header are renamed to their new numbers. No record may be open.
  void renumber(std::size_t lines, std::size_t records);

  // A new batch, to which the open record moves.
  std::unique_ptr<Batch> split_off_open();

 private:
  struct Entry {
    Column::Extent symbols;
    Column::Extent values;
    std::size_t line = 0;
    std::size_t name = 0;  // the offset of the name in names_
    std::uint32_t name_size = 0;
    bool has_header = false;
    Encoding encoding = Encoding::bytes;
  };

  std::vector<Entry> entries_;
  std::string names_;
  std::vector<Spelling> spellings_;
  std::size_t lines_before_ = 0;  // added to the line of each entry
  bool has_numbers_ = false;      // some record is named by its number
  Entry open_;
  Spelling open_spelling_;
  bool is_open_ = false;
};

}  // namespace lyndon::io
