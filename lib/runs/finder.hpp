// Finds the exact runs that start in one block (an interval of `block_size` positions) of a text,
// sorted and filtered. It merges the results of short_periods.hpp with those of long_periods.hpp or
// sampling.hpp. repeats.cpp shows which search calls which.
#pragma once

#include <cstddef>
#include <vector>

#include "lib/runs/long_periods.hpp"
#include "lib/runs/selection.hpp"

namespace lyndon::runs {

class Finder {
 public:
  Finder(Text text, RunFilter filter, Team& team, std::size_t block_size = engine::kBlockSize);
  Finder(const Finder&) = delete;
  Finder& operator=(const Finder&) = delete;

  [[nodiscard]] std::size_t block_count() const {
    return (text_.size() + block_size_ - 1) / block_size_;
  }

  // Replaces the content of `out` with the runs that start in `block`, sorted.
  void find(std::size_t block, std::vector<Run>& out) const;

 private:
  [[nodiscard]] Interval positions(std::size_t block) const {
    return {block * block_size_, std::min(text_.size(), (block + 1) * block_size_)};
  }

  void index_excluded(Team& team);
  void drop_excluded(std::size_t block, std::vector<Run>& runs) const;

  Text text_;
  OrderedText symbols_;  // views text_ as unsigned, for the searches that only test equality
  Selection selection_;
  std::size_t block_size_;
  // One search for the natural order of the alphabet, and one for the reverse order. Empty if no
  // long period is wanted, or if the text is short enough for the search of sampling.hpp.
  std::vector<LongPeriods> long_periods_;
  // For each block, the position of the first symbol of RunFilter::exclude after the block, or else
  // the text's size. Filled only if symbols are excluded and long_periods_ is not empty.
  std::vector<std::size_t> next_excluded_;
};

}  // namespace lyndon::runs
