// The xz decoder and encoder, over liblzma.
#include <lzma.h>

#include <cstdint>
#include <new>
#include <stdexcept>

#include "tools/io/compression/codecs.hpp"

namespace lyndon::io {
namespace {

class XzDecoder : public Decoder {
 public:
  ~XzDecoder() override { lzma_end(&stream_); }

  // Sets no memory limit, so that a dictionary of any size works. liblzma allows a used stream to
  // be initialised again without lzma_end.
  void start_member() override {
    if (lzma_stream_decoder(&stream_, UINT64_MAX, 0) != LZMA_OK) throw std::bad_alloc();
  }

  bool decode(std::span<const char>& in, std::span<char>& out) override {
    stream_.next_in = reinterpret_cast<const std::uint8_t*>(in.data());
    stream_.avail_in = in.size();
    stream_.next_out = reinterpret_cast<std::uint8_t*>(out.data());
    stream_.avail_out = out.size();
    const lzma_ret status = lzma_code(&stream_, LZMA_RUN);
    in = in.last(stream_.avail_in);
    out = out.last(stream_.avail_out);
    if (status == LZMA_MEM_ERROR) throw std::bad_alloc();
    if (status == LZMA_FORMAT_ERROR) throw std::runtime_error("bytes that start no member");
    if (status == LZMA_OPTIONS_ERROR) {
      throw std::runtime_error("options that liblzma does not know");
    }
    // LZMA_BUF_ERROR only says that two calls in a row had nothing to do.
    if (status != LZMA_OK && status != LZMA_STREAM_END && status != LZMA_BUF_ERROR) {
      throw std::runtime_error("bad block or checksum");
    }
    return status == LZMA_STREAM_END;
  }

 private:
  lzma_stream stream_{};
};

class XzEncoder : public Encoder {
 public:
  XzEncoder() {
    constexpr std::uint32_t kLevel = 0;
    if (lzma_easy_encoder(&stream_, kLevel, LZMA_CHECK_CRC64) != LZMA_OK) throw std::bad_alloc();
  }
  ~XzEncoder() override { lzma_end(&stream_); }

  void encode(std::string_view in, Buffer& out) override {
    stream_.next_in = reinterpret_cast<const std::uint8_t*>(in.data());
    stream_.avail_in = in.size();
    while (stream_.avail_in > 0) step(LZMA_RUN, out);
  }

  void finish(Buffer& out) override {
    while (step(LZMA_FINISH, out) != LZMA_STREAM_END) continue;
  }

 private:
  lzma_ret step(lzma_action action, Buffer& out) {
    stream_.next_out = reinterpret_cast<std::uint8_t*>(out.room(kEncoderRoom));
    stream_.avail_out = kEncoderRoom;
    const lzma_ret status = lzma_code(&stream_, action);
    if (status == LZMA_MEM_ERROR) throw std::bad_alloc();
    if (status != LZMA_OK && status != LZMA_STREAM_END) {
      throw std::runtime_error("xz compression failed");
    }
    out.commit(reinterpret_cast<const char*>(stream_.next_out));
    return status;
  }

  lzma_stream stream_{};
};

}  // namespace

std::unique_ptr<Encoder> make_xz_encoder() { return std::make_unique<XzEncoder>(); }
std::unique_ptr<Decoder> make_xz_decoder() { return std::make_unique<XzDecoder>(); }

}  // namespace lyndon::io
