#include "core/ranked.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>
#include <vector>

namespace lyndon {
namespace {

// Maps symbols one to one onto the unsigned integers of their width, keeping an order.
class Ranks {
 public:
  Ranks(Text text, const Order& order)
      : largest_(UINT64_MAX >> (64 - 8 * text.width())),
        bias_(text.is_signed() ? largest_ / 2 + 1 : 0),
        flip_(order.is_reversed() ? largest_ : 0) {
    for (const std::int64_t symbol : order.first()) {
      // A symbol that this width cannot hold never occurs.
      if (natural(symbol) <= largest_) listed_.emplace_back(natural(symbol), listed_.size());
    }
    std::sort(listed_.begin(), listed_.end());
  }

  std::uint64_t operator()(std::int64_t symbol) const {
    const std::uint64_t value = natural(symbol);
    const auto next = std::lower_bound(listed_.begin(), listed_.end(), Listed{value, 0});
    if (next != listed_.end() && next->first == value) return next->second ^ flip_;
    // The listed symbols above this one have moved below it.
    return (value + static_cast<std::uint64_t>(listed_.end() - next)) ^ flip_;
  }

 private:
  using Listed = std::pair<std::uint64_t, std::uint64_t>;  // natural rank, place in the list

  [[nodiscard]] std::uint64_t natural(std::int64_t symbol) const {
    return static_cast<std::uint64_t>(symbol) + bias_;
  }

  std::uint64_t largest_;
  std::uint64_t bias_;
  std::uint64_t flip_;
  std::vector<Listed> listed_;
};

void rank_bytes(Text text, const Order& order, std::uint8_t* out, Team& team) {
  constexpr std::size_t kPiece = std::size_t{2} << 20;
  const Ranks ranks(text, order);
  const bool listed = !order.first().empty();
  std::array<std::uint8_t, 256> table{};
  // Without a list, the map only flips bits: those that it flips in 0.
  for (unsigned value = 0; value < (listed ? table.size() : 1); ++value) {
    const auto byte = static_cast<std::uint8_t>(value);
    table[value] = static_cast<std::uint8_t>(ranks(Text(&byte, 1, 1, text.is_signed())[0]));
  }
  team.for_each((text.size() + kPiece - 1) / kPiece, [&](std::size_t piece) {
    const auto* from = static_cast<const std::uint8_t*>(text.data()) + piece * kPiece;
    const auto* to = from + std::min(kPiece, text.size() - piece * kPiece);
    if (listed) {
      std::transform(from, to, out + piece * kPiece, [&](std::uint8_t x) { return table[x]; });
    } else {
      std::transform(from, to, out + piece * kPiece, [flip = table[0]](std::uint8_t x) {
        return static_cast<std::uint8_t>(x ^ flip);
      });
    }
  });
}

}  // namespace

RankedText::RankedText(Text text, const Order& order, Team& team) : is_bytes_(text.width() == 1) {
  if (is_bytes_ && order.is_natural() && !text.is_signed()) {
    bytes_ = {static_cast<const std::uint8_t*>(text.data()), text.size()};
  } else if (is_bytes_) {
    copy_.require(text.size());
    rank_bytes(text, order, copy_.data(), team);
    bytes_ = copy_.span();
  } else if (text.width() == 2 || text.width() == 4 || text.width() == 8) {
    const Ranks ranks(text, order);
    keys_.require(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) keys_[i] = ranks(text[i]);
  } else {
    throw std::invalid_argument("a symbol has 1, 2, 4 or 8 bytes");
  }
}

}  // namespace lyndon
