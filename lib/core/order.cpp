#include <algorithm>
#include <stdexcept>

#include "lyndon/text.hpp"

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

}  // namespace lyndon
