// The choice between 32-bit and 64-bit positions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>

namespace lyndon {

// Tests set this environment variable, so that small texts run the 64-bit code that otherwise only
// huge texts reach.
inline const bool kForce64Bits = std::getenv("LYNDON_FORCE_64BIT") != nullptr;

// Whether a text of `size` symbols gets 32-bit positions.
inline bool fits_32_bits(std::size_t size) { return !kForce64Bits && size < UINT32_MAX; }

// Calls work(Index{}), where Index is the integer type for positions in a text of `size` symbols.
template <class Work>
auto with_index_type(std::size_t size, Work&& work) {
  return fits_32_bits(size) ? work(std::uint32_t{0}) : work(std::uint64_t{0});
}

}  // namespace lyndon
