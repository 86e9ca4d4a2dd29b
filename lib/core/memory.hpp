// Large working arrays.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

namespace lyndon {

// An array that is not initialised, so that pages cost nothing until they are written. A large one
// asks for huge pages: faulting in small ones takes longer than most passes over them.
template <class T>
class Uninitialized {
 public:
  Uninitialized() = default;

  explicit Uninitialized(std::size_t size)
      : data_(std::make_unique_for_overwrite<T[]>(size)), size_(size) {
    constexpr std::size_t kHugePage = std::size_t{2} << 20;
    void* start = data_.get();
    std::size_t bytes = size * sizeof(T);
    if (bytes >= 2 * kHugePage && std::align(kHugePage, kHugePage, start, bytes) != nullptr) {
      madvise(start, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
    }
  }

  // Makes room for `size` elements. The content is lost.
  void require(std::size_t size) {
    if (size > size_) *this = Uninitialized(size);
  }

  [[nodiscard]] T* data() const { return data_.get(); }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::span<T> span() const { return {data_.get(), size_}; }
  T& operator[](std::size_t i) const { return data_[i]; }

 private:
  std::unique_ptr<T[]> data_;
  std::size_t size_ = 0;
};

}  // namespace lyndon
