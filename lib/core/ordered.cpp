#include "lib/core/ordered.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

namespace lyndon {

Order Order::reverse() { return Order().opposite(); }

Order Order::starting_with(Text symbols) {
  Order order;
  for (std::size_t i = 0; i < symbols.size(); ++i) order.first_.push_back(symbols[i]);
  std::vector<std::int64_t> sorted = order.first_;
  std::sort(sorted.begin(), sorted.end());
  if (std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end()) {
    throw std::invalid_argument("a symbol is listed twice in the order");
  }
  return order;
}

Order Order::opposite() const {
  Order order = *this;
  order.reversed_ = !reversed_;
  return order;
}

OrderedText::OrderedText(Text text, const Order& order)
    : data_(static_cast<const std::uint8_t*>(text.data())),
      size_(text.size()),
      shift_(static_cast<unsigned>(std::countr_zero(text.width()))),
      is_plain_(text.width() == 1 && order.is_natural() && !text.is_signed()) {
  if (!std::has_single_bit(text.width()) || text.width() > 8) {
    throw std::invalid_argument("a symbol has 1, 2, 4 or 8 bytes");
  }
  const std::uint64_t largest = UINT64_MAX >> (64 - 8 * text.width());
  bias_ = text.is_signed() ? largest / 2 + 1 : 0;
  flip_ = order.is_reversed() ? largest : 0;
  for (const std::int64_t symbol : order.first()) {
    // A symbol that this width cannot hold never occurs.
    const std::uint64_t natural = static_cast<std::uint64_t>(symbol) + bias_;
    if (natural <= largest) listed_.emplace_back(natural, listed_.size());
  }
  if (listed_.empty()) return;
  std::sort(listed_.begin(), listed_.end());
  table_.resize(shift_ == 0 ? 256 : 0);
  for (std::size_t byte = 0; byte < table_.size(); ++byte) {
    table_[byte] = static_cast<std::uint8_t>(rank_of(byte));
  }
}

std::uint64_t OrderedText::rank_of(std::uint64_t bits) const {
  const std::uint64_t natural = bits ^ bias_;
  const auto next = std::lower_bound(listed_.begin(), listed_.end(), Listed{natural, 0});
  if (next != listed_.end() && next->first == natural) return next->second ^ flip_;
  // The listed symbols come first, so each of them that is naturally greater than this symbol
  // raises this symbol's rank by one.
  return (natural + static_cast<std::uint64_t>(listed_.end() - next)) ^ flip_;
}

std::uint64_t OrderedText::wide_rank(std::size_t i) const {
  const auto bits = static_cast<std::uint64_t>(Text(at(i), 1, 1U << shift_, false)[0]);
  return listed_.empty() ? bits ^ bias_ ^ flip_ : rank_of(bits);
}

void OrderedText::copy_ranks(Interval range, std::uint8_t* out) const {
  if (table_.empty()) {
    std::transform(at(range.start), at(range.end), out, [flip = byte_rank(0)](std::uint8_t byte) {
      return static_cast<std::uint8_t>(byte ^ flip);
    });
  } else {
    std::transform(at(range.start), at(range.end), out,
                   [table = table_.data()](std::uint8_t byte) { return table[byte]; });
  }
}

void OrderedText::copy_ranks(Interval range, std::uint64_t* out) const {
  for (std::size_t i = range.start; i < range.end; ++i) *out++ = wide_rank(i);
}

}  // namespace lyndon
