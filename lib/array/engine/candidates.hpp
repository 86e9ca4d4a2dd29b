// The positions that the near pass marked, as a list for the far pass.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "array/engine/near_pass.hpp"

namespace lyndon::engine {

struct Candidate {
  std::uint64_t high;    // the suffix's first 16 symbols as one big-endian number,
  std::uint64_t low;     // padded with zeros
  std::uint32_t below;   // the candidate under it on the stack; 0 stands for the outline's stack
  std::uint32_t offset;  // in the block
  std::uint32_t note;    // where the far pass keeps more about it, or 0
  std::uint32_t is_far;
};

// A far candidate deep in a repetition of a short period, which stands for the same place in each
// of `copies` more periods to its left.
struct Repeat {
  std::size_t candidate;
  std::size_t period;
  std::size_t copies;
};

// Both right to left. Entry 0 of `list` is no position. They last until this thread's next call.
struct Candidates {
  std::span<Candidate> list;
  std::span<const std::uint32_t> far;  // the entries of `list` that are far
  std::span<const Repeat> repeats;
};

Candidates list_candidates(const Outline& outline, std::size_t block, const Marks& marks);

}  // namespace lyndon::engine
