#include "lib/core/ranked.hpp"

#include "lib/core/ordered.hpp"

namespace lyndon {

RankedText::RankedText(Text text, const Order& order) : is_bytes_(text.width() == 1) {
  if (is_bytes_ && order.is_natural() && !text.is_signed()) {
    bytes_ = {static_cast<const std::uint8_t*>(text.data()), text.size()};
  } else if (is_bytes_) {
    copy_.require(text.size());
    OrderedText(text, order).copy_ranks({0, text.size()}, copy_.data());
    bytes_ = copy_.span();
  } else {
    keys_.require(text.size());
    OrderedText(text, order).copy_ranks({0, text.size()}, keys_.data());
  }
}

}  // namespace lyndon
