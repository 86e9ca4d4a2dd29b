// The decoder and the encoder of each compression, and the table that pairs them.
//
// The filters of Boost.Iostreams 1.74 are not used: its zstd filter takes a truncated stream for a
// complete stream, its xz filter stops at 100 MiB of dictionary, and its gzip and bzip2 filters
// refuse zero padding.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "tools/io/buffer.hpp"

namespace lyndon::io {

// The room that Decoder::decode needs so as to lose no output before corrupt data. ISA-L decodes up
// to this many bytes into an internal buffer, which cannot be emptied after an error.
inline constexpr std::size_t kLeastRoom = std::size_t{65} << 10;

class Decoder {
 public:
  Decoder() = default;
  virtual ~Decoder() = default;
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;

  // Call before each member, the first included. A stream is one or more members, each compressed
  // on its own.
  virtual void start_member() = 0;

  // Decodes from `in` to `out` and advances both, until either is empty or the member ends. Returns
  // true if the member has ended; no byte past its end is taken.
  //
  // Corrupt data throws a std::runtime_error, with `out` advanced past the good output. Some good
  // output may be lost if `out` had less room than kLeastRoom.
  virtual bool decode(std::span<const char>& in, std::span<char>& out) = 0;

  // A warning for the user, if any. Call when the stream has ended after a whole member.
  [[nodiscard]] virtual std::optional<std::string> final_warning() const { return std::nullopt; }
};

std::unique_ptr<Decoder> make_gzip_decoder();
std::unique_ptr<Decoder> make_bzip2_decoder();
std::unique_ptr<Decoder> make_xz_decoder();
std::unique_ptr<Decoder> make_zstd_decoder();

// How much room an encoder asks of its buffer at a time.
inline constexpr unsigned kEncoderRoom = 128U << 10;

// Encoders run on the thread that writes, so their levels are chosen for speed.
//
// `encode` and `finish` append to `out`. The output is never a valid, complete stream before
// `finish`, so that the output of a run that failed cannot pass for complete.
class Encoder {
 public:
  Encoder() = default;
  virtual ~Encoder() = default;
  Encoder(const Encoder&) = delete;
  Encoder& operator=(const Encoder&) = delete;

  // Takes all of `in`, which is not empty and less than 4 GiB.
  virtual void encode(std::string_view in, Buffer& out) = 0;
  virtual void finish(Buffer& out) = 0;
};

std::unique_ptr<Encoder> make_bgzf_encoder();
std::unique_ptr<Encoder> make_bzip2_encoder();
std::unique_ptr<Encoder> make_xz_encoder();
std::unique_ptr<Encoder> make_zstd_encoder();

struct Compression {
  std::string_view name;
  std::array<std::string_view, 2> magics;    // how a stream can start; '?' is any byte
  std::array<std::string_view, 2> suffixes;  // an output file with such a name is compressed
  std::unique_ptr<Decoder> (*make_decoder)();
  std::unique_ptr<Encoder> (*make_encoder)();
};

inline constexpr Compression kGzip{
    "gzip", {"\x1F\x8B"}, {".gz", ".bgz"}, make_gzip_decoder, make_bgzf_encoder};

inline constexpr auto kCompressions = std::to_array<Compression>({
    kGzip,
    // Plain text can start with "BZh" too, so the magics go on to the mark of the first block or,
    // for an empty stream, the end mark.
    {"bzip2",
     {"BZh?1AY&SY", "BZh?\x17\x72\x45\x38\x50\x90"},
     {".bz2"},
     make_bzip2_decoder,
     make_bzip2_encoder},
    {"xz", {std::string_view("\xFD\x37zXZ\0", 6)}, {".xz"}, make_xz_decoder, make_xz_encoder},
    // The second magic is that of a skippable frame, with which pzstd starts.
    {"zstd", {"\x28\xB5\x2F\xFD", "?\x2A\x4D\x18"}, {".zst"}, make_zstd_decoder, make_zstd_encoder},
});

}  // namespace lyndon::io
