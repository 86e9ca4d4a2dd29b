// words: one line for each record, with tabs between its factors.
#include "tools/common/writing/symbols.hpp"
#include "tools/factor/factors.hpp"
#include "tools/factor/formats.hpp"

namespace lyndon::tools {

void write_words(const io::Record& record, const FactorOptions& options, io::Output& out) {
  for_each_factor(record, options, [&](Interval factor) {
    if (factor.start > 0) out.put('\t');
    put_symbols(record.text.subtext(factor.start, factor.size()), record.encoding, out);
  });
  out.put('\n');
}

}  // namespace lyndon::tools
