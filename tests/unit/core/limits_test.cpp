// Limits, read from trees that are laid out as each kind of system lays out /proc and /sys.
#include "lib/core/limits.hpp"

#include <gtest/gtest.h>
#include <sched.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>
#include <utility>

namespace lyndon::testing {
namespace {

class Limits : public ::testing::Test {
 protected:
  static constexpr std::size_t kMachineMemory = std::size_t{1024} * (8000 + 2000);

  void SetUp() override {
    ASSERT_NE(mkdtemp(root_.data()), nullptr);
    write("/proc/meminfo", "MemTotal:  9000 kB\nMemAvailable:  8000 kB\nSwapFree:  2000 kB");
    mount("/", "/", "ext4 /dev/sda1 rw");
  }
  void TearDown() override { std::filesystem::remove_all(root_); }

  void write(const std::string& path, const std::string& lines) const {
    std::filesystem::create_directories(std::filesystem::path(root_ + path).parent_path());
    std::filesystem::remove(root_ + path);  // truncating it would wait for the disk
    std::ofstream(root_ + path) << lines << '\n';
  }

  void mount(const std::string& top, const std::string& folder,
             const std::string& kind = "cgroup2 cgroup2 rw,nsdelegate") {
    mounts_ += "35 24 0:30 " + top + ' ' + folder + " rw,nosuid shared:9 - " + kind + '\n';
    write("/proc/self/mountinfo", mounts_);
  }

  // The controllers whose names begin like "cpu" come first.
  void mount_v1(const std::string& top) {
    for (const std::string names : {"cpuset", "cpu,cpuacct", "memory"}) {
      mount(top, "/sys/fs/cgroup/" + names, "cgroup cgroup rw," + names);
    }
  }

  void quota_v1(const std::string& folder, const std::string& quota,
                const std::string& period = "100000") const {
    write(folder + "/cpu.cfs_quota_us", quota);
    write(folder + "/cpu.cfs_period_us", period);
  }

  // No quota gives more processors than the affinity mask has.
  void expect(unsigned quota, std::size_t memory) const {
    cpu_set_t allowed;
    ASSERT_EQ(sched_getaffinity(0, sizeof allowed, &allowed), 0);
    EXPECT_EQ(available_processors(root_),
              std::min(quota, static_cast<unsigned>(CPU_COUNT(&allowed))));
    EXPECT_EQ(available_memory(root_), memory);
  }
  void expect_no_limit() const { expect(UINT32_MAX, kMachineMemory); }

