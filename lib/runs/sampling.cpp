// A run of period p matches the text p further on in p places in a row, and so in one of the
// eight-byte words at every p - 7 places.
#include "runs/sampling.hpp"

#include "core/lce.hpp"
#include "runs/primitive.hpp"

namespace lyndon::runs {

void sample_long_periods(Bytes text, const Selection& selection, std::vector<Run>& out) {
  if (!selection.wants_long_periods()) return;
  const std::uint8_t* const x = text.data();
  const std::size_t n = text.size();
  for (std::size_t p = kShort + 1; 2 * p <= n; ++p) {
    for (std::size_t i = 0; i + p + 8 <= n; i += p - 7) {
      if (load_word(x + i) != load_word(x + i + p)) continue;
      const Run run{i - common_suffix(x + i, x + i + p, i),
                    i + p + common_prefix(x + i, x + i + p, n - i - p), p};
      if (selection.admits(run) && root_length(x + run.start, p) == p) out.push_back(run);
      i = run.end - p - 7;  // the next sample lies in any later run, and past this one
    }
  }
}

}  // namespace lyndon::runs
