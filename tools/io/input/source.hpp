// Streams of bytes. A read returns the bytes at hand, and waits only if there are none, so that
// results keep up with a slow pipe. Trouble is a std::runtime_error that gives the cause.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace lyndon::io {

// The unread rest of a regular file.
class SeekableFile {
 public:
  virtual ~SeekableFile() = default;

  // Copies bytes from `offset` on, without taking them. Any thread may call peek. On trouble it
  // returns fewer bytes and throws nothing; a later read meets the same trouble and reports it.
  [[nodiscard]] virtual std::size_t peek(std::size_t offset, std::span<char> out) const = 0;

  virtual void skip(std::size_t bytes) = 0;

  // Whether several threads would read one record of this file faster than one thread.
  [[nodiscard]] virtual bool repays_threads() const { return true; }
};

class Source {
 public:
  virtual ~Source() = default;

  // Fills at least one byte of `out`, or none at the end.
  virtual std::size_t read(std::span<char> out) = 0;

  // Whether bytes or the end arrive within `patience`.
  virtual bool wait(std::chrono::milliseconds patience) = 0;

  // Not null while the rest of this stream is the rest of a regular file, byte for byte.
  virtual SeekableFile* seekable() { return nullptr; }
};

using Warn = std::function<void(const std::string& cause)>;

// A file, or standard input for "-". Adds the bytes read to `counter`, if there is one.
// A regular file that shrinks or is overwritten meanwhile ends in an error; other changes warn.
std::unique_ptr<Source> open_file(const std::string& path, std::atomic<std::uint64_t>* counter,
                                  const Warn& warn);

// Lets the first bytes of a source be seen before they are read.
class PeekSource : public Source {
 public:
  explicit PeekSource(std::unique_ptr<Source> source) : source_(std::move(source)) {}

  // Whether the stream starts with `pattern`, in which '?' is any byte. Reads no further than
  // the answer needs, so as not to wait for a slow pipe.
  bool starts_with(std::string_view pattern);

  // The bytes seen so far, and whether the stream has ended after them.
  [[nodiscard]] std::string_view seen() const { return seen_; }
  [[nodiscard]] bool ended() const { return ended_; }

  void skip(std::size_t bytes) { seen_.erase(0, bytes); }

  std::size_t read(std::span<char> out) override;
  bool wait(std::chrono::milliseconds patience) override;
  SeekableFile* seekable() override { return seen_.empty() ? source_->seekable() : nullptr; }

 private:
  std::unique_ptr<Source> source_;
  std::string seen_;
  bool ended_ = false;
};

// Undoes gzip, BGZF, bzip2, xz and zstd, found by their magic bytes. If `guessing`, an input that
// is only the start of such a magic counts as cut short.
std::unique_ptr<Source> decompressed(std::unique_ptr<Source> source, bool guessing,
                                     const Warn& warn);

// The same for a binary array, whose first value may look like a magic. Only one layer is undone,
// and a stream of 128 KiB or more is left as it is if `is_plain` accepts its start. A shorter
// stream cannot be a plain array, since every magic read as a value is at least that large.
using PlainTest = std::function<bool(std::string_view head)>;
std::unique_ptr<Source> decompressed_binary(std::unique_ptr<Source> source,
                                            const PlainTest& is_plain, const Warn& warn);

// Leaves the bytes as they are, for raw input, and warns if they start with such a magic.
std::unique_ptr<Source> left_compressed(std::unique_ptr<Source> source, const Warn& warn);

// Drops a byte-order mark and turns UTF-16 into UTF-8; if `guessing`, also UTF-16 with no mark.
std::unique_ptr<Source> as_utf8(std::unique_ptr<Source> source, bool guessing);

}  // namespace lyndon::io
