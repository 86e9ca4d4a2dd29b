#include "runs/sieve.hpp"

#include <algorithm>

namespace lyndon::runs {
namespace {

RunFilter narrowed(const RepeatOptions& options, std::size_t size, std::size_t min_length) {
  RunFilter filter = options.filter;
  filter.max_period = longest_period(options, size);
  filter.min_length = std::max(filter.min_length, min_length);
  if (!options.motifs.empty()) {
    const auto shorter = [](const auto& a, const auto& b) { return a.size() < b.size(); };
    const auto& shortest = *std::min_element(options.motifs.begin(), options.motifs.end(), shorter);
    filter.min_period = std::max(filter.min_period, shortest.size());
  }
  return filter;
}

}  // namespace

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
      longest_period_(longest_period(options, size)),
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

ExactRuns::ExactRuns(Text text, std::size_t size, const RepeatOptions& options,
                     std::size_t min_length, Team& team)
    : text_(text),
      size_(size),
      options_(options),
      min_length_(min_length),
      finder_(text, narrowed(options, size, min_length), team) {}

void ExactRuns::find(std::size_t block, std::vector<Run>& out) const {
  finder_.find(block, out);
  if (options_.circular) keep_first_turn(out);
  if (out.empty() || (!options_.circular && options_.motifs.empty())) return;
  Sieve sieve(text_, size_, options_);
  std::erase_if(out, [&](const Run& run) {
    return run.size() < min_length_ || !sieve.passes(run, text_.subtext(run.start, run.period));
  });
}

// A run at 0 that goes on to the left starts in the turn before, or never: then it is the circle.
void ExactRuns::keep_first_turn(std::vector<Run>& runs) const {
  std::erase_if(runs, [&](const Run& run) {
    const bool goes_on = run.start == 0 && text_[size_ - 1] == text_[run.period - 1];
    return run.start >= size_ || (goes_on && run.end < text_.size());
  });
  for (Run& run : runs) {
    if (run.start == 0 && run.end == text_.size()) run.end = size_;
  }
}

}  // namespace lyndon::runs
