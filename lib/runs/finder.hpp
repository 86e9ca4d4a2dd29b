// Puts the searches together: the runs that start in one block, sorted and filtered.
#pragma once

#include <cstddef>
#include <vector>

#include "runs/long_periods.hpp"
#include "runs/selection.hpp"

namespace lyndon::runs {

class Finder {
 public:
  Finder(Text text, RunFilter filter, Team& team, std::size_t block_size = engine::kBlockSize);
  Finder(const Finder&) = delete;
  Finder& operator=(const Finder&) = delete;

  [[nodiscard]] std::size_t block_count() const {
    return (text_.size() + block_size_ - 1) / block_size_;
  }

  // Replaces the content of `out`.
  void find(std::size_t block, std::vector<Run>& out) const;

 private:
  [[nodiscard]] Interval positions(std::size_t block) const {
    return {block * block_size_, std::min(text_.size(), (block + 1) * block_size_)};
  }

  void index_excluded(Team& team);
  void drop_excluded(std::size_t block, std::vector<Run>& runs) const;

  Text text_;
  OrderedText symbols_;  // its bits, in whatever order they give
  Selection selection_;
  std::size_t block_size_;
  std::vector<LongPeriods> long_periods_;   // under each order, if any are wanted
  std::vector<std::size_t> next_excluded_;  // with those, the first such position after each block
};

}  // namespace lyndon::runs
