// Reports the instruction set and the memory that the library can use on this machine. The
// library's results are the same on every machine.
#pragma once

#include <cstddef>

#include "lyndon/export.h"

namespace lyndon {

// `portable` is plain C++ on x86-64, and NEON on aarch64.
enum class InstructionSet { portable, sse4, avx2, avx512 };

// The best instruction set that this processor has, unless the environment variable LYNDON_SIMD
// names a lower one.
LYNDON_API InstructionSet instruction_set();

// How many bytes of memory this process may take: what the system and the process's control groups
// have left, and at most `ulimit -d`. Each call asks the system anew.
LYNDON_API std::size_t memory_allowed();

}  // namespace lyndon
