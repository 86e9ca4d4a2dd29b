// The buffer in which a job's format puts its results, until they are written to the Sink.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>

#include "tools/io/buffer.hpp"
#include "tools/io/numbers/decimal.hpp"

namespace lyndon::io {

class Output {
 public:
  // A drain writes out the content and clears it, once the results of all earlier jobs are written.
  // If `must` is set, the drain waits for those results; otherwise it may return and do nothing.
  using Drain = std::function<void(Output&, bool must)>;

  // The drain is called each time this many more bytes have been put.
  static constexpr std::size_t kDrainSize = std::size_t{256} << 10;

  // With no drain, the content stays in the buffer until `clear`.
  void set_drain(Drain drain) { drain_ = std::move(drain); }

  // Waits until the results of all earlier jobs are written. The caller then has sole use of any
  // state that jobs share, and jobs get that use in the order of the input.
  void take_turn() {
    if (drain_) drain_(*this, true);
  }

  // Returns the end of the content, with room to write `bytes` more and Buffer::kSlack beyond. Pass
  // `commit` the new end.
  char* room(std::size_t bytes) {
    if (buffer_.size() + bytes > drain_at_) offer();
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

  // Takes back what was put after `position`, except for bytes that have been drained already.
  void rewind(std::uint64_t position) {
    buffer_.truncate(position > cleared_ ? position - cleared_ : 0);
  }

  void clear() {
    cleared_ += buffer_.size();
    buffer_.truncate(0);
    drain_at_ = kDrainSize;
  }

 private:
  void offer();

  Buffer buffer_;
  std::uint64_t cleared_ = 0;
  std::size_t drain_at_ = kDrainSize;
  Drain drain_;
};

}  // namespace lyndon::io
