// bed: one row for each factor, with the record's name and the factor's start and end.
#include "tools/common/writing/row_start.hpp"
#include "tools/factor/factors.hpp"
#include "tools/factor/formats.hpp"
#include "tools/io/escape.hpp"

namespace lyndon::tools {

void write_bed(const io::Record& record, const FactorOptions& options, io::Output& out) {
  std::string storage;
  const RowStart name(io::plain_name(record.name, storage));
  for_each_factor(record, options, [&](Interval factor) {
    char* const end = name.write_bed(factor.start, factor.end, out);
    *end = '\n';
    out.commit(end + 1);
  });
}

}  // namespace lyndon::tools
