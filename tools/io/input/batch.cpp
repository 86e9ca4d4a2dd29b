#include "tools/io/input/batch.hpp"

#include <array>
#include <charconv>
#include <utility>

#include "tools/io/errors.hpp"
#include "tools/io/escape.hpp"

namespace lyndon::io {

std::string place_of(const Record& record) {
  return place(record.origin->file, record.line) + ": record " + io::quoted(record.name);
}

void Column::widen(std::uint8_t width) {
  const std::size_t count = open_count();
  buffer_.room(count * (width - width_));
  char* const first = buffer_.data() + start_;
  for (std::size_t i = count; i-- > 0;) {
    std::uint64_t value = 0;
    std::memcpy(&value, first + i * width_, width_);
    std::memcpy(first + i * width, &value, width);
  }
  buffer_.commit(first + count * width);
  width_ = width;
}

void Column::keep_open_letters() {
  char* const first = buffer_.data() + start_;
  const char* const end = std::remove_if(first, first + open_count(), [](char byte) {
    return (byte | 0x20) < 'a' || (byte | 0x20) > 'z';
  });
  buffer_.truncate(start_ + static_cast<std::size_t>(end - first));
}

Column::Extent Column::close() {
  const Extent extent{start_, open_count(), width_};
  width_ = 1;
  push(0, 1);
  start_ = buffer_.size();
  return extent;
}

void Column::move_open_to(Column& next) {
  next.buffer_.append(open_bytes());
  next.width_ = width_;
  clear_open();
}

Record Batch::operator[](std::size_t k) const {
  const Entry& entry = entries_[k];
  return {.origin = &origin,
          .line = lines_before_ + entry.line,
          .name = {names_.data() + entry.name, entry.name_size},
          .has_header = entry.has_header,
          .encoding = entry.encoding,
          .text = symbols.view(entry.symbols, entry.symbols.width == 8),
          .values = values.view(entry.values, false),
          .spelling = origin.keeps_spelling ? &spellings_[k] : nullptr};
}

void Batch::open(std::size_t line, std::string_view name, bool has_header) {
  open_.line = line;
  open_.name = names_.size();
  open_.name_size = static_cast<std::uint32_t>(origin.name_prefix.size() + name.size());
  open_.has_header = has_header;
  has_numbers_ = has_numbers_ || !has_header;
  if (!origin.name_prefix.empty()) names_ += origin.name_prefix;
  names_ += name;
  is_open_ = true;
}

void Batch::open(std::size_t line, std::size_t number) {
  std::array<char, 20> digits{};
  const char* const end = std::to_chars(digits.begin(), digits.end(), number).ptr;
  open(line, {digits.data(), end}, false);
}

void Batch::close(Encoding encoding) {
  if (origin.letters_only) symbols.keep_open_letters();
  const Column::Extent own_symbols = symbols.close();
  const Column::Extent own_values = values.close();
  if (origin.keeps_spelling) {
    const auto [offset, count, width] = own_symbols;
    if (origin.folded && encoding != Encoding::integers) {
      open_spelling_.fold(symbols.buffer().data() + offset, count, width, symbols.buffer().file());
    }
    spellings_.push_back(std::exchange(open_spelling_, {}));
  }
  Entry& entry = entries_.emplace_back(open_);
  entry.symbols = own_symbols;
  entry.values = own_values;
  entry.encoding = encoding;
  is_open_ = false;
}

void Batch::claim(std::size_t records, std::size_t bytes) {
  entries_.resize(records);
  entries_.clear();
  std::memset(symbols.buffer().room(bytes), 0, bytes);
}

void Batch::renumber(std::size_t lines, std::size_t records) {
  lines_before_ = lines;
  // The entries may be in another processor's cache, so they are touched only if need be.
  if (!has_numbers_) return;
  for (Entry& entry : entries_) {
    ++records;
    if (entry.has_header) continue;
    open(entry.line, records);
    entry.name = open_.name;
    entry.name_size = open_.name_size;
  }
  is_open_ = false;
}

std::unique_ptr<Batch> Batch::split_off_open() {
  auto next = std::make_unique<Batch>();
  next->origin = origin;
  next->entries_.reserve(entries_.size());
  if (is_open_) next->open(open_.line, open_name(), open_.has_header);
  next->open_spelling_ = std::move(open_spelling_);
  symbols.move_open_to(next->symbols);
  values.move_open_to(next->values);
  is_open_ = false;
  return next;
}

}  // namespace lyndon::io
