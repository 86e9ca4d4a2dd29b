#include "tools/io/buffer.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <new>

#include "lib/core/memory.hpp"

namespace lyndon::io {
namespace {

// From this capacity on, a buffer has its own mmap, in whole huge pages, instead of using malloc.
constexpr std::size_t kMapped = kHugePage / 2;

std::size_t in_huge_pages(std::size_t size) {
  return (size + kHugePage - 1) / kHugePage * kHugePage;
}

}  // namespace

Buffer::~Buffer() {
  if (file_) return;
  if (capacity_ >= kMapped) {
    munmap(data_, capacity_);
  } else {
    std::free(data_);
  }
}

Buffer& Buffer::operator=(Buffer&& other) noexcept {
  std::swap(data_, other.data_);
  std::swap(size_, other.size_);
  std::swap(capacity_, other.capacity_);
  std::swap(file_, other.file_);
  return *this;
}

void Buffer::spill(const std::string& folder) {
  Buffer spilled;
  spilled.file_ = std::make_unique<SpillFile>(folder);
  spilled.append(view());
  *this = std::move(spilled);
}

void Buffer::grow(std::size_t capacity) {
  if (file_) {
    // A file takes its space on the disk at once, so it grows in smaller steps.
    capacity = in_huge_pages(std::max(capacity, capacity_ + capacity_ / 8));
    data_ = file_->grow(capacity);
    capacity_ = capacity;
    return;
  }
  capacity = std::max(capacity, capacity_ + capacity_ / (capacity_ < kMapped ? 1 : 4));
  void* grown = nullptr;
  if (capacity < kMapped) {
    grown = std::realloc(data_, capacity);
    if (grown == nullptr) throw std::bad_alloc();
  } else {
    capacity = in_huge_pages(capacity);
    grown = capacity_ >= kMapped ? grow_mapping(data_, capacity_, capacity)
                                 : mmap(nullptr, capacity, PROT_READ | PROT_WRITE,
                                        MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (grown == MAP_FAILED) throw std::bad_alloc();
    madvise(grown, capacity, MADV_HUGEPAGE);
    if (capacity_ < kMapped) {
      std::copy_n(data_, size_, static_cast<char*>(grown));
      std::free(data_);
    }
  }
  data_ = static_cast<char*>(grown);
  capacity_ = capacity;
}

}  // namespace lyndon::io
