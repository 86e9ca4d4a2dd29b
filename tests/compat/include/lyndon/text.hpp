// The types that the whole interface uses: a string of symbols, an order on the symbols, and an
// interval of positions.
#pragma once

#if __cplusplus <= 201703L
#error "lyndon's C++ headers need C++20: compile with -std=c++20"
#endif

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

#include "lyndon/export.h"

namespace lyndon {

// A view of a string of integers of 8, 16, 32 or 64 bits. A std::span, vector, string or any other
// contiguous range converts to a Text, and the symbols have to outlive the Text. Plain `char`
// counts as unsigned.
class Text {
 public:
  constexpr Text() = default;

  // clang-format off
  template <std::ranges::contiguous_range Range, class Symbol = std::ranges::range_value_t<Range>>
    requires(std::integral<Symbol> && !std::is_convertible_v<const Range&, const char*>)
  Text(const Range& symbols)
      : Text(std::ranges::data(symbols), std::ranges::size(symbols), sizeof(Symbol),
             std::is_signed_v<Symbol> && !std::is_same_v<Symbol, char>) {}
  // clang-format on

  // A C string, without its terminator.
  Text(const char* string) : Text(std::string_view(string)) {}

  // `size` symbols of `width` bytes each: 1, 2, 4 or 8.
  constexpr Text(const void* data, std::size_t size, unsigned width, bool is_signed)
      : data_(data), size_(size), width_(width), signed_(is_signed) {}

  [[nodiscard]] const void* data() const { return data_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] unsigned width() const { return width_; }
  [[nodiscard]] bool is_signed() const { return signed_; }

  [[nodiscard]] Text subtext(std::size_t start, std::size_t count) const {
    return {static_cast<const char*>(data_) + start * width_, count, width_, signed_};
  }

  // The symbol at `i`. An unsigned 64-bit symbol keeps its bits, so it comes out negative from 2^63
  // on.
  [[nodiscard]] std::int64_t operator[](std::size_t i) const {
    switch (width_) {
      case 1:
        return at<std::uint8_t>(i);
      case 2:
        return at<std::uint16_t>(i);
      case 4:
        return at<std::uint32_t>(i);
      default:
        return at<std::uint64_t>(i);
    }
  }

 private:
  template <class Unsigned>
  [[nodiscard]] std::int64_t at(std::size_t i) const {
    Unsigned bits = 0;
    __builtin_memcpy(&bits, static_cast<const char*>(data_) + i * sizeof bits, sizeof bits);
    return signed_ ? static_cast<std::make_signed_t<Unsigned>>(bits)
                   : static_cast<std::int64_t>(bits);
  }

  const void* data_ = nullptr;
  std::size_t size_ = 0;
  unsigned width_ = 1;
  bool signed_ = false;
};

// The order of the alphabet. The end of the string is smaller than every symbol in any order. The
// default algorithm for Lyndon arrays applies any order without copying the text. Other algorithms
// may need a copy to apply the order, except for unsigned bytes in their natural order.
class LYNDON_API Order {
 public:
  // The natural order: by value.
  Order() = default;

  static Order reverse();

  // The order in which `symbols` are the smallest, in the sequence given, and all other symbols
  // follow by value. No symbol may be given twice.
  static Order starting_with(Text symbols);

  // The reverse of this order: the smallest symbol becomes the greatest.
  [[nodiscard]] Order opposite() const;

  [[nodiscard]] bool is_natural() const { return !reversed_ && first_.empty(); }
  [[nodiscard]] bool is_reversed() const { return reversed_; }
  [[nodiscard]] std::span<const std::int64_t> first() const { return first_; }

 private:
  std::vector<std::int64_t> first_;
  bool reversed_ = false;
};

// Positions [start, end), counted from 0.
struct Interval {
  std::size_t start = 0;
  std::size_t end = 0;

  [[nodiscard]] std::size_t size() const { return end - start; }
  friend bool operator==(const Interval&, const Interval&) = default;
};

}  // namespace lyndon
