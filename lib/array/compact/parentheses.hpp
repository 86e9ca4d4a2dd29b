// A sequence of parentheses, stored as bits: 0 opens and 1 closes. A place is the index of a bit.
// The excess at place p is the number of 0s minus the number of 1s before bit p.
//
// Searches use a range min-max tree (Navarro and Sadakane, "Fully Functional Static and Dynamic
// Succinct Trees") that keeps only the minima. Each leaf is a cache line of bits. The tree adds 13%
// to the memory that the bits take.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/core/memory.hpp"
#include "lyndon/team.hpp"

namespace lyndon::compact {

using Excess = std::int64_t;

class Parentheses {
 public:
  // Allocates `size` bits, not initialised. Bit p is bit p % 64 of words()[p / 64].
  explicit Parentheses(std::size_t size);
  [[nodiscard]] std::span<std::uint64_t> words() const;

  // Builds the tree. Call this after writing the bits, and before any search.
  void make_index(Team& team);

  // The place of the 1 that has `ones` other 1s before it. The excess must not be negative there.
  [[nodiscard]] std::size_t select_one(std::size_t ones) const;

  // The nearest place after `place` (forward) or before it (backward) whose excess is `excess`
  // minus `drop`. `excess` is the excess at `place`. The place sought has to exist.
  [[nodiscard]] std::size_t forward_search(std::size_t place, Excess excess, Excess drop) const;
  [[nodiscard]] std::size_t backward_search(std::size_t place, Excess excess, Excess drop) const;

  // The heap memory that this object holds.
  [[nodiscard]] std::size_t bytes() const;

 private:
  static constexpr std::size_t kLineBits = 512;
  static constexpr std::size_t kFanOut = 16;

  struct alignas(64) Line {
    std::uint64_t words[kLineBits / 64];
  };

  struct Summary {
    std::uint64_t ones : 54;  // the number of 1s before this cache line
    std::uint64_t fall : 10;  // the excess at the line's start, minus the least excess in the line
  };

  [[nodiscard]] const std::uint8_t* byte_at(std::size_t place) const;
  [[nodiscard]] Excess start_of(std::size_t line) const;
  [[nodiscard]] Excess least(std::size_t level, std::size_t node) const;
  [[nodiscard]] std::size_t width(std::size_t level) const;

  template <int kStep>
  [[nodiscard]] std::size_t nearest_line(std::size_t line, Excess target) const;

  Uninitialized<Line> lines_;
  Uninitialized<Summary> summaries_;
  // The inner levels of the tree. Each entry is the least excess under its kFanOut children.
  std::vector<std::vector<Excess>> minima_;
};

}  // namespace lyndon::compact
