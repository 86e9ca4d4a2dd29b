// A view of a text together with the order of its alphabet. The text is not copied. Testing symbols
// for equality needs no order, so common prefixes are read from the raw text, and only the two
// symbols that decide a comparison are turned into ranks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

#include "lib/core/lce.hpp"
#include "lyndon/text.hpp"

namespace lyndon {

// A view of symbols as ranks, where a rank is the symbol's bits xored with `flip`. Flipping the
// sign bit orders signed symbols, and flipping all bits reverses the order. The symbols need no
// alignment.
template <class Rank>
class Flipped {
 public:
  using value_type = Rank;

  Flipped(const void* data, std::size_t size, std::uint64_t flip)
      : data_(static_cast<const std::uint8_t*>(data)),
        size_(size),
        flip_(static_cast<Rank>(flip)) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] Flipped subspan(std::size_t start) const {
    return {data_ + start * sizeof(Rank), size_ - start, flip_};
  }
  Rank operator[](std::size_t i) const {
    Rank bits = 0;
    std::memcpy(&bits, data_ + i * sizeof bits, sizeof bits);
    return bits ^ flip_;
  }

 private:
  const std::uint8_t* data_;
  std::size_t size_;
  Rank flip_;
};

// A symbol's rank is an unsigned integer, as wide as the symbol, that compares as the order says.
class OrderedText {
 public:
  // The symbols have to outlive this object.
  explicit OrderedText(Text text, const Order& order = {});

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t width() const { return std::size_t{1} << shift_; }
  [[nodiscard]] const std::uint8_t* at(std::size_t i) const { return data_ + (i << shift_); }

  // Whether the symbols are bytes that are their own ranks.
  [[nodiscard]] bool is_plain() const { return is_plain_; }

  [[nodiscard]] std::uint64_t rank(std::size_t i) const {
    return is_plain_ ? data_[i] : shift_ == 0 ? byte_rank(data_[i]) : wide_rank(i);
  }

  // The length of the common prefix of the suffixes at i and j, or of the common suffix of the
  // prefixes that end before i and j, up to `limit`.
  [[nodiscard]] std::size_t common_prefix(std::size_t i, std::size_t j, std::size_t limit) const {
    return lyndon::common_prefix(at(i), at(j), limit << shift_) >> shift_;
  }
  [[nodiscard]] std::size_t common_suffix(std::size_t i, std::size_t j, std::size_t limit) const {
    return lyndon::common_suffix(at(i), at(j), limit << shift_) >> shift_;
  }

  // Writes the ranks of `range` to `out`. The first overload is for a text of bytes, and the second
  // for wider symbols.
  void copy_ranks(Interval range, std::uint8_t* out) const;
  void copy_ranks(Interval range, std::uint64_t* out) const;

  // For symbols wider than a byte: calls `work` with the ranks of `range`, as a Flipped. Keep the
  // range short, since its ranks are copied if the order lists symbols to come first
  // (Order::starting_with).
  template <class Work>
  void visit_wide(Interval range, const Work& work) const {
    const std::uint8_t* const first = at(range.start);
    if (!listed_.empty()) {
      std::vector<std::uint64_t> ranks(range.size());
      copy_ranks(range, ranks.data());
      return work(Flipped<std::uint64_t>(ranks.data(), range.size(), 0));
    }
    if (shift_ == 1) return work(Flipped<std::uint16_t>(first, range.size(), bias_ ^ flip_));
    if (shift_ == 2) return work(Flipped<std::uint32_t>(first, range.size(), bias_ ^ flip_));
    work(Flipped<std::uint64_t>(first, range.size(), bias_ ^ flip_));
  }

 private:
  // For a symbol that the order lists to come first: its rank in the natural order, and its index
  // in that list.
  using Listed = std::pair<std::uint64_t, std::uint64_t>;

  [[nodiscard]] std::uint8_t byte_rank(std::uint8_t byte) const {
    return table_.empty() ? static_cast<std::uint8_t>(byte ^ bias_ ^ flip_) : table_[byte];
  }
  [[nodiscard]] std::uint64_t wide_rank(std::size_t i) const;
  [[nodiscard]] std::uint64_t rank_of(std::uint64_t bits) const;

  const std::uint8_t* data_;
  std::size_t size_;
  unsigned shift_;
  bool is_plain_;
  std::uint64_t bias_;  // a symbol's sign bit if the symbols are signed, and else 0
  std::uint64_t flip_;  // all bits of a symbol if the order is reversed, and else 0
  std::vector<Listed> listed_;
  std::vector<std::uint8_t> table_;  // the rank of each byte, if the order lists symbols
};

}  // namespace lyndon
