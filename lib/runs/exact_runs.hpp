// The search for exact runs under RepeatOptions. It extends the search of finder.hpp to circular
// texts, and to the filter on motifs.
#pragma once

#include "lib/runs/finder.hpp"
#include "lyndon/repeats.hpp"

namespace lyndon::runs {

// Finds the exact runs that pass every option except `outermost`. The text is cut into blocks, and
// each call finds the runs that start in one block.
class ExactRuns {
 public:
  // Runs shorter than `min_length` are dropped too. `size` is the length of the original text. For
  // a circular text, `text` is longer: the circle written out two and a half times.
  ExactRuns(Text text, std::size_t size, const RepeatOptions& options, std::size_t min_length,
            Team& team);

  [[nodiscard]] std::size_t count() const {
    return (size_ + engine::kBlockSize - 1) / engine::kBlockSize;
  }

  // Replaces the content of `out` with the runs that start in `block`, sorted.
  void find(std::size_t block, std::vector<Run>& out) const;

 private:
  void keep_first_turn(std::vector<Run>& runs) const;

  Text text_;
  std::size_t size_;
  const RepeatOptions& options_;
  std::size_t min_length_;
  Finder finder_;
};

}  // namespace lyndon::runs
