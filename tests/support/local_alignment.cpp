#include "tests/support/local_alignment.hpp"

#include <algorithm>
#include <map>

namespace lyndon::testing {
namespace {

bool stands_for(char code, char base) {
  static const std::map<char, std::string_view> kBases{
      {'A', "A"},    {'C', "C"},    {'G', "G"},   {'T', "TU"},   {'U', "TU"},  {'R', "AG"},
      {'Y', "CTU"},  {'K', "GTU"},  {'M', "AC"},  {'S', "CG"},   {'W', "ATU"}, {'B', "CGTU"},
      {'D', "AGTU"}, {'H', "ACTU"}, {'V', "ACG"}, {'N', "ACGTU"}};
  const auto capital = [](char symbol) { return static_cast<char>(symbol & ~0x20); };
  return (code & 0x20) == (base & 0x20) &&
         kBases.at(capital(code)).find(capital(base)) != std::string_view::npos;
}

}  // namespace

std::vector<Locus> best_by_end(std::string_view text, std::string_view unit,
                               const RepeatOptions& options, bool iupac) {
  // A score above the start of its alignment.
  constexpr std::int64_t kPoint = std::int64_t{1} << 24;
  const auto [match, mismatch, gap, unused] = *options.scoring;
  const std::size_t p = unit.size();
  std::vector<std::int64_t> above(p);
  std::vector<std::int64_t> row(p);
  std::vector<Locus> best(text.size() + 1);
  for (std::size_t end = 1; end <= text.size(); ++end, above.swap(row)) {
    const char symbol = text[end - 1];
    const bool is_excluded =
        std::ranges::count(options.filter.exclude, static_cast<std::uint8_t>(symbol)) > 0;
    for (std::size_t j = 0, before = p - 1; j < p; before = j++) {
      const bool matches =
          !is_excluded && (iupac ? stands_for(unit[j], symbol) : unit[j] == symbol);
      row[j] = std::max({above[before] + (matches ? match : -mismatch) * kPoint,
                         above[j] - gap * kPoint, static_cast<std::int64_t>(end)});
    }
    for (int turn = 0; turn < 2; ++turn) {
      for (std::size_t j = 0, before = p - 1; j < p; before = j++) {
        row[j] = std::max(row[j], row[before] - gap * kPoint);
      }
    }
    const std::int64_t top = std::ranges::max(row);
    best[end] = {{static_cast<std::size_t>(top % kPoint), end}, top / kPoint};
  }
  return best;
}

std::vector<std::string> short_units(std::string_view letters, std::size_t longest) {
  std::vector<std::string> words{""};
  for (std::size_t k = 0; words[k].size() < longest; ++k) {
    for (const char letter : letters) words.push_back(words[k] + letter);
  }
  std::erase_if(words, [](const std::string& word) {
    for (std::size_t k = 1; k < word.size(); ++k) {
      if (word.substr(k) < word) return true;
    }
    return word.empty();
  });
  return words;
}

}  // namespace lyndon::testing
