// Reports the progress of a long computation, as a fraction from 0 to 1. A Stage is one part of
// that computation.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>

#include "lyndon/text.hpp"

namespace lyndon::circles {

class Stage {
 public:
  explicit Stage(const std::function<void(double)>& report) : report_(&report) {}

  // The part of this stage between two fractions of it: part(0, 0.5) is the first half.
  [[nodiscard]] Stage part(double from, double to) const {
    Stage inner = *this;
    inner.from_ = from_ + from * size_;
    inner.size_ = (to - from) * size_;
    return inner;
  }

  // Splits [0, count) into intervals of up to kStep numbers, calls `work` with each interval, and
  // reports progress between the calls.
  template <class Work>
  void in_steps(std::size_t count, const Work& work) const {
    for (std::size_t done = 0; done < count; done += kStep) {
      if (done > 0) reach(done, count);
      work(Interval{done, std::min(count, done + kStep)});
    }
  }

  void reach(std::size_t done, std::size_t count) const {
    if (*report_) {
      (*report_)(from_ + size_ * static_cast<double>(done) / static_cast<double>(count));
    }
  }

  static constexpr std::size_t kStep = std::size_t{1} << 20;

 private:
  const std::function<void(double)>* report_;
  double from_ = 0;
  double size_ = 1;
};

}  // namespace lyndon::circles
