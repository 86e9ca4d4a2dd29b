// The start of every row of a record: the name and a tab. A short name is kept in a buffer of fixed
// size, so that copying it takes a few instructions rather than a call of memcpy for each row.
#pragma once

#include <cstring>
#include <string>
#include <string_view>

#include "tools/io/output/output.hpp"

namespace lyndon::tools {

class RowStart {
 public:
  explicit RowStart(std::string_view name) : size_(name.size() + 1) {
    if (size_ > sizeof short_) long_.assign(name).push_back('\t');
    if (size_ <= sizeof short_) short_[name.copy(short_, name.size())] = '\t';
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  // Writes the name and the tab at `out`, and returns their end. `out` has to point into an Output,
  // whose slack takes the surplus bytes of the fixed-size copy.
  char* write(char* out) const {
    if (size_ <= sizeof short_) {
      std::memcpy(out, short_, sizeof short_);
    } else {
      std::memcpy(out, long_.data(), size_);
    }
    return out + size_;
  }

  // Starts a BED row with the name, the start and the end, and returns the end of those fields.
  // There is room for one more number; the caller finishes the row and commits it.
  char* write_bed(std::size_t start, std::size_t end, io::Output& out) const {
    char* next = io::write_number(write(out.room(size_ + 3 * (io::kNumberSize + 1))), start);
    *next++ = '\t';
    return io::write_number(next, end);
  }

 private:
  std::size_t size_;
  char short_[48]{};
  std::string long_;
};

}  // namespace lyndon::tools
