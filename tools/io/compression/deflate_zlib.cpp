// Deflate by zlib, for the portable tools: Debian has no static ISA-L.
#define ZLIB_CONST
#include <zlib.h>

#include <new>
#include <stdexcept>

#include "tools/io/compression/deflate.hpp"

namespace lyndon::io {
namespace {

constexpr int kRawWindow = -15;  // 32 KiB, with no header and no trailer

void point_at(z_stream& stream, std::span<const char> in, std::span<char> out) {
  stream.next_in = reinterpret_cast<const Bytef*>(in.data());
  stream.avail_in = static_cast<uInt>(in.size());
  stream.next_out = reinterpret_cast<Bytef*>(out.data());
  stream.avail_out = static_cast<uInt>(out.size());
}

class ZlibInflater : public Inflater {
 public:
  ZlibInflater() {
    if (inflateInit2(&stream_, kRawWindow) != Z_OK) throw std::bad_alloc();
  }
  ~ZlibInflater() override { inflateEnd(&stream_); }

  void start() override { inflateReset(&stream_); }

  bool inflate(std::span<const char>& in, std::span<char>& out, std::string& /*after*/) override {
    point_at(stream_, in, out);
    const int status = ::inflate(&stream_, Z_NO_FLUSH);
    in = in.last(stream_.avail_in);
    out = out.last(stream_.avail_out);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_DATA_ERROR) throw std::runtime_error("bad deflate block");
    return status == Z_STREAM_END;
  }

 private:
  z_stream stream_{};
};

class ZlibDeflater : public Deflater {
 public:
  ZlibDeflater() {
    constexpr int kDefaultMemory = 8;
    if (deflateInit2(&stream_, Z_BEST_SPEED, Z_DEFLATED, kRawWindow, kDefaultMemory,
                     Z_DEFAULT_STRATEGY) != Z_OK) {
      throw std::bad_alloc();
    }
  }
  ~ZlibDeflater() override { deflateEnd(&stream_); }

  std::string_view deflate(std::string_view text, std::span<char> room) override {
    deflateReset(&stream_);
    point_at(stream_, text, room);
    if (::deflate(&stream_, Z_FINISH) != Z_STREAM_END) throw std::runtime_error("deflate failed");
    return {room.data(), stream_.total_out};
  }

 private:
  z_stream stream_{};
};

}  // namespace

std::uint32_t add_to_crc(std::uint32_t crc, std::string_view bytes) {
  // Given a null pointer, zlib would start anew.
  if (bytes.empty()) return crc;
  return static_cast<std::uint32_t>(
      crc32_z(crc, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

std::unique_ptr<Inflater> make_inflater() { return std::make_unique<ZlibInflater>(); }
std::unique_ptr<Deflater> make_deflater() { return std::make_unique<ZlibDeflater>(); }

}  // namespace lyndon::io
