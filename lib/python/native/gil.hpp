// Letting go of the global interpreter lock, and taking it back.
#pragma once

#include <pybind11/pybind11.h>
#include <unistd.h>

#include <cstddef>
#include <optional>

namespace lyndon::python {

// Calls take(), which acquires the GIL. If the interpreter is exiting, that call ends a daemon
// thread by unwinding its stack, which would abort the process or free Python objects without the
// GIL. So the thread sleeps here until the process exits.
template <class Take>
void take_gil(const Take& take) noexcept {
  try {
    take();
  } catch (...) {
    while (true) pause();
  }
}

class ReleasedGil {
 public:
  ReleasedGil() : state_(PyEval_SaveThread()) {}
  ~ReleasedGil() {
    take_gil([this] { PyEval_RestoreThread(state_); });
  }
  ReleasedGil(const ReleasedGil&) = delete;
  ReleasedGil& operator=(const ReleasedGil&) = delete;

 private:
  PyThreadState* state_;
};

// Calls work() with the GIL released, so that other threads can run. For a small `size` the GIL is
// kept, since getting it back from a busy thread takes milliseconds.
template <class Work>
auto without_gil(std::size_t size, const Work& work) {
  constexpr std::size_t kLittle = 1000;
  std::optional<ReleasedGil> released;
  if (size > kLittle) released.emplace();
  return work();
}

}  // namespace lyndon::python
