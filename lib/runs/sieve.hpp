// RepeatOptions applied: to any repeat, and to the search for exact runs on a line or a circle.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lyndon/repeats.hpp"
#include "lyndon/units.hpp"
#include "runs/finder.hpp"

namespace lyndon::runs {

// No repeat with a longer period passes, in a text of `size` symbols.
std::size_t longest_period(const RepeatOptions& options, std::size_t size);

// The bounds and the motifs, for one thread. A circle of `size` symbols comes unrolled.
class Sieve {
 public:
  Sieve(Text text, std::size_t size, const RepeatOptions& options);
  Sieve(const Sieve&) = delete;
  Sieve& operator=(const Sieve&) = delete;

  bool passes(const Run& run, Text unit);

 private:
  const RepeatOptions& options_;
  std::size_t longest_period_;
  Order order_;
  Units units_;
};

// The exact runs that pass all but `outermost`, a block of starts at a time.
class ExactRuns {
 public:
  // They also have at least `min_length` symbols. A circle of `size` symbols comes unrolled.
  ExactRuns(Text text, std::size_t size, const RepeatOptions& options, std::size_t min_length,
            Team& team);

  [[nodiscard]] std::size_t count() const {
    return (size_ + engine::kBlockSize - 1) / engine::kBlockSize;
  }

  // Replaces the content of `out`.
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
