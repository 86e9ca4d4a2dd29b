// Scratch space that each thread keeps between calls.
#pragma once

#include <pthread.h>

#include <memory>
#include <new>

namespace lyndon {

// For a static variable. It stands in for thread_local, with which glibc aborts the process when
// there is no memory to register the destructor.
template <class T>
class PerThread {
 public:
  PerThread() {
    if (pthread_key_create(&key_, [](void* value) { delete static_cast<T*>(value); }) != 0) {
      throw std::bad_alloc();
    }
  }

  T& operator*() const {
    if (void* const value = pthread_getspecific(key_)) return *static_cast<T*>(value);
    auto fresh = std::make_unique<T>();
    if (pthread_setspecific(key_, fresh.get()) != 0) throw std::bad_alloc();
    return *fresh.release();
  }

 private:
  pthread_key_t key_{};
};

}  // namespace lyndon
