// Answers, from a RunFilter, the two questions that the searches for exact runs ask: how long a run
// of a given period has to be, and where the next excluded symbol is.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "lib/array/engine/outline.hpp"
#include "lyndon/runs.hpp"

namespace lyndon::runs {

// A period up to kShort is called short, and a greater one long. Runs with short periods are found
// without Lyndon arrays.
inline constexpr std::size_t kShort = engine::kNear;

class Selection {
 public:
  static constexpr std::size_t kNever = SIZE_MAX;

  explicit Selection(RunFilter filter);

  // The least length of a wanted run with this period, or kNever if the period is not wanted.
  [[nodiscard]] std::size_t min_length(std::size_t period) const {
    return period <= kShort ? short_lengths_[period] : find_min_length(period);
  }

  [[nodiscard]] bool admits(const Run& run) const { return run.size() >= min_length(run.period); }
  [[nodiscard]] bool wants_long_periods() const;

  [[nodiscard]] bool excludes_any() const { return !filter_.exclude.empty(); }

  // The first position in `range` with an excluded symbol, or range.end if there is none.
  [[nodiscard]] std::size_t find_excluded(Text text, Interval range) const;

 private:
  [[nodiscard]] std::size_t find_min_length(std::size_t period) const;

  RunFilter filter_;
  std::array<std::size_t, kShort + 1> short_lengths_{};
};

}  // namespace lyndon::runs
