// Releases Python's global interpreter lock (GIL) while the library works, and takes it back
// safely.
#pragma once

#include <pybind11/pybind11.h>
#include <unistd.h>

#include <cstddef>
#include <optional>

namespace lyndon::python {

// Calls take(), which acquires the GIL. If the interpreter is exiting, Python ends a daemon thread
// inside take() by unwinding the thread's stack. Further unwinding would abort the process, or free
// Python objects without the GIL. So the unwinding is caught here, and the thread sleeps until the
// process exits.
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

// Calls work() with the GIL released, so that other threads can run. `size` is the number of items
// that work() handles: the symbols of a text, or the positions to look up. For up to kLittle items
// the GIL is kept, since getting it back from a busy thread takes milliseconds.
template <class Work>
auto without_gil(std::size_t size, const Work& work) {
  constexpr std::size_t kLittle = 1000;
  std::optional<ReleasedGil> released;
  if (size > kLittle) released.emplace();
  return work();
}

}  // namespace lyndon::python
