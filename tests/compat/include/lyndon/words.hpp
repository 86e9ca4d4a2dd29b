// All Lyndon words and necklaces of one length, in lexicographic order.
//
//   lyndon::for_each_lyndon_word(4, "ab", [](std::string_view word) { ... });  // aaab aabb abbb
#pragma once

#if __cplusplus <= 201703L
#error "lyndon's C++ headers need C++20: compile with -std=c++20"
#endif

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "lyndon/export.h"

namespace lyndon {

// Calls `visit` for each Lyndon word of this length; there is none of length 0. `alphabet` lists
// the symbols from smallest to greatest, and must not be empty or repeat a symbol. The word is
// valid until `visit` returns.
LYNDON_API void for_each_lyndon_word(std::size_t length, std::string_view alphabet,
                                     const std::function<void(std::string_view)>& visit);

// Steps through the necklaces, the words that are their own least rotations, in constant amortized
// time. Each necklace is a power of a Lyndon word, whose length is period(). So a necklace is
// itself a Lyndon word if period() equals its length.
class LYNDON_API Necklaces {
 public:
  // The alphabet is 0 ... symbols - 1. `symbols` has to be at least 1.
  Necklaces(std::size_t length, std::uint32_t symbols);

  // Moves to the first or the next necklace. Returns false if there is none.
  bool next();

  [[nodiscard]] std::span<const std::uint32_t> word() const { return word_; }
  [[nodiscard]] std::size_t period() const { return period_; }

  // The length of the prefix that this necklace shares with the one before.
  [[nodiscard]] std::size_t unchanged() const { return unchanged_; }

 private:
  std::vector<std::uint32_t> word_;
  std::uint32_t last_symbol_;
  std::size_t period_ = 0;
  std::size_t unchanged_ = 0;
};

}  // namespace lyndon
