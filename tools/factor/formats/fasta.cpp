// fasta: one entry for each factor, named NAME:START-END.
#include "tools/common/writing/records.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/factor/factors.hpp"
#include "tools/factor/formats.hpp"

namespace lyndon::tools {

void write_fasta(const io::Record& record, const FactorOptions& options, io::Output& out) {
  // Every factor is checked before any is written, since a long record's output cannot be taken
  // back.
  for_each_factor(record, options, [&](Interval factor) {
    check_fasta(record, record.text.subtext(factor.start, factor.size()));
  });
  for_each_factor(record, options, [&](Interval factor) {
    put_fasta_name(record.name, out).put(':').number(factor.start).put('-').number(factor.end);
    out.put('\n').put(bytes_of(record.text).substr(factor.start, factor.size())).put('\n');
  });
}

}  // namespace lyndon::tools
