// The families of strings that lyndon-gen writes, beside the library's necklaces. The tests and the
// benchmarks take them from here too. Each is over the letters from a on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <span>
#include <string>

namespace lyndon::families {

// Turns `word`, whose symbols are numbers below `symbols`, into the next string of its length.
// Returns how many symbols at the start stay, or nothing if the word was the last.
inline std::optional<std::size_t> next_string(std::span<std::uint32_t> word, std::size_t symbols) {
  for (std::size_t i = word.size(); i-- > 0; word[i] = 0) {
    if (++word[i] < symbols) return i;
  }
  return std::nullopt;
}

// The standard fixes this generator's numbers, but not those of its distributions.
using Random = std::mt19937_64;
inline std::size_t random_symbol(Random& random, std::size_t symbols) { return random() % symbols; }

// The first `size` letters of each infinite word.
std::string fibonacci(std::size_t size);
std::string thue_morse(std::size_t size);

// The paper's worst case for NSV*: x_0 is a^h b a^h c, and x_k is x_(k-1) twice, with the last
// letter raised. So x_k has (h + 1) 2^(k+1) letters.
std::string worst(std::size_t size, std::size_t height = 1);

// The strings of Franek, Simpson and Smyth (2003), which have 0.927 runs a symbol.
std::string run_rich(std::size_t size);

}  // namespace lyndon::families
