#include "core/limits.hpp"

#include <sched.h>

#include <algorithm>
#include <fstream>
#include <optional>
#include <string>
#include <thread>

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

unsigned available_processors() {
  cpu_set_t allowed;
  unsigned count = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                       ? static_cast<unsigned>(CPU_COUNT(&allowed))
                       : std::thread::hardware_concurrency();
  unsigned long quota = 0;
  unsigned long period = 0;
  if (std::ifstream("/sys/fs/cgroup/cpu.max") >> quota >> period && period > 0) {
    count = static_cast<unsigned>(std::min<unsigned long>(count, (quota + period - 1) / period));
  }
  return std::max(count, 1U);
}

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
