// A string of bits as a walk: it starts at height 0, a 0 goes up and a 1 goes down. The height at
// place p is the one before bit p.
//
// The index is a range min-max tree (Navarro and Sadakane, "Fully Functional Static and Dynamic
// Succinct Trees") of the minima alone. Its leaves are cache lines, and it adds 13% to the bits.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/core/memory.hpp"
#include "lyndon/team.hpp"

namespace lyndon::compact {

using Height = std::int64_t;

class Walk {
 public:
  // Room for `size` bits, not initialised. Bit p is bit p % 64 of word p / 64.
  explicit Walk(std::size_t size);
  [[nodiscard]] std::span<std::uint64_t> words() const;

  // Once the words are written, and before any search.
  void make_index(Team& team);

  // The place of the 1 that has `ones` before it. The walk is not below 0 there.
  [[nodiscard]] std::size_t place_of_one(std::size_t ones) const;

  // The nearest place after or before `place`, whose height is `height`, at which the walk is
  // `drop` lower. There has to be one.
  [[nodiscard]] std::size_t next_lower(std::size_t place, Height height, Height drop) const;
  [[nodiscard]] std::size_t previous_lower(std::size_t place, Height height, Height drop) const;

  // On the heap.
  [[nodiscard]] std::size_t bytes() const;

 private:
  static constexpr std::size_t kLineBits = 512;
  static constexpr std::size_t kFanOut = 16;

  struct alignas(64) Line {
    std::uint64_t words[kLineBits / 64];
  };

  struct Summary {
    std::uint64_t ones : 54;  // before the line
    std::uint64_t fall : 10;  // from its start to its lowest place, both ends included
  };

  [[nodiscard]] const std::uint8_t* byte_at(std::size_t place) const;
  [[nodiscard]] Height start_of(std::size_t line) const;
  [[nodiscard]] Height least(std::size_t level, std::size_t node) const;
  [[nodiscard]] std::size_t width(std::size_t level) const;

  template <int kStep>
  [[nodiscard]] std::size_t nearest_line(std::size_t line, Height target) const;

  Uninitialized<Line> lines_;
  Uninitialized<Summary> summaries_;
  std::vector<std::vector<Height>> minima_;  // of kFanOut lines, of kFanOut of those, and so on
};

}  // namespace lyndon::compact
