// row, column and wig: just the values, in decimal.
#include <algorithm>

#include "array/formats.hpp"
#include "common/symbols.hpp"
#include "io/output/decimal.hpp"

namespace lyndon::tools {
namespace {

template <class Index>
void put_values(char separator, std::span<const Index> values, io::Output& out) {
  constexpr std::size_t kStride = 2048;
  while (!values.empty()) {
    const std::span<const Index> some = values.first(std::min(kStride, values.size()));
    out.commit(io::write_numbers(out.room(some.size() * (io::kNumberSize + 1)), some, separator));
    values = values.subspan(some.size());
  }
}

struct Row {
  template <class Index>
  void write(const Piece<Index>& piece, io::Output& out) const {
    if (piece.is_first()) put_row_header(piece.record, out);
    if (!piece.is_last()) return put_values(' ', piece.values, out);
    if (piece.values.empty()) return static_cast<void>(out.put('\n'));
    put_values(' ', piece.values.first(piece.values.size() - 1), out);
    put_values('\n', piece.values.last(1), out);
  }
};

struct Column {
  bool one_file;

  template <class Index>
  void write(const Piece<Index>& piece, io::Output& out) const {
    if (piece.is_first() && !(one_file && piece.record.origin->kind == io::Kind::raw)) {
      put_name(piece.record.name, out.put('>')).put('\n');
    }
    put_values('\n', piece.values, out);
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
    put_values('\n', piece.values, out);
  }
};

}  // namespace

void put_row_header(const io::Record& record, io::Output& out) {
  // After a header, a row without one would seem to belong to it.
  if (io::has_names(record.origin->kind) || record.origin->follows_names) {
    put_name(record.name, out.put('>')).put('\n');
  }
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
