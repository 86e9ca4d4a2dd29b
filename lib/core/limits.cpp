#include "lib/core/limits.hpp"

#include <sched.h>
#include <sys/resource.h>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <fstream>
#include <optional>
#include <string_view>
#include <thread>
#include <vector>

#include "lyndon/machine.hpp"

namespace lyndon {
namespace {

// Removes the first field from `rest`, and returns it.
std::string_view take_field(std::string_view& rest, char separator = ' ') {
  const std::string_view field = rest.substr(0, rest.find(separator));
  rest.remove_prefix(std::min(rest.size(), field.size() + 1));
  return field;
}

bool is_listed(std::string_view name, std::string_view list) {
  while (!list.empty()) {
    if (take_field(list, ',') == name) return true;
  }
  return false;
}

// Parses a number in a kernel file. Returns nothing for any other word, such as "max" or -1, which
// stand for no limit.
std::optional<std::size_t> to_number(std::string_view word, int base = 10) {
  std::size_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value, base);
  if (error != std::errc() || end != word.data() + word.size()) return std::nullopt;
  return value;
}

std::string first_line(const std::string& path) {
  std::ifstream file(path);
  std::string line;
  std::getline(file, line);
  return line;
}

// The number after `key` in a file of keys and values, such as /proc/meminfo.
std::optional<std::size_t> look_up(const std::string& path, std::string_view key) {
  std::ifstream table(path);
  for (std::string word; table >> word;) {
    if (word == key && table >> word) return to_number(word);
  }
  return std::nullopt;
}

// Undoes the escapes of /proc/self/mountinfo, which writes a space or a backslash as a backslash
// and three octal digits.
std::string mount_path(std::string_view field) {
  std::string path(take_field(field, '\\'));
  while (field.size() >= 3) {
    path += static_cast<char>(to_number(field.substr(0, 3), 8).value_or('?'));
    field.remove_prefix(3);
    path += take_field(field, '\\');
  }
  return path;
}

struct Cgroups {
  bool is_v1 = false;
  std::vector<std::string> folders;  // each ends with a slash
};

// The cgroups that limit this process's use of a controller, such as "memory": from the highest one
// that is mounted here down to the process's own.
Cgroups find_cgroups(const std::string& root, std::string_view controller) {
  Cgroups groups;
  std::string own;
  // Lines are ID:CONTROLLERS:PATH. The line of version 2 lists no controllers, and applies to each
  // controller that no line of version 1 lists.
  std::ifstream memberships(root + "/proc/self/cgroup");
  for (std::string line; !groups.is_v1 && std::getline(memberships, line);) {
    std::string_view rest = line;
    take_field(rest, ':');
    const std::string_view controllers = take_field(rest, ':');
    if (!rest.starts_with('/')) continue;
    groups.is_v1 = is_listed(controller, controllers);
    if (groups.is_v1 || controllers.empty()) own = rest;
  }
  std::ifstream mounts(root + "/proc/self/mountinfo");
  // Without /proc, assume a container, whose own cgroup is mounted at /sys/fs/cgroup.
  if (own.empty() || !mounts) return {.folders = {root + "/sys/fs/cgroup/"}};
  if (!own.ends_with('/')) own += '/';

  // Lines are ID PARENT DEVICE TOP FOLDER ... - TYPE SOURCE OPTIONS, and say that the cgroup TOP is
  // mounted at FOLDER.
  for (std::string line; std::getline(mounts, line);) {
    const std::size_t type = line.find(groups.is_v1 ? " - cgroup " : " - cgroup2 ");
    if (type == std::string::npos) continue;
    std::string_view rest = line;
    if (groups.is_v1 && !is_listed(controller, rest.substr(rest.rfind(' ') + 1))) continue;
    for (int skipped = 0; skipped < 3; ++skipped) take_field(rest);
    std::string top = mount_path(take_field(rest));
    if (top.size() > 1) top += '/';
    if (top.empty() || !own.starts_with(top)) continue;
    std::string_view below = std::string_view(own).substr(top.size());
    if (below.starts_with("../")) continue;  // the process is outside its cgroup namespace
    std::string folder = root + mount_path(take_field(rest));
    groups.folders.push_back(folder += '/');
    while (!below.empty()) groups.folders.push_back(folder.append(take_field(below, '/')) += '/');
    break;
  }
  return groups;
}

// A cgroup's CPU quota as a number of processors, rounded up; SIZE_MAX if it has none.
std::size_t processor_quota(const std::string& folder, bool is_v1) {
  const std::string line = first_line(folder + (is_v1 ? "cpu.cfs_quota_us" : "cpu.max"));
  std::string_view rest = line;
  const std::size_t quota = to_number(take_field(rest)).value_or(0);
  if (quota == 0) return SIZE_MAX;
  const std::size_t period =
      (is_v1 ? to_number(first_line(folder + "cpu.cfs_period_us")) : to_number(rest)).value_or(0);
  return period == 0 ? SIZE_MAX : (quota - 1) / period + 1;
}

// A cgroup's memory limit minus the memory in use. The page cache does not count as used, since the
// kernel drops it to make room. Shared memory and tmpfs files (`shmem`) do count, since the kernel
// cannot drop those.
std::size_t memory_left(const std::string& folder, bool is_v1) {
  const auto own = to_number(first_line(folder + (is_v1 ? "memory.limit_in_bytes" : "memory.max")));
  if (!own) return SIZE_MAX;
  const std::string table = folder + "memory.stat";
  // In version 1, memory.stat also gives the limit of the cgroups above, which a container cannot
  // see.
  const std::size_t limit =
      is_v1 ? std::min(*own, look_up(table, "hierarchical_memory_limit").value_or(SIZE_MAX)) : *own;
  const std::size_t used = look_up(table, is_v1 ? "total_rss" : "anon").value_or(0) +
                           look_up(table, is_v1 ? "total_shmem" : "shmem").value_or(0);
  return limit - std::min(limit, used);
}

}  // namespace

unsigned available_processors(const std::string& root) {
  cpu_set_t allowed;
  std::size_t count = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                          ? static_cast<unsigned>(CPU_COUNT(&allowed))
                          : std::thread::hardware_concurrency();
  if (count <= 1) return 1;
  const Cgroups groups = find_cgroups(root, "cpu");
  for (const std::string& folder : groups.folders) {
    count = std::min(count, processor_quota(folder, groups.is_v1));
  }
  return static_cast<unsigned>(count);
}

std::size_t available_memory(const std::string& root) {
  std::size_t available = SIZE_MAX;
  const std::string table = root + "/proc/meminfo";
  if (const auto kilobytes = look_up(table, "MemAvailable:")) {
    available = (*kilobytes + look_up(table, "SwapFree:").value_or(0)) * 1024;
  }
  const Cgroups groups = find_cgroups(root, "memory");
  for (const std::string& folder : groups.folders) {
    available = std::min(available, memory_left(folder, groups.is_v1));
  }
  return available;
}

std::size_t memory_allowed() {
  rlimit data{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_DATA, &data);
  return std::min<std::size_t>(available_memory(), data.rlim_cur);
}

}  // namespace lyndon
