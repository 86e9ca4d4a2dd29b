// A growing array of bytes, from one line to a whole chromosome.
#pragma once

#include <cstddef>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "tools/io/spill_file.hpp"

namespace lyndon::io {

// A large buffer grows by remapping its pages, so its bytes are never copied or held twice.
class Buffer {
 public:
  // Vector code may read or write this far past the room that it asked for.
  static constexpr std::size_t kSlack = 128;

  Buffer() = default;
  ~Buffer();
  Buffer(Buffer&& other) noexcept { *this = std::move(other); }
  Buffer& operator=(Buffer&& other) noexcept;

  [[nodiscard]] char* data() const { return data_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::string_view view() const { return {data_, size_}; }
  [[nodiscard]] bool has_room(std::size_t bytes) const {
    return size_ + bytes + kSlack <= capacity_;
  }

  // Returns the end of the content, with room to write `bytes` more. Pass `commit` the new end.
  char* room(std::size_t bytes) {
    if (!has_room(bytes)) grow(size_ + bytes + kSlack);
    return data_ + size_;
  }
  void commit(const char* end) { size_ = static_cast<std::size_t>(end - data_); }

  void append(std::string_view bytes) {
    if (bytes.empty()) return;
    std::memcpy(room(bytes.size()), bytes.data(), bytes.size());
    size_ += bytes.size();
  }

  void truncate(std::size_t size) { size_ = size; }

  // Moves the content to a SpillFile in `folder`, where it then grows. Growing may throw
  // SpillError.
  void spill(const std::string& folder);
  [[nodiscard]] const SpillFile* file() const { return file_.get(); }

 private:
  void grow(std::size_t capacity);

  char* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  std::unique_ptr<SpillFile> file_;  // if there is one, it owns the bytes
};

}  // namespace lyndon::io
