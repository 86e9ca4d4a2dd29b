// Lists necklaces and Lyndon words by the FKM algorithm (Fredricksen, Kessler and Maiorana), which
// visits the prenecklaces of length n in order. Each step increments the last symbol that is not
// the alphabet's greatest. The prefix that ends with that symbol is then a Lyndon word, and is
// repeated up to length n. The result is a necklace if the prefix's length divides n. Ruskey,
// Savage and Wang (1992) show that this takes constant amortized time for each necklace.
#include "lyndon/words.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "lyndon/text.hpp"

namespace lyndon {

Necklaces::Necklaces(std::size_t length, std::uint32_t symbols)
    : word_(length), last_symbol_(symbols - 1) {
  if (symbols == 0) throw std::invalid_argument("the alphabet is empty");
}

bool Necklaces::next() {
  const std::size_t n = word_.size();
  if (period_ == 0) {
    period_ = 1;
    return n > 0;
  }
  unchanged_ = n;
  do {
    std::size_t end = n;
    while (end > 0 && word_[end - 1] == last_symbol_) --end;
    if (end == 0) return false;
    period_ = end;
    unchanged_ = std::min(unchanged_, end - 1);
    ++word_[end - 1];
    for (std::size_t i = end; i < n; ++i) word_[i] = word_[i - end];
  } while (period_ != n && (2 * period_ > n || n % period_ != 0));
  return true;
}

void for_each_lyndon_word(std::size_t length, std::string_view alphabet,
                          const std::function<void(std::string_view)>& visit) {
  static_cast<void>(Order::starting_with(alphabet));  // throws if a symbol occurs twice
  Necklaces necklaces(length, static_cast<std::uint32_t>(alphabet.size()));
  std::string word(length, 0);
  while (necklaces.next()) {
    for (std::size_t i = necklaces.unchanged(); i < length; ++i) {
      word[i] = alphabet[necklaces.word()[i]];
    }
    if (necklaces.period() == length) visit(word);
  }
}

}  // namespace lyndon
