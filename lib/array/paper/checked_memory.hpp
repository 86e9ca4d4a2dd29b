// Allocation that first checks the available memory, for the algorithms that need more than a few
// bytes for each symbol.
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

inline std::string in_megabytes(double bytes) {
  return std::to_string(static_cast<std::uint64_t>(std::ceil(bytes / kMegabyte)));
}

// Allocates an array, or throws OutOfMemory with the message explain(). The operating system may
// grant more memory than it has, so a large array is refused unless twice its size is available.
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
