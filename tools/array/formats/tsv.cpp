// tsv: one row for each position, with the record's name, the position, its symbol and its value.
#include "tools/array/formats.hpp"
#include "tools/common/writing/row_start.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/escape.hpp"

namespace lyndon::tools {
namespace {

struct Tsv {
  template <class Index>
  void write(const ArrayPart<Index>& part, io::Output& out) const {
    const io::Record& record = part.record;
    const RowStart name(io::escaped(record.name));
    std::string spelled;
    std::size_t i = part.first;
    for (const Index value : part.values) {
      const std::int64_t symbol = record.text[i];
      char* end =
          io::write_number(name.write(out.room(name.size() + 3 * (io::kNumberSize + 1))), ++i);
      *end++ = '\t';
      if (record.encoding != io::Encoding::integers &&
          !io::needs_escape(static_cast<char32_t>(symbol))) {
        *end++ = static_cast<char>(symbol);
      } else {
        spelled.clear();
        append_symbol(symbol, record.encoding, spelled);
        end += spelled.copy(end, spelled.size());
      }
      *end++ = '\t';
      end = io::write_number(end, value);
      *end++ = '\n';
      out.commit(end);
    }
  }
};

}  // namespace

std::unique_ptr<Writer> make_tsv_writer(const WriterOptions& /*options*/) {
  return writer_of(Tsv());
}

}  // namespace lyndon::tools