 private:
  std::string root_ = ::testing::TempDir() + "lyndon-limits-XXXXXX";
  std::string mounts_;
};

TEST_F(Limits, WithoutCgroups) {
  expect_no_limit();
  write("/proc/meminfo", "");
  expect(UINT32_MAX, SIZE_MAX);
}

TEST_F(Limits, SystemdTightestAtEachLevel) {
  mount("/", "/sys/fs/cgroup");
  write("/proc/self/cgroup", "0::/user.slice/user-7.slice/a:b.scope");
  const auto levels = {"", "/user.slice", "/user.slice/user-7.slice",
                       "/user.slice/user-7.slice/a:b.scope"};
  for (const std::string tightest : levels) {
    SCOPED_TRACE(tightest);
    for (const std::string level : levels) {
      write("/sys/fs/cgroup" + level + "/cpu.max", level == tightest ? "1000 1000" : "4000 1000");
      write("/sys/fs/cgroup" + level + "/memory.max", level == tightest ? "5000" : "7000");
    }
    expect(1, 5000);
  }
}

TEST_F(Limits, OtherGroupsDoNotCount) {
  mount("/job", "/mnt/other");
  mount("/", "/sys/fs/cgroup");
  write("/proc/self/cgroup", "0::/job2");
  for (const std::string other : {"/mnt/other", "/sys/fs/cgroup/job", "/sys/fs/cgroup/job2/step"}) {
    write(other + "/cpu.max", "1000 1000");
    write(other + "/memory.max", "5000");
  }
  write("/sys/fs/cgroup/job2/memory.max", "6000");
  expect(UINT32_MAX, 6000);
}

TEST_F(Limits, SlurmV2CountsWhatOtherStepsUse) {
  mount("/", "/sys/fs/cgroup");
  write("/proc/self/cgroup", "0::/system.slice/slurmstepd.scope/job_9/step_0/user/task_0");
  const std::string job = "/sys/fs/cgroup/system.slice/slurmstepd.scope/job_9";
  write(job + "/memory.max", "9000");
  write(job + "/memory.stat", "anon_thp 1\nanon 6000\nfile 2500");
  write(job + "/step_0/user/memory.max", "5000");
  write(job + "/step_0/user/memory.stat", "anon 1000");
  write(job + "/step_0/user/task_0/memory.max", "max");
  expect(UINT32_MAX, 3000);
  write(job + "/memory.stat", "anon 9001");
  expect(UINT32_MAX, 0);
}

TEST_F(Limits, SharedMemoryIsNotFree) {
  mount("/", "/v2");
  write("/proc/self/cgroup", "0::/");
  write("/v2/memory.max", "4096");
  write("/v2/memory.stat", "anon 100\nfile 3500\nshmem_thp 7\nshmem 3072");
  expect(UINT32_MAX, 924);
  mount_v1("/");
  write("/proc/self/cgroup", "5:memory:/");
  write("/sys/fs/cgroup/memory/memory.limit_in_bytes", "4096");
  write("/sys/fs/cgroup/memory/memory.stat", "total_cache 3500\ntotal_rss 96\ntotal_shmem 3072");
  expect(UINT32_MAX, 928);
}

TEST_F(Limits, SlurmV1) {
  mount_v1("/");
  write("/proc/self/cgroup",
        "7:cpuset:/other\n5:memory:/slurm/uid_7/job_9/step_0\n3:cpu,cpuacct:/slurm/job_9\n"
        "1:name=systemd:/system.slice/slurmd.service");
  quota_v1("/sys/fs/cgroup/cpu,cpuacct", "-1");
  quota_v1("/sys/fs/cgroup/cpu,cpuacct/slurm", "50000");
  quota_v1("/sys/fs/cgroup/cpu,cpuacct/slurm/job_9", "-1");
  const std::string job = "/sys/fs/cgroup/memory/slurm/uid_7/job_9";
  write(job + "/memory.limit_in_bytes", "9000");
  write(job + "/memory.stat", "rss 0\ntotal_cache 4000\ntotal_rss 2000");
  write(job + "/step_0/memory.limit_in_bytes", "9223372036854771712");
  expect(1, 7000);
}

TEST_F(Limits, HybridTakesEachControllerFromItsOwnVersion) {
  mount("/", "/sys/fs/cgroup/unified");
  mount("/", "/sys/fs/cgroup/cpu", "cgroup none rw,cpuacct,cpu");
  quota_v1("/sys/fs/cgroup/cpu/old", "100000");
  write("/sys/fs/cgroup/unified/new/memory.max", "5000");
  for (const char* lines : {"2:cpuacct,cpu:/old\n0::/new", "0::/new\n2:cpuacct,cpu:/old"}) {
    write("/proc/self/cgroup", lines);
    expect(1, 5000);
  }
}

TEST_F(Limits, DockerV1MountsTheGroupItself) {
  mount_v1("/docker/c0ffee");
  write("/proc/self/cgroup", "5:memory:/docker/c0ffee\n3:cpu,cpuacct:/docker/c0ffee\n0::/");
  quota_v1("/sys/fs/cgroup/cpu,cpuacct", "100000");
  write("/sys/fs/cgroup/memory/memory.limit_in_bytes", "5000");
  write("/sys/fs/cgroup/memory/docker/c0ffee/memory.limit_in_bytes", "1");
  expect(1, 5000);
  write("/sys/fs/cgroup/memory/memory.stat", "hierarchical_memory_limit 4000\ntotal_rss 500");
  expect(1, 3500);
}

TEST_F(Limits, DockerV2WithAndWithoutProc) {
  write("/sys/fs/cgroup/cpu.max", "100000 100000");
  write("/sys/fs/cgroup/memory.max", "5000");
  expect(1, 5000);
  mount("/", "/sys/fs/cgroup");
  write("/proc/self/cgroup", "0::/");
  expect(1, 5000);
  // A process that has entered the container's namespaces, but not its group.
  write("/proc/self/cgroup", "0::/../session.scope");
  expect_no_limit();
}

TEST_F(Limits, EscapesInTheTableOfMounts) {
  mount("/machine\\134x2da.scope", "/my\\040groups");
  write("/proc/self/cgroup", "0::/machine\\x2da.scope/a job");
  write("/my groups/cpu.max", "1000 1000");
  write("/my groups/a job/memory.max", "5000");
  expect(1, 5000);
}

TEST_F(Limits, QuotasRoundUp) {
  mount("/", "/sys/fs/cgroup");
  write("/proc/self/cgroup", "0::/job");
  for (const auto& [line, processors] : {std::pair{"1 1000", 1U},
                                         {"1000 1000", 1U},
                                         {"1001 1000", 2U},
                                         {"4294967297 1", UINT32_MAX},
                                         {"18446744073709551615 1000", UINT32_MAX}}) {
    SCOPED_TRACE(line);
    write("/sys/fs/cgroup/job/cpu.max", line);
    expect(processors, kMachineMemory);
  }
}

TEST_F(Limits, WhatIsNoNumberIsNoLimit) {
  mount("/", "/v2");
  mount_v1("/");
  for (const char* lines : {"0::/", "2:memory:/\n1:cpu,cpuacct:/"}) {
    write("/proc/self/cgroup", lines);
    for (const std::string word : {"max", "-1", "", "12k", "1.5", "\xff", "99999999999999999999"}) {
      SCOPED_TRACE(word);
      write("/v2/memory.max", word);
      write("/sys/fs/cgroup/memory/memory.limit_in_bytes", word);
      for (const auto& [quota, period] :
           {std::pair<std::string, std::string>{word, "1000"}, {"1", word}, {"1", "0"}}) {
        write("/v2/cpu.max", quota + ' ' + period);
        quota_v1("/sys/fs/cgroup/cpu,cpuacct", quota, period);
        expect_no_limit();
      }
    }
  }
}

TEST_F(Limits, DamagedLinesAreSkipped) {
  write("/proc/self/cgroup", "\nnonsense\n3:cpu\n0::/job\n::\n4:memory:job");
  write("/proc/self/mountinfo",
        "\nnonsense\n - cgroup2 \n1 2 3 /x\\ /\\9 - cgroup2 a b\n1 2 3 / /v2 rw - cgroup2 none rw");
  write("/v2/job/cpu.max", "1000 1000");
  write("/v2/job/memory.max", "5000");
  write("/v2/job/memory.stat", "anon many");
  expect(1, 5000);
}

}  // namespace
}  // namespace lyndon::testing
