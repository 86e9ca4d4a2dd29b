// The key of a suffix is its first few symbols, packed into one integer. Keys compare as those
// symbols do.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "lib/core/digits.hpp"
#include "lib/core/lce.hpp"

namespace lyndon::engine {

// Every key holds at least this many digits. A digit (core/digits.hpp) is one byte of a symbol.
inline constexpr std::size_t kKeyLength = 16;

// Keys of 16 digits, read from Digits::joined. kStep is Digits::step, the number of bytes for each
// symbol. If kStep is 0, that number is read from the field `step` at run time.
template <std::size_t kStep>
struct DigitKeys {
  __extension__ using Key = unsigned __int128;
  static constexpr std::size_t kLength = kKeyLength;

  const std::uint8_t* joined;
  std::size_t step;
  std::size_t end;  // only the offsets below this have keys

  [[nodiscard]] Key at(std::size_t offset) const {
    const std::uint8_t* const first = joined + offset * (kStep > 0 ? kStep : step);
    return Key{__builtin_bswap64(load_word(first))} << 64 | __builtin_bswap64(load_word(first + 8));
  }
  // How many symbols a key holds.
  [[nodiscard]] std::size_t symbols() const { return kLength / (kStep > 0 ? kStep : step); }
  [[nodiscard]] bool tie(Key a, Key b) const { return a == b; }
};

// A block of text with at most four distinct symbols, packed into one long little-endian number
// whose most significant bits are the first symbol. So later symbols lie at lower addresses. The
// block's `size` symbols are followed by 64 more, which are zeros past the end of the text.
struct Packed {
  std::size_t bits = 0;                 // a symbol has this many bits; 0 means not packed
  const std::uint8_t* first = nullptr;  // the 64-bit word that holds the first symbols
  std::size_t size = 0;
};

// Keys of up to 56 bits, read from a Packed block. They hold more symbols than DigitKeys do, and so
// are equal less often.
template <std::size_t kBits>
struct PackedKeys {
  static constexpr std::size_t kLength = 56 / kBits;

  PackedKeys(const Packed& packed, std::size_t longest)
      : first(packed.first),
        least_difference(std::uint64_t{1} << (64 - std::min(longest, kLength) * kBits)),
        end(packed.size) {}

  [[nodiscard]] std::uint64_t at(std::size_t offset) const {
    return load_word(first - offset / (8 / kBits)) << (offset * kBits % 8);
  }
  [[nodiscard]] static std::size_t symbols() { return kLength; }
  [[nodiscard]] bool tie(std::uint64_t a, std::uint64_t b) const {
    return (a ^ b) < least_difference;
  }

  const std::uint8_t* first;
  std::uint64_t least_difference;
  std::size_t end;
};

// Calls `work` with the kind of keys that holds the most symbols of this block. A test of two keys
// for a tie looks at no more than their first `longest` symbols. `longest` is at least kKeyLength.
template <class Work>
auto with_keys(const Digits& digits, const Packed& packed, std::size_t longest, const Work& work) {
  if (packed.bits == 1) return work(PackedKeys<1>(packed, longest));
  if (packed.bits == 2) return work(PackedKeys<2>(packed, longest));
  const std::size_t end = digits.size - std::min(digits.size, kKeyLength);
  return digits.step == 1 ? work(DigitKeys<1>{digits.joined, 1, end})
                          : work(DigitKeys<0>{digits.joined, digits.step, end});
}

}  // namespace lyndon::engine
