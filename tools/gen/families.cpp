#include "tools/gen/families.hpp"

#include <algorithm>
#include <bit>
#include <string_view>
#include <utility>

namespace lyndon::families {

std::string fibonacci(std::size_t size) {
  std::string word = "ab";
  word.reserve(size);
  for (std::size_t shorter = 1; word.size() < size;) {
    const std::size_t longer = word.size();
    word.append(word, 0, std::min(std::exchange(shorter, longer), size - longer));
  }
  word.resize(size);
  return word;
}

std::string thue_morse(std::size_t size) {
  std::string word(size, 'a');
  for (std::size_t i = 0; i < size; ++i) word[i] = std::popcount(i) % 2 == 0 ? 'a' : 'b';
  return word;
}

// Range r, counted from 1, ends in the letter b, raised once for each factor 2 of r.
std::string worst(std::size_t size, std::size_t height) {
  std::string word(size, 'a');
  for (std::size_t r = 1; height < size && r <= size / (height + 1); ++r) {
    word[r * (height + 1) - 1] = static_cast<char>('b' + std::countr_zero(r));
  }
  return word;
}

// Each a becomes abaaba and each b babbab. Where two pieces meet, equal letters become one, and
// unequal letters both go. So only the last letter of a word may differ in the next word.
std::string run_rich(std::size_t size) {
  std::string word = "a";
  while (word.size() <= size) {
    std::string longer;
    for (std::size_t i = 0; i < word.size() && longer.size() <= size; ++i) {
      const std::string_view piece = word[i] == 'a' ? "abaaba" : "babbab";
      if (i > 0 && longer.back() != piece[0]) longer.pop_back();
      longer += piece.substr(i > 0 ? 1 : 0);
    }
    word = std::move(longer);
  }
  word.resize(size);
  return word;
}

}  // namespace lyndon::families
