// The bzip2 decoder and encoder, over libbz2.
#include <bzlib.h>

#include <new>
#include <stdexcept>

#include "tools/io/compression/codecs.hpp"

namespace lyndon::io {
namespace {

class Bzip2Decoder : public Decoder {
 public:
  ~Bzip2Decoder() override { BZ2_bzDecompressEnd(&stream_); }

  // libbz2 has no reset, so the stream is ended and begun again. Before the first member there is
  // no stream to end, which is a harmless error.
  void start_member() override {
    BZ2_bzDecompressEnd(&stream_);
    if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
  }

  bool decode(std::span<const char>& in, std::span<char>& out) override {
    stream_.next_in = const_cast<char*>(in.data());
    stream_.avail_in = static_cast<unsigned>(in.size());
    stream_.next_out = out.data();
    stream_.avail_out = static_cast<unsigned>(out.size());
    const int status = BZ2_bzDecompress(&stream_);
    in = in.last(stream_.avail_in);
    out = out.last(stream_.avail_out);
    if (status == BZ_MEM_ERROR) throw std::bad_alloc();
    if (status == BZ_DATA_ERROR_MAGIC) throw std::runtime_error("bytes that start no member");
    if (status != BZ_OK && status != BZ_STREAM_END) {
      throw std::runtime_error("bad block or checksum");
    }
    return status == BZ_STREAM_END;
  }

 private:
  bz_stream stream_{};
};

class Bzip2Encoder : public Encoder {
 public:
  Bzip2Encoder() {
    constexpr int kLevel = 1;
    if (BZ2_bzCompressInit(&stream_, kLevel, 0, 0) != BZ_OK) throw std::bad_alloc();
  }
  ~Bzip2Encoder() override { BZ2_bzCompressEnd(&stream_); }

  void encode(std::string_view in, Buffer& out) override {
    stream_.next_in = const_cast<char*>(in.data());
    stream_.avail_in = static_cast<unsigned>(in.size());
    while (stream_.avail_in > 0) step(BZ_RUN, out);
  }

  void finish(Buffer& out) override {
    while (step(BZ_FINISH, out) != BZ_STREAM_END) continue;
  }

 private:
  int step(int action, Buffer& out) {
    stream_.next_out = out.room(kEncoderRoom);
    stream_.avail_out = kEncoderRoom;
    const int status = BZ2_bzCompress(&stream_, action);
    if (status < 0) throw std::runtime_error("bzip2 compression failed");
    out.commit(stream_.next_out);
    return status;
  }

  bz_stream stream_{};
};

}  // namespace

std::unique_ptr<Encoder> make_bzip2_encoder() { return std::make_unique<Bzip2Encoder>(); }
std::unique_ptr<Decoder> make_bzip2_decoder() { return std::make_unique<Bzip2Decoder>(); }

}  // namespace lyndon::io
