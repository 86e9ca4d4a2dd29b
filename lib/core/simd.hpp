// The choice of instruction set, made at run time.
//
// Highway's own dispatch lives in libhwy.so, whose start-up code in version 1.0 calibrates a timer
// for some 5 ms. That is longer than all the rest of a tool's work on a short input. Highway's
// vector operations are header-only, so the choice is made here and libhwy.so is not loaded.
#pragma once

#include <array>
#include <atomic>
#include <string_view>

#include "lyndon/machine.hpp"

namespace lyndon::simd {

using Level = InstructionSet;

inline constexpr std::array<std::string_view, 4> kLevelNames{"portable", "sse4", "avx2", "avx512"};

// The instruction set in use. Tests change it, to run every version of a kernel.
inline std::atomic<Level> active_level = instruction_set();

// Picks the version of a kernel for the instruction set in use. A version that was not compiled is
// null.
template <class Kernel>
Kernel pick(const std::array<Kernel, kLevelNames.size()>& versions) {
  const auto level = static_cast<std::size_t>(active_level.load(std::memory_order_relaxed));
  return versions[level] != nullptr ? versions[level] : versions[0];
}

}  // namespace lyndon::simd

// The version of `kernel`, a function in HWY_NAMESPACE, for the instruction set in use.
#define LYNDON_DISPATCH(kernel)                                                        \
  (::lyndon::simd::pick<decltype(&HWY_STATIC_DISPATCH(kernel))>(                       \
      {&HWY_STATIC_DISPATCH(kernel), HWY_CHOOSE_SSE4(kernel), HWY_CHOOSE_AVX2(kernel), \
       HWY_CHOOSE_AVX3(kernel)}))
