// lengths: one line for each record, with its name and the lengths of its factors (its
// fingerprint).
#include "tools/common/writing/symbols.hpp"
#include "tools/factor/factors.hpp"
#include "tools/factor/formats.hpp"

namespace lyndon::tools {

void write_lengths(const io::Record& record, const FactorOptions& options, io::Output& out) {
  put_name(record.name, out).put('\t');
  for_each_factor(record, options, [&](Interval factor) {
    if (factor.start > 0) out.put(' ');
    out.number(factor.size());
  });
  out.put('\n');
}

}  // namespace lyndon::tools
