// A run of period p matches the text p further on in p places in a row, and so in one of the
// eight-byte words at every p - 7 places.
#include "runs/sampling.hpp"

#include "core/lce.hpp"

namespace lyndon::runs {
namespace {

bool is_primitive(const std::uint8_t* unit, std::size_t period) {
  for (std::size_t part = 1; 2 * part <= period; ++part) {
    if (period % part == 0 && common_prefix(unit, unit + part, period - part) == period - part) {
      return false;
    }
  }
  return true;
}

}  // namespace

void sample_long_periods(Bytes text, const Selection& selection, std::vector<Run>& out) {
  if (!selection.wants_long_periods()) return;
  const std::uint8_t* const x = text.data();
  const std::size_t n = text.size();
  for (std::size_t p = kShort + 1; 2 * p <= n; ++p) {
    for (std::size_t i = 0; i + p + 8 <= n; i += p - 7) {
      if (load_word(x + i) != load_word(x + i + p)) continue;
      const Run run{i - common_suffix(x + i, x + i + p, i),
                    i + p + common_prefix(x + i, x + i + p, n - i - p), p};
      if (selection.admits(run) && is_primitive(x + run.start, p)) out.push_back(run);
      i = run.end - p - 7;  // the next sample lies in any later run, and past this one
    }
  }
}

}  // namespace lyndon::runs
