// Runs with periods above kShort, from the Lyndon arrays under an order and under its opposite.
// Only far positions matter: the positions whose Lyndon word is longer than kShort.
//
// A run of period p holds a Lyndon word of length p that is the longest at its position, under the
// order in which the symbol after the run is smaller than the symbol a period earlier (Bannai et
// al., "The Runs Theorem"). So for each far position i, with a word of length p, the match between
// i and i + p is extended both ways. Only the leftmost such word of a run reports the run.
//
// The engine's far pass already knows the extension to the right. The extension to the left stops
// after p symbols. That extension also stops before the start of the Lyndon word that encloses i,
// because a Lyndon word has no border. So the argument of array/engine/engine.hpp applies, and the
// total time is O(n).
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lib/array/engine/outline.hpp"
#include "lib/runs/selection.hpp"

namespace lyndon::runs {

// Finds the runs whose Lyndon word is the longest at its position under one of the two orders. A
// run that reaches the end of the text is found under both orders, so only the search with
// `keeps_final_runs` reports such a run.
class LongPeriods {
 public:
  LongPeriods(OrderedText text, bool keeps_final_runs, const Selection& selection, Team& team,
              std::size_t block_size);

  // Appends the runs that start in `block`, unsorted.
  void find(std::size_t block, std::vector<Run>& out) const;

 private:
  // The run whose leftmost Lyndon word of length `period` is at i, if there is such a run and it is
  // wanted. `lce` is the length of the common prefix of the suffixes at i and at i + period.
  [[nodiscard]] std::optional<Run> run_at(std::size_t i, std::size_t period, std::size_t lce) const;

  template <class Index>
  void search(std::size_t block, std::vector<Run>& out) const;

  engine::Outline outline_;
  bool keeps_final_runs_;
  const Selection& selection_;
  std::vector<Run> early_;  // sorted: runs that start in an earlier block than their Lyndon word
};

}  // namespace lyndon::runs
