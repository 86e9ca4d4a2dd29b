// counts: a row for each record, with what an algorithm of the paper compared, and how deep it
// went.
#include "lib/core/values.hpp"
#include "lyndon/paper.hpp"
#include "tools/array/formats.hpp"
#include "tools/io/escape.hpp"

namespace lyndon::tools {

void write_counts(const io::Record& record, const ArrayOptions& options, io::Output& out) {
  const Counts counts = watch_algorithm(record.text, options);
  out.put(io::escaped(record.name)).put('\t').put(name_of(options.algorithm));
  out.put('\t').number(record.text.size()).put('\t').number(counts.letters);
  for (const std::optional<std::uint64_t>& count : {counts.matches, counts.depth}) {
    count ? out.put('\t').number(*count) : out.put("\t.");
  }
  out.put('\n');
}

}  // namespace lyndon::tools
