// What the library uses of this processor. No result depends on it.
#pragma once

#include "lyndon/export.h"

namespace lyndon {

// `portable` is plain C++ on x86-64, and NEON on aarch64.
enum class InstructionSet { portable, sse4, avx2, avx512 };

// The best that this processor runs, unless LYNDON_SIMD in the environment names a lower one.
LYNDON_API InstructionSet instruction_set();

}  // namespace lyndon
