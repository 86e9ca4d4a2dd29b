// Arrays for the algorithms whose memory is more than a few bytes a symbol.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <new>
#include <string>

#include "lib/core/limits.hpp"
#include "lib/core/memory.hpp"
#include "lyndon/array.hpp"

namespace lyndon {

inline constexpr double kMegabyte = 1e6;

inline std::string in_megabytes(double bytes) {
  return std::to_string(static_cast<std::uint64_t>(std::ceil(bytes / kMegabyte)));
}

// Allocates an array. The kernel may overcommit, so a large array is refused unless twice its size
// is available. Then this throws OutOfMemory with the message explain().
template <class Cell, class Explain>
Uninitialized<Cell> allocate_checked(double cells, const Explain& explain) {
  const double bytes = cells * sizeof(Cell);
  try {
    if (bytes > 32 * kMegabyte && 2 * bytes > static_cast<double>(available_memory())) {
      throw std::bad_alloc();
    }
    return Uninitialized<Cell>(static_cast<std::size_t>(cells));
  } catch (const std::bad_alloc&) {
    throw OutOfMemory(explain());
  }
}

}  // namespace lyndon
