// Notices when an algorithm with a quadratic worst case meets it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "core/bits.hpp"

namespace lyndon {

class WorkMeter {
 public:
  WorkMeter() = default;

  // Calls `alarm` once the steps pass 4 n log2 n, several times what other text takes, and enough
  // of them to be felt.
  WorkMeter(std::size_t n, const std::function<void()>& alarm) : alarm_(&alarm) {
    if (alarm) limit_ = 4 * n * bits_of(n) + (std::uint64_t{1} << 20);
  }

  void add(std::uint64_t steps) {
    steps_ += steps;
    if (steps_ > limit_) {
      limit_ = UINT64_MAX;
      (*alarm_)();
    }
  }

  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  const std::function<void()>* alarm_ = nullptr;
  std::uint64_t limit_ = UINT64_MAX;
  std::uint64_t steps_ = 0;
};

}  // namespace lyndon
