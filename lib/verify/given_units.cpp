// Implements check_aligned_repeat, for a repeat found by aligning the text to the units given in
// SearchOptions::align. The repeat is scored again (wraparound.hpp) against each given unit of its
// period and, in nucleotides, against the unit's reverse complement.
#include <algorithm>
#include <array>
#include <functional>
#include <stdexcept>
#include <string_view>

#include "lib/verify/filters.hpp"
#include "lib/verify/wraparound.hpp"
#include "lyndon/verify.hpp"

namespace lyndon {
namespace {

using Word = std::vector<std::int64_t>;

struct IupacCode {
  char code;
  char partner;  // the complement of `code`
  std::string_view bases;
};

constexpr auto kIupacCodes = std::to_array<IupacCode>({
    {'A', 'T', "A"},
    {'C', 'G', "C"},
    {'G', 'C', "G"},
    {'T', 'A', "TU"},
    {'U', 'A', "TU"},
    {'R', 'Y', "AG"},
    {'Y', 'R', "CTU"},
    {'K', 'M', "GTU"},
    {'M', 'K', "AC"},
    {'S', 'S', "CG"},
    {'W', 'W', "ATU"},
    {'B', 'V', "CGTU"},
    {'V', 'B', "ACG"},
    {'D', 'H', "AGTU"},
    {'H', 'D', "ACTU"},
    {'N', 'N', "ACGTU"},
    {'-', '-', ""},
    {'.', '.', ""},
});

constexpr std::int64_t kToSmall = 'a' - 'A';

constexpr std::int64_t small_letter(std::int64_t symbol) {
  return symbol >= 'A' && symbol <= 'Z' ? symbol + kToSmall : symbol;
}

// kStandsFor[code][byte] says whether `byte` is one of the bases that the IUPAC code stands for. An
// upper-case code stands only for upper-case bases, and likewise for lower case.
constexpr auto kStandsFor = [] {
  std::array<std::array<bool, 256>, 128> table{};
  for (const IupacCode& row : kIupacCodes) {
    for (const char base : row.bases) {
      table[static_cast<std::uint8_t>(row.code)][static_cast<std::uint8_t>(base)] = true;
      table[static_cast<std::uint8_t>(small_letter(row.code))]
           [static_cast<std::uint8_t>(small_letter(base))] = true;
    }
  }
  return table;
}();

bool is_base_of(std::int64_t symbol, std::int64_t code) {
  return kStandsFor[static_cast<std::uint8_t>(code)][static_cast<std::uint8_t>(symbol)];
}

// The entry of kIupacCodes for `symbol`, in upper or lower case, or null if there is none.
const IupacCode* find_code(std::int64_t symbol) {
  const auto row = std::ranges::find_if(kIupacCodes, [&](const IupacCode& one) {
    return small_letter(one.code) == small_letter(symbol);
  });
  return row != kIupacCodes.end() ? &*row : nullptr;
}

bool are_codes(const Word& word) { return std::ranges::all_of(word, find_code); }

Word word_of(Text text) {
  Word word;
  for (std::size_t i = 0; i < text.size(); ++i) word.push_back(text[i]);
  return word;
}

// The reverse complement of IUPAC codes. A pairs with U if the unit has a U, and else with T.
Word reverse_complement_of(const Word& unit) {
  const bool has_u = std::ranges::count(unit, 'u', small_letter) > 0;
  Word other(unit.rbegin(), unit.rend());
  for (std::int64_t& symbol : other) {
    const IupacCode& row = *find_code(symbol);
    const auto partner = static_cast<std::uint8_t>(has_u && row.partner == 'T' ? 'U' : row.partner);
    symbol = symbol == row.code ? partner : small_letter(partner);
  }
  return other;
}

bool is_rotation(const Word& word, const Word& other) {
  Word twice = other;
  twice.insert(twice.end(), other.begin(), other.end());
  return word.size() == other.size() &&
         std::search(twice.begin(), twice.end(), word.begin(), word.end()) != twice.end();
}

// A unit of SearchOptions::align, or its reverse complement.
struct Strand {
  Word symbols;
  bool has_codes;  // whether both `symbols` and the text count as nucleotides
};

std::vector<Strand> strands_of(Text text, const SearchOptions& search, std::size_t period) {
  const bool has_bases =
      are_codes(word_of(text.subtext(0, std::min<std::size_t>(text.size(), 256))));
  std::vector<Strand> strands;
  for (const std::string& given : search.align) {
    if (given.size() != period) continue;
    const Word unit = word_of({given.data(), given.size(), 1, text.is_signed()});
    const bool has_codes = has_bases && are_codes(unit);
    strands.push_back({unit, has_codes});
    if (has_codes) strands.push_back({reverse_complement_of(unit), true});
  }
  return strands;
}

}  // namespace

std::optional<std::string> check_aligned_repeat(Text text, const Repeat& repeat,
                                                const RepeatOptions& options,
                                                const SearchOptions& search) {
  if (!options.scoring) throw std::invalid_argument("an exact repeat has no alignment to check");
  if (text.width() != 1) throw std::invalid_argument("only a text of bytes aligns to units");
  const Run& run = repeat.run;
  const std::size_t n = text.size();
  if (run.start >= std::min(run.end, n) || run.end > (options.circular ? run.start + n : n)) {
    return "it is no stretch of the text";
  }
  if (run.period == 0 || (options.circular && run.period > n / 2)) {
    return "no repeat there can have this period";
  }
  if (!verify::meets_bounds(run, options.filter)) return "it does not pass the filters";

  std::vector<Strand> strands = strands_of(text, search, run.period);
  if (strands.empty()) return "no given unit has this period";
  const Word own_unit = word_of(repeat.alignment.unit);
  if (!own_unit.empty()) {
    std::erase_if(strands, [&](const Strand& one) { return !is_rotation(own_unit, one.symbols); });
    if (strands.empty()) return "its unit is none of the given units";
  }
  const verify::MotifTest is_motif(text, options.motifs);
  std::erase_if(strands, [&](const Strand& one) {
    return !is_motif(run.period, [&](std::size_t i) { return one.symbols[i]; });
  });
  if (strands.empty()) return "its unit is none of the motifs";

  const std::int64_t least = options.scoring->min_score;
  const std::int64_t claimed = own_unit.empty() ? least : repeat.alignment.score;
  if (claimed < least) return "its score is below " + std::to_string(least);
  Word stretch;
  for (std::size_t i = run.start; i < run.end; ++i) stretch.push_back(text[i % n]);
  std::int64_t best = INT64_MIN;
  for (const auto& [unit, has_codes] : strands) {
    best = std::max(best, has_codes ? verify::best_score(stretch, unit, options, is_base_of)
                                    : verify::best_score(stretch, unit, options, std::equal_to()));
    if (best >= claimed) return std::nullopt;
  }
  return "it aligns to " + std::string(own_unit.empty() ? "the given units" : "its unit") +
         " with a score of " + std::to_string(best) + ", not " + std::to_string(claimed);
}

}  // namespace lyndon
