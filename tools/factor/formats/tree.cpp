// tree: each Lyndon factor in its standard bracketing.
#include "lib/core/index.hpp"
#include "lib/core/memory.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/factor/formats.hpp"

namespace lyndon::tools {
namespace {

template <class Index>
void put_tree(const io::Record& record, const Order& order, io::Output& out) {
  const std::size_t n = record.text.size();
  const Uninitialized<Index> opens(n);
  const Uninitialized<Index> closes(n);
  standard_bracketing(record.text, opens.span(), closes.span(), order);
  const bool integers = record.encoding == io::Encoding::integers;
  std::string symbol;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < n; ++i) {
    if (i > 0 && (depth == 0 || integers)) out.put(depth == 0 ? '\t' : ' ');
    symbol = !integers && (record.text[i] == '[' || record.text[i] == ']') ? "\\" : "";
    append_symbol(record.text[i], record.encoding, symbol);
    out.repeat('[', opens[i]).put(symbol).repeat(']', closes[i]);
    depth = depth + opens[i] - closes[i];
  }
  out.put('\n');
}

}  // namespace

void write_tree(const io::Record& record, const FactorOptions& options, io::Output& out) {
  with_index_type(record.text.size(),
                  [&]<class Index>(Index) { put_tree<Index>(record, options.order, out); });
}

}  // namespace lyndon::tools
