// Detects a mistyped order of the alphabet, so that the user can be warned. Any name of an order
// but "natural" and "reverse" is taken as a list of symbols, so "rev" would silently mean that r, e
// and v come first. The sign of that mistake is that most of the listed symbols are not in the
// text.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

#include "lyndon/text.hpp"

namespace lyndon {

class ListedSymbols {
 public:
  explicit ListedSymbols(const Order& order)
      : listed_(order.first().begin(), order.first().end()), missing_(listed_) {}

  // Call for each text that the order is applied to.
  void look_at(Text text) {
    if (!are_mostly_missing()) return;
    std::erase_if(missing_, [&](std::int64_t symbol) { return has(text, symbol); });
    for (std::size_t i = 0; are_mostly_missing() && !has_others_ && i < text.size(); ++i) {
      has_others_ = std::ranges::find(listed_, text[i]) == listed_.end();
    }
  }

  [[nodiscard]] bool are_mostly_missing() const { return 2 * missing_.size() > listed_.size(); }

  // Whether to warn. There is no warning if the list has every symbol of the texts: the list is
  // then a whole alphabet, of which the texts use only a part.
  [[nodiscard]] bool is_doubtful() const { return are_mostly_missing() && has_others_; }

  static constexpr std::string_view kWarning =
      " is taken as a list of symbols, and most of them are not in the text; the orders with a "
      "name are 'natural' and 'reverse'";

 private:
  static bool has(Text text, std::int64_t symbol) {
    if (text.width() == 1 && !text.is_signed() && !text.empty()) {
      return symbol == (symbol & 0xFF) &&
             std::memchr(text.data(), static_cast<int>(symbol), text.size()) != nullptr;
    }
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (text[i] == symbol) return true;
    }
    return false;
  }

  std::vector<std::int64_t> listed_;
  std::vector<std::int64_t> missing_;
  bool has_others_ = false;
};

}  // namespace lyndon
