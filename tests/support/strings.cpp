#include "tests/support/strings.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace lyndon::testing {
namespace {

std::string doubled(std::size_t size) {
  return families::worst(std::max<std::size_t>(std::bit_floor(size), 4));
}

// (ab)^k b for falling k.
std::string staircase(std::size_t size) {
  std::string word;
  for (auto k = static_cast<std::size_t>(std::sqrt(size)); k > 0; --k) {
    word += repeated("ab", 2 * k) + 'b';
  }
  return word;
}

// A unit of 171 bases, as in human centromeres, with 16 changed in all.
std::string satellite(std::size_t size) {
  Random random(171);
  std::string word = repeated(random_string(random, 171, "ACGT"), size);
  for (std::size_t i = size / 32; i < size; i += size / 16 + 1) {
    word[i] = word[i] == 'A' ? 'C' : 'A';
  }
  return word;
}

std::string anb(std::size_t size) { return std::string(size - 1, 'a') + 'b'; }

std::string abac(std::size_t size) {
  const std::string half = repeated("ab", size / 4 * 2 - 2) + "ac";
  return half + half;
}

std::string falling(std::size_t size) { return repeated("bcb", size - 1) + 'a'; }

std::string rising(std::size_t size) {
  return repeated(std::string(99, 'a') + 'b', size - 1) + 'z';
}

std::string ramp(std::size_t size) {
  std::string unit(255, ' ');
  std::iota(unit.begin(), unit.end(), std::uint8_t{1});
  return repeated(unit, size);
}

// Each word is 300 copies of the last, then the one before.
std::string sturmian(std::size_t size) {
  std::string shorter = "a";
  std::string longer = "b";
  while (longer.size() < size) {
    shorter.insert(0, repeated(longer, std::min(300 * longer.size(), size)));
    std::swap(shorter, longer);
  }
  return longer.substr(0, size);
}

std::string sparse(std::size_t size) {
  Random random(10);
  return random_string(random, size, "aaaaaaaaab");
}

}  // namespace

std::string rising_stretches(Random& random, std::size_t size, std::string_view symbols) {
  const std::size_t longest = std::size_t{2} << random() % 8;
  std::string text;
  while (text.size() < size) {
    std::string stretch;
    for (std::size_t k = random() % symbols.size(); k < symbols.size(); k += 1 + random() % 2) {
      stretch.append(random() % 4 == 0 ? longest : 1 + random() % longest, symbols[k]);
    }
    text += repeated(stretch, stretch.size() * (1 + random() % 3) - random() % 2);
  }
  text.resize(size);
  return text;
}

void for_each_string(int letters, std::size_t longest,
                     const std::function<void(const std::string&)>& visit) {
  for (std::size_t size = 0; size <= longest; ++size) {
    std::vector<std::uint32_t> word(size);
    std::string text(size, 'a');
    for (std::optional<std::size_t> same = 0; same;
         same = families::next_string(word, static_cast<std::size_t>(letters))) {
      for (std::size_t i = *same; i < size; ++i) text[i] = static_cast<char>('a' + word[i]);
      visit(text);
    }
  }
}

std::string alphabet(std::size_t letters) {
  std::string symbols;
  for (std::size_t k = 0; k < letters; ++k) symbols += static_cast<char>('a' + k);
  return symbols;
}

std::string random_string(Random& random, std::size_t size, std::string_view symbols) {
  std::string text(size, ' ');
  for (char& symbol : text) symbol = symbols[families::random_symbol(random, symbols.size())];
  return text;
}

std::string nested_repeats(Random& random, std::size_t size, std::string_view symbols) {
  std::string text = random_string(random, 1 + random() % 3, symbols);
  while (text.size() < size) {
    const std::size_t period =
        1 + random() % std::min<std::size_t>(text.size(), 2U << random() % 12);
    const std::string unit = text.substr(text.size() - period);
    switch (random() % 6) {
      case 0:
        text += random_string(random, 1 + random() % 4, symbols);
        break;
      case 1:
        text += text.substr(random() % text.size(), 1 + random() % (size / 4 + 1));
        break;
      case 2:
        text.back() = symbols[random() % symbols.size()];
        break;
      default:
        text += repeated(unit, std::min(size / 3 + 1, random() % (period << random() % 8) + 1));
    }
  }
  text.resize(size);
  return text;
}

std::string hills(Random& random, std::size_t size) {
  std::string text;
  for (int symbol = 125; text.size() < size;) {
    const int goal = 1 + static_cast<int>(random() % 250);
    const int most = 1 + static_cast<int>(random() % 3);
    for (const int sign = goal > symbol ? 1 : -1; sign * (goal - symbol) > 0;) {
      text += static_cast<char>(symbol);
      if (random() % 40 > 0) symbol += sign * (random() % 2 == 0 ? 1 : most);
    }
  }
  text.resize(size);
  return text;
}

std::string repeated(std::string_view unit, std::size_t size) {
  std::string text(unit);
  while (text.size() < size) text += text;
  text.resize(size);
  return text;
}

const std::vector<Family>& periodic_families() {
  static const std::vector<Family> kFamilies{{"fibonacci", families::fibonacci},
                                             {"thue-morse", families::thue_morse},
                                             {"doubling", doubled},
                                             {"staircase", staircase},
                                             {"satellite", satellite},
                                             {"anb", anb},
                                             {"abac", abac},
                                             {"falling", falling},
                                             {"rising", rising},
                                             {"ramp", ramp},
                                             {"sturmian", sturmian},
                                             {"sparse", sparse}};
  return kFamilies;
}

}  // namespace lyndon::testing
