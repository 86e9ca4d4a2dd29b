#include "tools/common/pipeline/joined.hpp"

#include <algorithm>
#include <cstring>
#include <limits>
#include <vector>

#include "lib/core/per_thread.hpp"
#include "tools/common/writing/symbols.hpp"

namespace lyndon::tools {
namespace {

// Returns `order` with `separator` moved to the front. An order that lists no symbols (natural or
// reverse) is returned unchanged, so the caller has to pick a separator that is already first in
// it.
Order with_first(std::int64_t separator, const Order& order) {
  if (order.first().empty()) return order;
  std::vector<std::int64_t> symbols{separator};
  std::remove_copy(order.first().begin(), order.first().end(), std::back_inserter(symbols),
                   separator);
  return Order::starting_with(symbols);
}

// A batch keeps a zero byte after each record. That byte serves as the separator, so the records
// need no copy. Returns nothing if a record contains a zero byte of its own.
std::optional<Joined> join_bytes(const io::Batch& batch, Interval records, const Order& order) {
  const std::string_view bytes(bytes_of(batch[records.start].text).begin(),
                               bytes_of(batch[records.end - 1].text).end());
  if (!io::is_sequence_input(batch.origin.kind) &&
      static_cast<std::size_t>(std::count(bytes.begin(), bytes.end(), '\0')) >= records.size()) {
    return std::nullopt;
  }
  if (!order.is_reversed()) return Joined{bytes, with_first(0, order)};
  std::vector<std::int64_t> falling{0};
  for (std::int64_t byte = UINT8_MAX; byte > 0; --byte) falling.push_back(byte);
  return Joined{bytes, Order::starting_with(falling)};
}

// Copies records of Unicode characters or integers into one text. The separator lies just outside
// the range of the symbols, since the engine needs fewer digits a symbol when the range is narrow.
template <class Symbol>
std::optional<Joined> join_wide(const io::Batch& batch, Interval records, const Order& order) {
  static const PerThread<std::pair<std::vector<Symbol>, std::vector<std::size_t>>> each_space;
  auto& [symbols, gaps] = *each_space;
  gaps.clear();
  std::size_t size = 0;
  for (std::size_t k = records.start; k < records.end; ++k) {
    const Text text = batch[k].text;
    symbols.resize(std::max(symbols.size(), size + text.size() + 1));
    if (text.width() == 1) {
      std::copy_n(static_cast<const std::uint8_t*>(text.data()), text.size(), &symbols[size]);
    } else {
      std::memcpy(&symbols[size], text.data(), text.size() * sizeof(Symbol));
    }
    size += text.size();
    symbols[size] = size > 0 ? symbols[size - 1] : 0;
    gaps.push_back(size++);
  }
  Symbol least = symbols[0];
  Symbol most = symbols[0];
  for (const Symbol symbol : std::span(symbols).first(size)) {
    least = std::min(least, symbol);
    most = std::max(most, symbol);
  }
  if (least == std::numeric_limits<Symbol>::min() || most == std::numeric_limits<Symbol>::max()) {
    return std::nullopt;
  }
  const Symbol separator = order.is_reversed() ? most + 1 : least - 1;
  for (const std::size_t gap : gaps) symbols[gap] = separator;
  return Joined{std::span(symbols).first(size - 1), with_first(separator, order)};
}

}  // namespace

std::optional<Joined> join(const io::Batch& batch, Interval records, const Order& order) {
  if (records.size() < 2 || batch.origin.kind == io::Kind::array) return std::nullopt;
  std::size_t integers = 0;
  bool has_unicode = false;
  for (std::size_t k = records.start; k < records.end; ++k) {
    integers += batch.encoding(k) == io::Encoding::integers ? 1U : 0U;
    has_unicode = has_unicode || batch.encoding(k) == io::Encoding::unicode;
  }
  // --order means different symbols to integers and to characters (see Reading), so records of the
  // two encodings cannot share one text.
  if (integers > 0) {
    return integers == records.size() ? join_wide<std::int64_t>(batch, records, order)
                                      : std::nullopt;
  }
  return has_unicode ? join_wide<std::int32_t>(batch, records, order)
                     : join_bytes(batch, records, order);
}

}  // namespace lyndon::tools
