// Results on their way out.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>

#include "io/buffer.hpp"
#include "io/output/decimal.hpp"

namespace lyndon::io {

class Output {
 public:
  // `when_full` is called rather than grow past `limit` bytes. It has to write out the content and
  // clear it, or throw.
  Output(std::size_t limit, std::function<void(Output&)> when_full)
      : limit_(limit), when_full_(std::move(when_full)) {}

  // Where `bytes` more may be written, and Buffer::kSlack after them; `commit` says how far.
  char* room(std::size_t bytes) {
    if (buffer_.size() + bytes > limit_ && buffer_.size() > 0) when_full_(*this);
    return buffer_.room(bytes);
  }
  void commit(const char* end) { buffer_.commit(end); }

  Output& put(std::string_view text);

  Output& put(char byte) {
    char* const end = room(1);
    *end = byte;
    commit(end + 1);
    return *this;
  }

  Output& number(std::uint64_t value) {
    commit(write_number(room(kNumberSize), value));
    return *this;
  }

  Output& repeat(char byte, std::size_t count);

  // numerator / denominator, rounded half up to three places.
  __extension__ Output& ratio(unsigned __int128 numerator, std::uint64_t denominator);

  [[nodiscard]] std::string_view view() const { return buffer_.view(); }

  // Counts every byte put so far, cleared or not.
  [[nodiscard]] std::uint64_t position() const { return cleared_ + buffer_.size(); }

  // Takes back what was put after `position`, as far as it is still here.
  void rewind(std::uint64_t position) {
    buffer_.truncate(position > cleared_ ? position - cleared_ : 0);
  }

  void clear() {
    cleared_ += buffer_.size();
    buffer_.truncate(0);
  }

 private:
  Buffer buffer_;
  std::uint64_t cleared_ = 0;
  std::size_t limit_;
  std::function<void(Output&)> when_full_;
};

}  // namespace lyndon::io
