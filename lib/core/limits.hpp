// What this process may take of the machine.
//
// The tightest limit of its cgroup and those above it counts, under version 1 or 2. Tests name a
// `root` folder that holds their own /proc and /sys.
#pragma once

#include <cstddef>
#include <string>

namespace lyndon {

// The processors that this process may use: its affinity mask, capped by its cgroups' quotas.
unsigned available_processors(const std::string& root = "");

// The bytes that this process can still take, by the kernel's estimate and its cgroups' limits.
std::size_t available_memory(const std::string& root = "");

}  // namespace lyndon
