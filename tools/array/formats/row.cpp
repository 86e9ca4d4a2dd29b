// row: one line for each record, with spaces between the values.
#include "tools/array/formats.hpp"
#include "tools/array/formats/values.hpp"
#include "tools/common/writing/symbols.hpp"

namespace lyndon::tools {
namespace {

struct Row {
  template <class Index>
  void write(const ArrayPart<Index>& part, io::Output& out) const {
    if (part.is_first()) put_row_header(part.record, out);
    if (!part.is_last()) return put_values(' ', part.values, out);
    if (part.values.empty()) return static_cast<void>(out.put('\n'));
    put_values(' ', part.values.first(part.values.size() - 1), out);
    put_values('\n', part.values.last(1), out);
  }
};

}  // namespace

void put_row_header(const io::Record& record, io::Output& out) {
  // Once an earlier file has written `>name` lines, every record needs its own: a row without a
  // header would seem to belong to the header before it.
  if (io::has_names(record.origin->kind) || record.origin->follows_names) {
    put_name(record.name, out.put('>')).put('\n');
  }
}

std::unique_ptr<Writer> make_row_writer(const WriterOptions& /*options*/) {
  return writer_of(Row());
}

}  // namespace lyndon::tools
