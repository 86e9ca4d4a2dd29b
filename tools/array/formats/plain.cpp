// row, column and wig: just the values, in decimal.
#include <algorithm>
#include <cstring>

#include "array/formats.hpp"
#include "common/symbols.hpp"

namespace lyndon::tools {
namespace {

// A small value's digits and separator, and how many bytes those are.
struct Cell {
  char text[7];
  std::uint8_t size;
};

template <char kSeparator>
constexpr auto kCells = [] {
  std::array<Cell, 1024> cells{};
  for (unsigned value = 0; value < cells.size(); ++value) {
    Cell& cell = cells[value];
    for (unsigned unit = 1000; unit > 0; unit /= 10) {
      if (value >= unit || unit == 1)
        cell.text[cell.size++] = static_cast<char>('0' + value / unit % 10);
    }
    cell.text[cell.size++] = kSeparator;
  }
  return cells;
}();

template <char kSeparator, class Index>
void put_values(std::span<const Index> values, io::Output& out) {
  constexpr std::size_t kStride = 2048;
  while (!values.empty()) {
    const std::span<const Index> some = values.first(std::min(kStride, values.size()));
    char* end = out.room(some.size() * (io::kNumberSize + 1));
#pragma GCC unroll 8
    for (const Index value : some) {
      if (value < kCells<kSeparator>.size()) [[likely]] {
        const Cell& cell = kCells<kSeparator>[value];
        std::memcpy(end, &cell, sizeof cell);
        end += cell.size;
      } else {
        end = io::write_number(end, value);
        *end++ = kSeparator;
      }
    }
    out.commit(end);
    values = values.subspan(some.size());
  }
}

struct Row {
  template <class Index>
  void write(const Piece<Index>& piece, io::Output& out) const {
    if (piece.is_first()) put_row_header(piece.record, out);
    if (!piece.is_last()) return put_values<' '>(piece.values, out);
    if (piece.values.empty()) return static_cast<void>(out.put('\n'));
    put_values<' '>(piece.values.first(piece.values.size() - 1), out);
    put_values<'\n'>(piece.values.last(1), out);
  }
};

struct Column {
  bool one_file;

  template <class Index>
  void write(const Piece<Index>& piece, io::Output& out) const {
    if (piece.is_first() && !(one_file && piece.record.origin->kind == io::Kind::raw)) {
      put_name(piece.record.name, out.put('>')).put('\n');
    }
    put_values<'\n'>(piece.values, out);
  }
};

struct Wig {
  template <class Index>
  void write(const Piece<Index>& piece, io::Output& out) const {
    if (piece.is_first() && !piece.values.empty()) {
      // Only a file's name can hold a space, which would end the field.
      std::string name(piece.record.name);
      std::replace(name.begin(), name.end(), ' ', '_');
      put_name(name, out.put("fixedStep chrom=")).put(" start=1 step=1\n");
    }
    put_values<'\n'>(piece.values, out);
  }
};

}  // namespace

void put_row_header(const io::Record& record, io::Output& out) {
  const io::Kind kind = record.origin->kind;
  if (io::is_sequence_input(kind) || kind == io::Kind::tsv)
    put_name(record.name, out.put('>')).put('\n');
}

std::unique_ptr<Writer> make_row_writer(const WriterOptions& /*options*/) {
  return writer_of(Row());
}

std::unique_ptr<Writer> make_column_writer(const WriterOptions& options) {
  return writer_of(Column{options.one_file});
}

std::unique_ptr<Writer> make_wig_writer(const WriterOptions& /*options*/) {
  return writer_of(Wig());
}

}  // namespace lyndon::tools
