// Allocation of large working arrays: without initialisation, and on huge pages where that helps.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <span>
#include <vector>

namespace lyndon {

inline constexpr std::size_t kMegabyte = 1'000'000;
inline constexpr std::size_t kHugePage = std::size_t{2} << 20;

// Grows a mapping, which may move. Returns its address, or MAP_FAILED.
inline void* grow_mapping(void* data, std::size_t size, std::size_t new_size) {
#ifdef LYNDON_SANITIZED
  // ThreadSanitizer sees mmap but not mremap. Without this mmap, it would remember the writes of
  // whichever thread used the new addresses before, and report a race with those writes.
  void* const target = mmap(nullptr, new_size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (target == MAP_FAILED) return target;
  return mremap(data, size, new_size, MREMAP_MAYMOVE | MREMAP_FIXED, target);
#else
  return mremap(data, size, new_size, MREMAP_MAYMOVE);
#endif
}

// An array that is not initialised, so that a page costs nothing until it is written. A large array
// asks for huge pages, since the page faults of small pages take longer than most passes over the
// array.
template <class T>
class Uninitialized {
 public:
  Uninitialized() = default;

  explicit Uninitialized(std::size_t size) : size_(size) {
    // The bytes for which huge pages are requested: the array's size rounded down to whole huge
    // pages, or rounded up if the remainder is at least three quarters of a huge page.
    const std::size_t huge_bytes = (size * sizeof(T) + kHugePage / 4) / kHugePage * kHugePage;
    // Extra elements let the array start at the boundary of a huge page. They are never touched,
    // and so take memory only where they share a page with the array.
    const std::size_t spare = huge_bytes == 0 ? 0 : (kHugePage + kHugePage / 4) / sizeof(T) + 2;
    if (size + spare < size) throw std::bad_array_new_length();
    owned_ = std::make_unique_for_overwrite<T[]>(size + spare);
    data_ = owned_.get();
    if (huge_bytes == 0) return;
    const std::size_t skipped = -reinterpret_cast<std::uintptr_t>(data_) % kHugePage;
    madvise(reinterpret_cast<char*>(data_) + skipped, huge_bytes, MADV_HUGEPAGE);
    data_ += (skipped + sizeof(T) - 1) / sizeof(T);
  }

  // Makes room for `size` elements. The content may be lost.
  void require(std::size_t size) {
    if (size > size_) *this = Uninitialized(size);
  }

  [[nodiscard]] T* data() const { return data_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::span<T> span() const { return {data_, size_}; }
  T& operator[](std::size_t i) const { return data_[i]; }

 private:
  std::unique_ptr<T[]> owned_;
  T* data_ = nullptr;
  std::size_t size_ = 0;
};

// As elements.reserve(size), but a large vector asks for huge pages.
template <class T>
void reserve_huge(std::vector<T>& elements, std::size_t size) {
  if (size <= elements.capacity()) return;
  std::vector<T> larger;
  larger.reserve(size);
  const std::size_t skipped = -reinterpret_cast<std::uintptr_t>(larger.data()) % kHugePage;
  if (const std::size_t bytes = larger.capacity() * sizeof(T); bytes >= skipped + kHugePage) {
    madvise(reinterpret_cast<char*>(larger.data()) + skipped, bytes - skipped, MADV_HUGEPAGE);
  }
  larger.assign(elements.begin(), elements.end());
  elements.swap(larger);
}

}  // namespace lyndon
