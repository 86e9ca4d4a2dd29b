// Finds the runs with periods above kShort (selection.hpp), from the Lyndon arrays under an order
// and under its opposite. Only far positions matter: those whose longest Lyndon word is longer than
// kShort.
//
// A run of period p contains a root: a Lyndon word of length p that is the longest at its position.
// That holds under the order in which the symbol after the run is smaller than the symbol a period
// earlier (Bannai et al., "The Runs Theorem"). So for each far position i, whose Lyndon word has
// length p, the match between i and i + p is extended both ways. A run is reported only from its
// leftmost root.
//
// The extension to the right is the longest common extension (LCE) of i and i + p. The engine that
// computes the Lyndon array (array/engine/engine.hpp) supplies the long LCEs. The extension to the
// left is cut off after p symbols. Nor can it reach the start j of a Lyndon word that encloses the
// word at i: the suffix at j + p, inside the enclosing word, would then be smaller than the suffix
// at j. So the extension reads at most min(i - j, p) symbols, and engine.hpp proves that such
// comparisons take O(n) time in all.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lib/array/engine/outline.hpp"
#include "lib/runs/selection.hpp"

namespace lyndon::runs {

// Finds the runs that have a root under the order of `text`, which is one of the two orders. A run
// that reaches the end of the text has a root under both, so only the search with
// `keeps_final_runs` reports such a run.
class LongPeriods {
 public:
  LongPeriods(OrderedText text, bool keeps_final_runs, const Selection& selection, Team& team,
              std::size_t block_size);

  // Appends the runs that start in `block`, unsorted.
  void find(std::size_t block, std::vector<Run>& out) const;

 private:
  // The run of this period whose leftmost root starts at i, if there is such a run and it is
  // wanted. `lce` is the LCE of i and i + period.
  [[nodiscard]] std::optional<Run> run_at(std::size_t i, std::size_t period, std::size_t lce) const;

  template <class Index>
  void search(std::size_t block, std::vector<Run>& out) const;

  engine::Outline outline_;
  bool keeps_final_runs_;
  const Selection& selection_;
  // The runs that start in an earlier block than their leftmost root, sorted.
  std::vector<Run> early_;
};

}  // namespace lyndon::runs
