// Keys: the first symbols of each suffix of a block, as numbers that compare as those symbols do.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "lib/core/digits.hpp"
#include "lib/core/lce.hpp"

namespace lyndon::engine {

// No kind of key has fewer digits or symbols than this.
inline constexpr std::size_t kKeyLength = 16;

// Sixteen digits. A symbol has kStep of them, unless that is 0.
template <std::size_t kStep>
struct DigitKeys {
  __extension__ using Key = unsigned __int128;
  static constexpr std::size_t kLength = kKeyLength;

  const std::uint8_t* joined;
  std::size_t step;
  std::size_t end;  // of the offsets that have keys

  [[nodiscard]] Key at(std::size_t offset) const {
    const std::uint8_t* const first = joined + offset * (kStep > 0 ? kStep : step);
    return Key{__builtin_bswap64(load_word(first))} << 64 | __builtin_bswap64(load_word(first + 8));
  }
  // How many symbols two keys that tie have in common.
  [[nodiscard]] std::size_t symbols() const { return kLength / (kStep > 0 ? kStep : step); }
  [[nodiscard]] bool tie(Key a, Key b) const { return a == b; }
};

// A block over at most four symbols as one long number in memory. Its first symbol is the highest.
// After `size` symbols come 64 more, and past the end of the text they are zeros.
struct Packed {
  std::size_t bits = 0;                 // of a symbol; 0 if the block has too many symbols
  const std::uint8_t* first = nullptr;  // the highest eight bytes
  std::size_t size = 0;
};

// Up to 56 bits of a packed block. They hold more symbols than digits do, so they tie less often.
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
  [[nodiscard]] static std::size_t symbols() { return kLength; }  // unless `longest` is less
  [[nodiscard]] bool tie(std::uint64_t a, std::uint64_t b) const {
    return (a ^ b) < least_difference;
  }

  const std::uint8_t* first;
  std::uint64_t least_difference;
  std::size_t end;
};

// Calls `work` with the best keys of a block. They tie if their first `longest` symbols do, which
// are at least kKeyLength.
template <class Work>
auto with_keys(const Digits& digits, const Packed& packed, std::size_t longest, const Work& work) {
  if (packed.bits == 1) return work(PackedKeys<1>(packed, longest));
  if (packed.bits == 2) return work(PackedKeys<2>(packed, longest));
  const std::size_t end = digits.size - std::min(digits.size, kKeyLength);
  return digits.step == 1 ? work(DigitKeys<1>{digits.joined, 1, end})
                          : work(DigitKeys<0>{digits.joined, digits.step, end});
}

}  // namespace lyndon::engine
