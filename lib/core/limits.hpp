// What this process may take of the machine.
#pragma once

#include <cstddef>

namespace lyndon {

// The processors that this process may use: its affinity mask, capped by its cgroup's quota.
unsigned available_processors();

// The bytes that this process can still take, by the kernel's estimate and its cgroup's limit.
std::size_t available_memory();

}  // namespace lyndon
