// A text with its order, and no copy of it. Equality needs no order, so common prefixes are read
// from the text as it is, and only the symbols that decide a comparison are ranked.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

#include "lib/core/lce.hpp"
#include "lyndon/text.hpp"

namespace lyndon {

// Ranks that are the bits of a symbol with some of them flipped. The symbols need no alignment.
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

// Ranks are the unsigned integers of the symbols' width.
class OrderedText {
 public:
  // The symbols have to outlive it.
  explicit OrderedText(Text text, const Order& order = {});

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t width() const { return std::size_t{1} << shift_; }
  [[nodiscard]] const std::uint8_t* at(std::size_t i) const { return data_ + (i << shift_); }

  // Whether the symbols are bytes that are their own ranks.
  [[nodiscard]] bool is_plain() const { return is_plain_; }

  [[nodiscard]] std::uint64_t rank(std::size_t i) const {
    return is_plain_ ? data_[i] : shift_ == 0 ? byte_rank(data_[i]) : wide_rank(i);
  }

  // How many symbols from i and j on are equal, or before them, up to `limit`.
  [[nodiscard]] std::size_t common_prefix(std::size_t i, std::size_t j, std::size_t limit) const {
    return lyndon::common_prefix(at(i), at(j), limit << shift_) >> shift_;
  }
  [[nodiscard]] std::size_t common_suffix(std::size_t i, std::size_t j, std::size_t limit) const {
    return lyndon::common_suffix(at(i), at(j), limit << shift_) >> shift_;
  }

  // Write the ranks of `range`: the first for a text of bytes, the second for any other.
  void copy_ranks(Interval range, std::uint8_t* out) const;
  void copy_ranks(Interval range, std::uint64_t* out) const;

  // Calls `work` with the ranks of `range` as a Flipped, for a text of wide symbols. The range is
  // short, since an order with a list has it copied.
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
  using Listed = std::pair<std::uint64_t, std::uint64_t>;  // natural rank, place in the list

  [[nodiscard]] std::uint8_t byte_rank(std::uint8_t byte) const {
    return table_.empty() ? static_cast<std::uint8_t>(byte ^ bias_ ^ flip_) : table_[byte];
  }
  [[nodiscard]] std::uint64_t wide_rank(std::size_t i) const;
  [[nodiscard]] std::uint64_t rank_of(std::uint64_t bits) const;

  const std::uint8_t* data_;
  std::size_t size_;
  unsigned shift_;
  bool is_plain_;
  std::uint64_t bias_;  // the sign bit, if there is one
  std::uint64_t flip_;  // all bits, if the order is reversed
  std::vector<Listed> listed_;
  std::vector<std::uint8_t> table_;  // for bytes with a list
};

}  // namespace lyndon
