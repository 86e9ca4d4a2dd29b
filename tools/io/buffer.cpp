#include "io/buffer.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <new>

#include "core/memory.hpp"

namespace lyndon::io {
namespace {

// From this capacity on, a buffer has its own mmap, in whole huge pages, instead of using malloc. A
// lower limit wastes more memory in rounding up; a higher one leaves more to realloc, which may
// copy.
constexpr std::size_t kMapped = kHugePage / 2;

}  // namespace

Buffer::~Buffer() {
  if (capacity_ >= kMapped) {
    munmap(data_, capacity_);
  } else {
    std::free(data_);
  }
}

void Buffer::grow(std::size_t capacity) {
  capacity = std::max(capacity, capacity_ + capacity_ / (capacity_ < kMapped ? 1 : 4));
  void* grown = nullptr;
  if (capacity < kMapped) {
    grown = std::realloc(data_, capacity);
    if (grown == nullptr) throw std::bad_alloc();
  } else {
    capacity = (capacity + kHugePage - 1) / kHugePage * kHugePage;
    grown = capacity_ >= kMapped ? mremap(data_, capacity_, capacity, MREMAP_MAYMOVE)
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
