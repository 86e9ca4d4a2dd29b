#include "tools/io/input/spelling.hpp"

#include <algorithm>
#include <cstring>

namespace lyndon::io {

void Spelling::fold(char* symbols, std::size_t count, std::size_t width, const SpillFile* file) {
  const auto note = [&](std::size_t i, std::uint64_t bits) {
    if (folded_.size() == 0) {
      if (file != nullptr) folded_.spill(file->folder());
      folded_.commit(std::fill_n(folded_.room((count + 7) / 8), (count + 7) / 8, 0));
    }
    reinterpret_cast<std::uint8_t*>(folded_.data())[i / 8] |=
        static_cast<std::uint8_t>(bits << (i % 8));
  };
  constexpr std::uint64_t kEach = 0x0101010101010101;
  std::size_t i = 0;
  for (; width == 1 && i + 8 <= count; i += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, symbols + i, 8);
    // Eight bytes are folded at a time. The first sum sets a byte's top bit if the byte is at least
    // 'a', and the second sum if it is above 'z'. So `lower` has a 1 in each lower-case byte.
    const std::uint64_t ascii = word & (0x7F * kEach);
    const std::uint64_t lower =
        (((ascii + (0x80 - 'a') * kEach) & ~(ascii + (0x7F - 'z') * kEach) & ~word) >> 7) & kEach;
    if (lower == 0) continue;
    word -= lower * ('a' - 'A');
    std::memcpy(symbols + i, &word, 8);
    note(i, (lower * 0x0102040810204080) >> 56);
  }
  for (; i < count; ++i) {
    std::uint32_t symbol = 0;
    std::memcpy(&symbol, symbols + i * width, width);
    if (symbol < 'a' || symbol > 'z') continue;
    symbols[i * width] = static_cast<char>(symbol - 'a' + 'A');
    note(i, 1);
  }
}

}  // namespace lyndon::io
