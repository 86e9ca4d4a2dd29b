#include "lib/runs/sieve.hpp"

#include <algorithm>

namespace lyndon::runs {

std::size_t longest_period(const RepeatOptions& options, std::size_t size) {
  std::size_t longest = std::min(options.filter.max_period, options.circular ? size / 2 : size);
  if (const auto& listed = options.filter.min_copies_by_period; !listed.empty()) {
    longest = std::min(longest, listed.rbegin()->first);
  }
  std::size_t longest_motif = options.motifs.empty() ? longest : 0;
  for (const auto& motif : options.motifs) longest_motif = std::max(longest_motif, motif.size());
  return std::min(longest, longest_motif);
}

Sieve::Sieve(Text text, std::size_t size, const RepeatOptions& options)
    : options_(options),
      // The length of a linear text does not bound the period: with SearchOptions::align, the text
      // may align to just a part of one copy of a longer unit.
      longest_period_(longest_period(options, options.circular ? size : SIZE_MAX)),
      units_(text, order_, options.motifs) {}

bool Sieve::passes(const Run& run, Text unit) {
  const RunFilter& filter = options_.filter;
  const double copies = static_cast<double>(run.size()) / static_cast<double>(run.period);
  if (const auto& listed = filter.min_copies_by_period; !listed.empty()) {
    const auto row = listed.find(run.period);
    if (row == listed.end() || copies < row->second) return false;
  }
  return run.period >= filter.min_period && run.period <= longest_period_ &&
         run.size() >= filter.min_length && copies >= filter.min_copies &&
         (options_.motifs.empty() || units_.match(unit));
}

}  // namespace lyndon::runs
