// Finds the runs of each long period p by comparing samples of the text x. In a run of period p,
// x[i] = x[i + p] holds for at least p consecutive positions i. So it is enough to compare eight
// bytes at i and at i + p for one i in every p - 7: some sample lies wholly among those positions.
// A sample that matches is extended both ways.
#include "lib/runs/sampling.hpp"

#include "lib/core/lce.hpp"
#include "lib/runs/primitive.hpp"

namespace lyndon::runs {

void sample_long_periods(const OrderedText& text, const Selection& selection,
                         std::vector<Run>& out) {
  if (!selection.wants_long_periods()) return;
  const std::size_t n = text.size();
  for (std::size_t p = kShort + 1; 2 * p <= n; ++p) {
    for (std::size_t i = 0; i + p + 8 <= n; i += p - 7) {
      if (load_word(text.at(i)) != load_word(text.at(i + p))) continue;
      const Run run{i - text.common_suffix(i, i + p, i),
                    i + p + text.common_prefix(i, i + p, n - i - p), p};
      if (selection.admits(run) && root_length(text.at(run.start), p, text.width()) == p) {
        out.push_back(run);
      }
      // After the loop's step, the next sample is at run.end - 14, past this run's matching
      // positions. A later run of period p overlaps this one by fewer than p symbols, so its
      // matching positions reach at least run.end, and still include a sample.
      i = run.end - p - 7;
    }
  }
}

}  // namespace lyndon::runs
