#include "lib/core/simd.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>

namespace lyndon {
namespace {

using simd::kLevelNames;
using simd::Level;

static_assert(std::endian::native == std::endian::little, "masks and keys assume little-endian");

Level supported_level() {
#if defined(__x86_64__)
  // Tests the processor features that Highway assumes for each target. F16C is left out: some
  // compilers have no name for it here, and every processor with FMA has it.
  __builtin_cpu_init();
  if (!(__builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("pclmul") &&
        __builtin_cpu_supports("aes") && __builtin_cpu_supports("popcnt"))) {
    return Level::portable;
  }
  if (!(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma"))) {
    return Level::sse4;
  }
  if (!(__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw"))) {
    return Level::avx2;
  }
  return Level::avx512;
#else
  return Level::portable;
#endif
}

}  // namespace

InstructionSet instruction_set() {
  const char* wanted = std::getenv("LYNDON_SIMD");
  const auto* name =
      std::find(kLevelNames.begin(), kLevelNames.end(), wanted != nullptr ? wanted : "");
  if (name == kLevelNames.end()) return supported_level();
  return std::min(supported_level(), static_cast<Level>(name - kLevelNames.begin()));
}

}  // namespace lyndon
