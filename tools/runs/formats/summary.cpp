// summary: a row a record.
#include <algorithm>

#include "io/escape.hpp"
#include "runs/formats.hpp"

namespace lyndon::tools {

void RunSummary::add(std::span<const Run> runs) {
  runs_ += runs.size();
  for (const Run& run : runs) {
    const std::size_t from = std::max(reach_, run.start);
    reach_ = std::max(reach_, run.end);
    covered_ += reach_ - from;
  }
}

void RunSummary::write(const io::Record& record, io::Output& out) const {
  out.put(io::escaped(record.name)).put('\t').number(record.text.size());
  out.put('\t').number(runs_).put('\t').number(covered_).put('\n');
}

}  // namespace lyndon::tools
