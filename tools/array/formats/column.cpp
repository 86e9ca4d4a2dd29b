// column: one value on each line.
#include "tools/array/formats.hpp"
#include "tools/array/formats/values.hpp"
#include "tools/common/writing/symbols.hpp"

namespace lyndon::tools {
namespace {

struct Column {
  bool one_file;

  template <class Index>
  void write(const ArrayPart<Index>& part, io::Output& out) const {
    if (part.is_first() && !(one_file && part.record.origin->kind == io::Kind::raw)) {
      put_name(part.record.name, out.put('>')).put('\n');
    }
    put_values('\n', part.values, out);
  }
};

}  // namespace

std::unique_ptr<Writer> make_column_writer(const WriterOptions& options) {
  return writer_of(Column{options.one_file});
}

}  // namespace lyndon::tools
