// Implements check_repeat, which recomputes the score of an approximate repeat against its unit
// (wraparound.hpp). given_units.cpp has the check for units that the user supplied.
#include <algorithm>
#include <functional>
#include <map>
#include <stdexcept>

#include "lib/verify/filters.hpp"
#include "lib/verify/wraparound.hpp"
#include "lyndon/verify.hpp"

namespace lyndon {
namespace {

using Word = std::vector<std::int64_t>;

bool is_power(const Word& unit) {
  for (auto shift = unit.begin() + 1; 2 * (shift - unit.begin()) <= std::ssize(unit); ++shift) {
    if (std::ssize(unit) % (shift - unit.begin()) == 0 &&
        std::equal(shift, unit.end(), unit.begin())) {
      return true;
    }
  }
  return false;
}

// Returns units to try for a repeat whose unit is not known. The first unit is a consensus: the
// commonest symbol at each position modulo `period`. The others are substrings of length `period`,
// evenly spaced along `stretch`.
std::vector<Word> likely_units(const Word& stretch, std::size_t period) {
  constexpr std::size_t kCopies = 8;
  std::vector<Word> units(1);
  for (std::size_t column = 0; column < period; ++column) {
    std::map<std::int64_t, std::size_t> counts;
    for (std::size_t i = column; i < stretch.size(); i += period) ++counts[stretch[i]];
    const auto fewer = [](const auto& a, const auto& b) { return a.second < b.second; };
    units[0].push_back(std::max_element(counts.begin(), counts.end(), fewer)->first);
  }
  for (std::size_t k = 0; k <= kCopies; ++k) {
    const auto copy =
        stretch.begin() + static_cast<std::ptrdiff_t>((stretch.size() - period) * k / kCopies);
    units.emplace_back(copy, copy + static_cast<std::ptrdiff_t>(period));
  }
  return units;
}

}  // namespace

std::optional<std::string> check_repeat(Text text, const Repeat& repeat,
                                        const RepeatOptions& options) {
  if (!options.scoring) throw std::invalid_argument("an exact repeat has no alignment to check");
  const Run& run = repeat.run;
  const Alignment& alignment = repeat.alignment;
  const std::size_t n = text.size();
  if (run.start >= std::min(run.end, n) || run.end > (options.circular ? run.start + 2 * n : n)) {
    return "it is no stretch of the text";
  }
  if (run.period == 0 || run.period > run.size() || (options.circular && 2 * run.period > n)) {
    return "no repeat there can have this period";
  }
  if (!verify::meets_bounds(run, options.filter)) return "it does not pass the filters";
  Word stretch;
  for (std::size_t i = run.start; i < run.end; ++i) stretch.push_back(text[i % n]);

  const std::int64_t least = options.scoring->min_score;
  const auto fault_with = [&](const Word& unit,
                              std::int64_t claimed) -> std::optional<std::string> {
    if (unit.size() != run.period) {
      return "its unit has " + std::to_string(unit.size()) + " symbols";
    }
    if (is_power(unit)) return "its unit is a power of a shorter word";
    if (!verify::MotifTest(text, options.motifs)(run.period,
                                                 [&](std::size_t i) { return unit[i]; })) {
      return "its unit is none of the motifs";
    }
    if (claimed < least) return "its score is below " + std::to_string(least);
    const std::int64_t score = verify::best_score(stretch, unit, options, std::equal_to());
    if (score >= claimed) return std::nullopt;
    return "it aligns to its unit with a score of " + std::to_string(score) + ", not " +
           std::to_string(claimed);
  };
  if (!alignment.unit.empty()) {
    Word unit;
    for (std::size_t i = 0; i < alignment.unit.size(); ++i) unit.push_back(alignment.unit[i]);
    return fault_with(unit, alignment.score);
  }
  for (const Word& unit : likely_units(stretch, run.period)) {
    if (!fault_with(unit, least)) return std::nullopt;
  }
  return "no unit was found to which it aligns with a score of " + std::to_string(least);
}

}  // namespace lyndon
