// Runs with periods above kShort, from the far positions of the Lyndon arrays under both orders.
//
// A run of period p holds a Lyndon word of length p that is the longest at its position, under the
// order in which the symbol after the run is smaller than the one a period before (Bannai et al.,
// "The Runs Theorem"). So each far position i is extended both ways against i + p, and reports the
// run if it is the leftmost such word in it.
//
// The far pass already knows the extension to the right. The one to the left stops at p, and before
// it reaches the start of the Lyndon word around i, which has no border. Like a comparison in
// array/engine/engine.hpp it thus costs the shorter side of a merge, and the same bound holds.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "array/engine/outline.hpp"
#include "runs/selection.hpp"

namespace lyndon::runs {

// The runs found under one order. Those that reach the end of the text show under both, so only
// one of the two searches keeps them.
class LongPeriods {
 public:
  LongPeriods(OrderedText text, bool keeps_final_runs, const Selection& selection, Team& team,
              std::size_t block_size);

  // Appends those that start in `block`, in no order.
  void find(std::size_t block, std::vector<Run>& out) const;

 private:
  [[nodiscard]] std::optional<Run> run_at(std::size_t i, std::size_t period, std::size_t lce) const;

  template <class Index>
  void search(std::size_t block, std::vector<Run>& out) const;

  engine::Outline outline_;
  bool keeps_final_runs_;
  const Selection& selection_;
  std::vector<Run> early_;  // sorted: runs that start in an earlier block than their Lyndon word
};

}  // namespace lyndon::runs
