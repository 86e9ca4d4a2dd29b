#include "core/memory.hpp"

#include <algorithm>
#include <fstream>
#include <optional>
#include <string>

namespace lyndon {
namespace {

// The number after `key` in one of the kernel's tables.
std::optional<std::size_t> look_up(const char* path, const std::string& key) {
  std::ifstream table(path);
  std::size_t value = 0;
  for (std::string word; table >> word;) {
    if (word == key && table >> value) return value;
  }
  return std::nullopt;
}

}  // namespace

std::size_t available_memory() {
  std::size_t available = SIZE_MAX;
  if (const auto kilobytes = look_up("/proc/meminfo", "MemAvailable:")) {
    available = (*kilobytes + look_up("/proc/meminfo", "SwapFree:").value_or(0)) * 1024;
  }
  if (std::size_t limit = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> limit) {
    const std::size_t used = look_up("/sys/fs/cgroup/memory.stat", "anon").value_or(0);
    available = std::min(available, limit - std::min(limit, used));
  }
  return available;
}

}  // namespace lyndon
