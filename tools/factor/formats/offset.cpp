// offset: one row for each record, which says where the record's least rotation starts.
#include "tools/common/writing/symbols.hpp"
#include "tools/factor/formats.hpp"

namespace lyndon::tools {

void write_offset(const io::Record& record, const Rotation& least, io::Output& out) {
  put_name(record.name, out).put('\t').number(record.text.size()).put('\t').number(least.offset);
  out.put(least.is_reverse ? "\t-\t" : "\t+\t").number(least.period).put('\n');
}

}  // namespace lyndon::tools
