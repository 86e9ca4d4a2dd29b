// What the library uses of this machine. No result depends on it.
#pragma once

#include <cstddef>

#include "lyndon/export.h"

namespace lyndon {

// `portable` is plain C++ on x86-64, and NEON on aarch64.
enum class InstructionSet { portable, sse4, avx2, avx512 };

// The best that this processor runs, unless LYNDON_SIMD in the environment names a lower one.
LYNDON_API InstructionSet instruction_set();

// The bytes that this process may take: what the system and its control groups have left, and at
// most `ulimit -d`. Each call asks the system anew.
LYNDON_API std::size_t memory_allowed();

}  // namespace lyndon
