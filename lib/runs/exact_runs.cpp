#include "lib/runs/exact_runs.hpp"

#include <algorithm>

#include "lib/runs/sieve.hpp"

namespace lyndon::runs {
namespace {

// The filter for Finder: options.filter, with the least length raised to `min_length`, and with the
// periods limited to the range of the motifs' lengths and to half the length of a circular text.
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

// text_ holds the circle more than once, so a run can be found several times. This keeps the
// occurrence that starts in the first turn, [0, size_). A run at position 0 that on the circle
// extends further left is dropped, because the whole run is found where it really starts. But a run
// that fills text_ goes round without end, and is reported as the whole circle, [0, size_).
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
