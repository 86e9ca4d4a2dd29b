// Scratch space that each thread keeps between calls.
#pragma once

#include <pthread.h>

#include <atomic>
#include <memory>
#include <new>

namespace lyndon {

// A replacement for thread_local, to be declared static. With thread_local, glibc aborts the
// process if there is no memory to register the destructor.
//
// The constructor is constexpr, so the static variable needs no initialisation on first use. Such
// initialisation takes a lock, and a child process forked at that moment would wait for the lock
// for ever.
template <class T>
class PerThread {
 public:
  T& operator*() const {
    if (key_ == kNoKey) make_key();
    if (void* const value = pthread_getspecific(key_)) return *static_cast<T*>(value);
    auto fresh = std::make_unique<T>();
    if (pthread_setspecific(key_, fresh.get()) != 0) throw std::bad_alloc();
    return *fresh.release();
  }

 private:
  static constexpr pthread_key_t kNoKey = ~pthread_key_t{0};

  void make_key() const {
    pthread_key_t own = kNoKey;
    if (pthread_key_create(&own, [](void* value) { delete static_cast<T*>(value); }) != 0) {
      throw std::bad_alloc();
    }
    if (pthread_key_t none = kNoKey; !key_.compare_exchange_strong(none, own)) {
      pthread_key_delete(own);
    }
  }

  mutable std::atomic<pthread_key_t> key_ = kNoKey;
};

}  // namespace lyndon
