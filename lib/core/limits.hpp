// The processors and the memory that this process may use.
//
// The tightest limit counts, among the process's own cgroup and the cgroups above that, under
// cgroups version 1 or 2. Tests pass a `root` folder that holds a mock /proc and /sys.
#pragma once

#include <cstddef>
#include <string>

namespace lyndon {

// The processors that this process may use: its affinity mask, capped by its cgroups' quotas.
unsigned available_processors(const std::string& root = "");

// The bytes that this process can still take, by the kernel's estimate and its cgroups' limits.
std::size_t available_memory(const std::string& root = "");

}  // namespace lyndon
