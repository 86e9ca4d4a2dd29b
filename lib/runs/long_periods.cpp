#include "runs/long_periods.hpp"

#include <algorithm>

#include "array/engine/far_pass.hpp"
#include "array/engine/near_pass.hpp"

namespace lyndon::runs {

LongPeriods::LongPeriods(Bytes ranked, bool keeps_final_runs, const Selection& selection,
                         unsigned threads, std::size_t block_size)
    : outline_(ranked, threads, block_size),
      keeps_final_runs_(keeps_final_runs),
      selection_(selection) {
  // A word that extends left past a boundary has no enclosing word after it, so it is a node.
  for (const engine::Outline::Node& node : outline_.nodes()) {
    const std::size_t i = node.suffix.start;
    if (node.length <= kShort) continue;
    const std::optional<Run> run = run_at(i, i + node.length, node.lce);
    if (run && run->start < i / block_size * block_size) early_.push_back(*run);
  }
  std::sort(early_.begin(), early_.end());
}

// `lce` is exact from engine::kKeyLength up.
inline std::optional<Run> LongPeriods::run_at(std::size_t i, std::size_t next,
                                              std::size_t lce) const {
  const std::uint8_t* const x = outline_.text().data();
  const std::size_t n = outline_.text().size();
  const std::size_t period = next - i;
  const std::size_t left = common_suffix(x + i, x + next, std::min(i, period));
  if (left + std::max(lce, engine::kKeyLength) < period || left == period) return std::nullopt;
  if (lce < engine::kKeyLength) lce = common_prefix(x + i, x + next, n - next);
  const Run run{i - left, next + lce, period};
  if ((run.end == n && !keeps_final_runs_) || !selection_.admits(run)) return std::nullopt;
  return run;
}

void LongPeriods::find(std::size_t block, std::vector<Run>& out) const {
  const Interval positions = outline_.positions(block);
  engine::far_pass(outline_, block, engine::near_pass(outline_, block),
                   [&](std::size_t i, std::size_t next, std::size_t lce) {
                     const std::optional<Run> run = run_at(i, next, lce);
                     if (run && run->start >= positions.start) out.push_back(*run);
                   });
  out.insert(out.end(), std::lower_bound(early_.begin(), early_.end(), Run{positions.start}),
             std::lower_bound(early_.begin(), early_.end(), Run{positions.end}));
}

}  // namespace lyndon::runs
