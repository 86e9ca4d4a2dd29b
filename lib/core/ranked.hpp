// A text with each symbol replaced by its rank, an unsigned integer that compares as the alphabet's
// order says. The ranks are Bytes for a text of bytes, and 64-bit Keys for wider symbols.
// OrderedText (ordered.hpp) gives the same ranks without copying the text.
#pragma once

#include <cstdint>
#include <span>

#include "lib/core/memory.hpp"
#include "lyndon/text.hpp"

namespace lyndon {

using Bytes = std::span<const std::uint8_t>;
using Keys = std::span<const std::uint64_t>;

// A text with its order applied. Unsigned bytes in their natural order are not copied.
class RankedText {
 public:
  RankedText(Text text, const Order& order);

  [[nodiscard]] Bytes bytes() const { return bytes_; }
  [[nodiscard]] Keys keys() const { return keys_.span(); }

  // Calls `work` with the Bytes or the Keys.
  template <class Work>
  auto visit(Work&& work) const {
    return is_bytes_ ? work(bytes()) : work(keys());
  }

 private:
  bool is_bytes_;
  Bytes bytes_;
  Uninitialized<std::uint8_t> copy_;
  Uninitialized<std::uint64_t> keys_;
};

}  // namespace lyndon
