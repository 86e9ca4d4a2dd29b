// The zstd decoder and encoder, over libzstd.
#include <zstd.h>
#include <zstd_errors.h>

#include <new>
#include <stdexcept>

#include "tools/io/compression/codecs.hpp"

namespace lyndon::io {
namespace {

class ZstdDecoder : public Decoder {
 public:
  ZstdDecoder() {
    if (!context_) throw std::bad_alloc();
    // By default libzstd refuses windows above 128 MiB, which `zstd --long` can write.
    ZSTD_DCtx_setParameter(context_.get(), ZSTD_d_windowLogMax,
                           ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
  }

  void start_member() override { ZSTD_DCtx_reset(context_.get(), ZSTD_reset_session_only); }

  // When ZSTD_decompressStream fails, it does not say how much it wrote, and good output would be
  // lost. So two kinds of call alternate: a call with no input, which only writes and has nothing
  // to fail on, and a call with no room for output, which only reads a block.
  bool decode(std::span<const char>& in, std::span<char>& out) override {
    std::span<const char> no_input = in.first(0);
    std::span<char> no_room = out.first(0);
    while (!advance(no_input, out)) {
      if (in.empty() || out.empty()) return false;
      if (advance(in, no_room)) break;
    }
    return true;
  }

 private:
  bool advance(std::span<const char>& in, std::span<char>& out) {
    ZSTD_inBuffer from{in.data(), in.size(), 0};
    ZSTD_outBuffer to{out.data(), out.size(), 0};
    // 0 means that a frame is decoded and wholly written out.
    const std::size_t status = ZSTD_decompressStream(context_.get(), &to, &from);
    if (ZSTD_getErrorCode(status) == ZSTD_error_memory_allocation) throw std::bad_alloc();
    if (ZSTD_isError(status) != 0) throw std::runtime_error(ZSTD_getErrorName(status));
    in = in.subspan(from.pos);
    out = out.subspan(to.pos);
    return status == 0;
  }

  std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context_{ZSTD_createDCtx(), ZSTD_freeDCtx};
};

class ZstdEncoder : public Encoder {
 public:
  ZstdEncoder() {
    constexpr int kLevel = 1;
    if (!context_) throw std::bad_alloc();
    ZSTD_CCtx_setParameter(context_.get(), ZSTD_c_compressionLevel, kLevel);
    ZSTD_CCtx_setParameter(context_.get(), ZSTD_c_checksumFlag, 1);
  }

  void encode(std::string_view in, Buffer& out) override {
    ZSTD_inBuffer from{in.data(), in.size(), 0};
    while (from.pos < from.size) step(from, ZSTD_e_continue, out);
  }

  void finish(Buffer& out) override {
    ZSTD_inBuffer nothing{};
    while (step(nothing, ZSTD_e_end, out) != 0) continue;
  }

 private:
  // Returns 0 once nothing waits to be written out.
  std::size_t step(ZSTD_inBuffer& from, ZSTD_EndDirective action, Buffer& out) {
    char* const room = out.room(kEncoderRoom);
    ZSTD_outBuffer to{room, kEncoderRoom, 0};
    const std::size_t status = ZSTD_compressStream2(context_.get(), &to, &from, action);
    if (ZSTD_getErrorCode(status) == ZSTD_error_memory_allocation) throw std::bad_alloc();
    if (ZSTD_isError(status) != 0) throw std::runtime_error(ZSTD_getErrorName(status));
    out.commit(room + to.pos);
    return status;
  }

  std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context_{ZSTD_createCCtx(), ZSTD_freeCCtx};
};

}  // namespace

std::unique_ptr<Encoder> make_zstd_encoder() { return std::make_unique<ZstdEncoder>(); }
std::unique_ptr<Decoder> make_zstd_decoder() { return std::make_unique<ZstdDecoder>(); }

}  // namespace lyndon::io
