// Tests a repeat against the bounds and motifs of RepeatOptions. The tests follow the definitions
// directly, and share no code with the search that is being checked.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include "lyndon/runs.hpp"

namespace lyndon::verify {

inline bool meets_bounds(const Run& run, const RunFilter& filter) {
  const double copies = static_cast<double>(run.size()) / static_cast<double>(run.period);
  const auto& listed = filter.min_copies_by_period;
  return run.period >= filter.min_period && run.period <= filter.max_period &&
         run.size() >= filter.min_length && copies >= filter.min_copies &&
         (listed.empty() || (listed.contains(run.period) && copies >= listed.at(run.period)));
}

class MotifTest {
 public:
  using Word = std::vector<std::int64_t>;

  MotifTest(Text text, const std::vector<Word>& motifs) : motifs_(motifs) {
    for (std::size_t i = 0; !motifs.empty() && i < std::min<std::size_t>(text.size(), 256); ++i) {
      sample_.push_back(text[i]);
    }
    has_strands_ = text.width() == 1 && are_bases(sample_);
  }

  // Whether the unit symbol(0) ... symbol(period - 1) passes the filter on motifs.
  template <class Symbol>
  bool operator()(std::size_t period, const Symbol& symbol) const {
    return motifs_.empty() || std::any_of(motifs_.begin(), motifs_.end(), [&](const Word& motif) {
             if (motif.size() != period) return false;
             Word twice;
             for (std::size_t i = 0; i < 2 * period; ++i) twice.push_back(symbol(i % period));
             return holds(twice, motif) ||
                    (has_strands_ && are_bases(twice) && holds(other_strand(twice), motif));
           });
  }

 private:
  static constexpr std::string_view kBases = "ACGTUNRYKMBVDHSW-.acgtunrykmbvdhsw";

  static bool holds(const Word& word, const Word& part) {
    return std::search(word.begin(), word.end(), part.begin(), part.end()) != word.end();
  }
  static bool are_bases(const Word& word) {
    return std::all_of(word.begin(), word.end(), [](std::int64_t symbol) {
      return kBases.find(static_cast<char>(symbol)) != std::string_view::npos;
    });
  }
  static bool is_rna(const Word& word) {
    return (holds(word, {'U'}) || holds(word, {'u'})) && !holds(word, {'T'}) && !holds(word, {'t'});
  }

  [[nodiscard]] Word other_strand(const Word& word) const {
    const std::string_view partners = is_rna(word)      ? "UGCTANYRMKVBHDSW-.ugctanyrmkvbhdsw"
                                      : is_rna(sample_) ? "UGCAUNYRMKVBHDSW-.ugcaunyrmkvbhdsw"
                                                        : "TGCAUNYRMKVBHDSW-.tgcaunyrmkvbhdsw";
    Word other(word.rbegin(), word.rend());
    for (std::int64_t& base : other) {
      base = static_cast<std::uint8_t>(partners[kBases.find(static_cast<char>(base))]);
    }
    return other;
  }

  const std::vector<Word>& motifs_;
  Word sample_;
  bool has_strands_;
};

}  // namespace lyndon::verify
