// Raw deflate (RFC 1951), on which gzip and BGZF are built. A program is linked with one of two
// files that provide it: deflate_isal.cpp, which is faster, or deflate_zlib.cpp, which can be
// linked statically.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace lyndon::io {

// The checksum of gzip, taken on over more bytes. It starts from 0.
std::uint32_t add_to_crc(std::uint32_t crc, std::string_view bytes);

class Inflater {
 public:
  Inflater() = default;
  virtual ~Inflater() = default;
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;

  // Call before each stream, the first included.
  virtual void start() = 0;

  // As Decoder::decode, except that some bytes past the stream's end may be taken from `in`. Those
  // bytes, at most eight, are appended to `after`.
  virtual bool inflate(std::span<const char>& in, std::span<char>& out, std::string& after) = 0;
};

class Deflater {
 public:
  Deflater() = default;
  virtual ~Deflater() = default;
  Deflater(const Deflater&) = delete;
  Deflater& operator=(const Deflater&) = delete;

  // Writes `text` as one whole stream at the start of `room`, and returns the stream. Throws
  // std::runtime_error if the stream does not fit.
  virtual std::string_view deflate(std::string_view text, std::span<char> room) = 0;
};

std::unique_ptr<Inflater> make_inflater();
std::unique_ptr<Deflater> make_deflater();

}  // namespace lyndon::io
