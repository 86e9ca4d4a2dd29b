// The encoder for .gz and .bgz output. It writes BGZF, from the SAM specification: gzip members
// ("blocks") of at most 64 KiB that state their own size, and an empty block at the end.
//
// zcat takes a stream that stops between blocks for complete. So that the output of a failed run
// cannot pass, each block is followed at once by kBlockStart, the bytes that start every block.
#include <array>
#include <string>

#include "tools/io/compression/codecs.hpp"
#include "tools/io/compression/deflate.hpp"

namespace lyndon::io {
namespace {

class BgzfEncoder : public Encoder {
 public:
  void encode(std::string_view in, Buffer& out) override {
    start_block(out);
    while (!in.empty()) {
      const std::string_view some = in.substr(0, kBlockText - text_.size());
      text_ += some;
      in.remove_prefix(some.size());
      if (text_.size() == kBlockText) put_text(out);
    }
  }

  void finish(Buffer& out) override {
    start_block(out);
    if (!text_.empty()) put_text(out);
    end_block({"\x03\0", 2}, out);  // readers recognise the end block by these exact bytes
  }

 private:
  // The most text in a block. This much fits in 64 KiB even if deflating does not shrink it.
  static constexpr std::size_t kBlockText = 0xFF00;
  static constexpr std::string_view kBlockStart{"\x1F\x8B\x08\x04\0\0\0\0\0\xFF\x06\0BC\x02\0", 16};
  static constexpr std::size_t kFrame = kBlockStart.size() + 2 + 8;

  static void put_little_endian(std::size_t value, int bytes, Buffer& out) {
    char* end = out.room(4);
    for (; bytes > 0; --bytes, value >>= 8) *end++ = static_cast<char>(value);
    out.commit(end);
  }

  void start_block(Buffer& out) {
    if (!in_block_) out.append(kBlockStart);
    in_block_ = true;
  }

  void end_block(std::string_view deflated, Buffer& out) {
    put_little_endian(kFrame + deflated.size() - 1, 2, out);
    out.append(deflated);
    put_little_endian(add_to_crc(0, text_), 4, out);
    put_little_endian(text_.size(), 4, out);
    text_.clear();
    in_block_ = false;
  }

  void put_text(Buffer& out) {
    end_block(deflater_->deflate(text_, deflated_), out);
    start_block(out);
  }

  std::string text_;
  bool in_block_ = false;
  std::unique_ptr<Deflater> deflater_ = make_deflater();
  std::array<char, (std::size_t{64} << 10) - kFrame> deflated_{};
};

}  // namespace

std::unique_ptr<Encoder> make_bgzf_encoder() { return std::make_unique<BgzfEncoder>(); }

}  // namespace lyndon::io
