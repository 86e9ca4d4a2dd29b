#include "lib/runs/selection.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <stdexcept>
#include <utility>

namespace lyndon::runs {

Selection::Selection(RunFilter filter) : filter_(std::move(filter)) {
  const auto& listed = filter_.min_copies_by_period;
  if (std::isnan(filter_.min_copies) ||
      std::any_of(listed.begin(), listed.end(), [](auto row) { return std::isnan(row.second); })) {
    throw std::invalid_argument("a number of copies is not a number");
  }
  std::sort(filter_.exclude.begin(), filter_.exclude.end());
  for (std::size_t period = 1; period <= kShort; ++period) {
    short_lengths_[period] = find_min_length(period);
  }
}

std::size_t Selection::find_min_length(std::size_t period) const {
  if (period < filter_.min_period || period > filter_.max_period) return kNever;
  double copies = filter_.min_copies;
  if (const auto& listed = filter_.min_copies_by_period; !listed.empty()) {
    const auto row = listed.find(period);
    if (row == listed.end()) return kNever;
    copies = std::max(copies, row->second);
  }
  std::size_t length = 2 * period;
  if (copies > 2) {
    // The product copies * period may round up or down, so it is only a starting point, and the
    // real test is length / period >= copies. For example, length 21 with period 10 has to pass as
    // 2.1 copies.
    const double product = copies * static_cast<double>(period);
    if (product > 1e15) return kNever;
    length = static_cast<std::size_t>(product) - 1;
    while (static_cast<double>(length) / static_cast<double>(period) < copies) ++length;
  }
  return std::max(length, filter_.min_length);
}

bool Selection::wants_long_periods() const {
  const auto& listed = filter_.min_copies_by_period;
  return filter_.max_period > kShort && (listed.empty() || listed.rbegin()->first > kShort);
}

std::size_t Selection::find_excluded(Text text, Interval range) const {
  const auto& excluded = filter_.exclude;
  if (text.width() == 1 && !text.is_signed()) {
    const auto* bytes = static_cast<const std::uint8_t*>(text.data());
    // memchr looks for one symbol at a time, so each excluded symbol needs its own scan. Scanning
    // only kStep bytes at a time keeps the scan for an absent symbol from going far past an
    // occurrence of another excluded symbol.
    constexpr std::size_t kStep = 256;
    for (std::size_t from = range.start; from < range.end; from += kStep) {
      for (const std::int64_t symbol : excluded) {
        if (symbol < 0 || symbol > UINT8_MAX) continue;
        const void* found =
            std::memchr(bytes + from, static_cast<int>(symbol), std::min(kStep, range.end - from));
        if (found != nullptr) {
          range.end = static_cast<std::size_t>(static_cast<const std::uint8_t*>(found) - bytes);
        }
      }
    }
    return range.end;
  }
  std::size_t i = range.start;
  while (i < range.end && !std::binary_search(excluded.begin(), excluded.end(), text[i])) ++i;
  return i;
}

}  // namespace lyndon::runs
