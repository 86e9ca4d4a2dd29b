// Counts the steps of an algorithm with a quadratic worst case, to notice that case and to let the
// caller give up.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>

#include "lib/core/bits.hpp"

namespace lyndon {

// A long computation calls a Poll several times a second. The Poll may throw to stop the work.
using Poll = void (*)();

class WorkMeter {
 public:
  WorkMeter() = default;

  // Calls `alarm` once, when the steps exceed about 4 n log2 n plus a million, for a text of n
  // symbols. Ordinary text takes a fraction of that many, and the million keeps short texts from
  // raising the alarm. `poll` may be null.
  WorkMeter(std::size_t n, const std::function<void()>& alarm, Poll poll = nullptr)
      : alarm_(&alarm),
        poll_(poll),
        alarm_at_(alarm ? 4 * n * bits_of(n) + (std::uint64_t{1} << 20) : UINT64_MAX),
        next_call_(std::min(alarm_at_, kPollSteps)) {}

  void add(std::uint64_t steps) {
    steps_ += steps;
    if (steps_ > next_call_) call();
  }

 private:
  // A step takes anything from 1 ns to several hundred, so counting steps cannot time the polls.
  // The clock is read every kPollSteps steps instead.
  static constexpr std::uint64_t kPollSteps = std::uint64_t{1} << 18;
  static constexpr std::chrono::milliseconds kPollTime{100};

  [[gnu::cold]] void call() {
    if (steps_ > alarm_at_) {
      alarm_at_ = UINT64_MAX;
      (*alarm_)();
    }
    if (const auto now = std::chrono::steady_clock::now();
        poll_ != nullptr && now - polled_ > kPollTime) {
      polled_ = now;
      poll_();
    }
    next_call_ = std::min(alarm_at_, steps_ + kPollSteps);
  }

  const std::function<void()>* alarm_ = nullptr;
  Poll poll_ = nullptr;
  std::uint64_t alarm_at_ = UINT64_MAX;
  std::uint64_t next_call_ = UINT64_MAX;
  std::uint64_t steps_ = 0;
  std::chrono::steady_clock::time_point polled_{};
};

}  // namespace lyndon
