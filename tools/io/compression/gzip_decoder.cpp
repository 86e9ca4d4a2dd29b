// The decoder for gzip (RFC 1952) and BGZF. An Inflater reads each member's body.
//
// The header is parsed here, since it may be split across reads and says whether the file is BGZF.
// The trailer is checked here too, to avoid a bug of ISA-L before 2.32 on aarch64: when asked to
// check the trailer, it takes any block that ends at the edge of the output buffer for the last.
#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string_view>

#include "tools/io/compression/codecs.hpp"
#include "tools/io/compression/deflate.hpp"

namespace lyndon::io {
namespace {

std::uint32_t little_endian(std::string_view bytes) {
  std::uint32_t value = 0;
  for (std::size_t i = bytes.size(); i-- > 0;) {
    value = value << 8 | static_cast<unsigned char>(bytes[i]);
  }
  return value;
}

// `extra` is the header's extra field. Each subfield is two letters, a two-byte length, and data.
bool has_bgzf_subfield(std::string_view extra) {
  while (extra.size() >= 4) {
    const std::size_t size = little_endian(extra.substr(2, 2));
    if (extra.starts_with("BC") && size == 2) return true;
    extra.remove_prefix(std::min(extra.size(), 4 + size));
  }
  return false;
}

// Parses the header of a member, a byte at a time.
class Header {
 public:
  [[nodiscard]] bool complete() const { return part_ == kDone; }
  [[nodiscard]] bool is_bgzf() const { return bgzf_; }

  void add(char byte) {
    if (part_ != kCrc) crc_ = add_to_crc(crc_, {&byte, 1});
    if (part_ == kName || part_ == kComment) {
      if (byte == '\0') next_part();
      return;
    }
    field_ += byte;
    if (part_ == kFixed) check_fixed();
    if (field_.size() < field_size_) return;
    if (part_ == kFixed) flags_ = at(3);
    if (part_ == kExtra) bgzf_ = has_bgzf_subfield(field_);
    if (part_ == kCrc && number() != (crc_ & 0xFFFF)) {
      throw std::runtime_error("bad header checksum");
    }
    next_part();
  }

 private:
  enum Part { kFixed, kExtraSize, kExtra, kName, kComment, kCrc, kDone };

  [[nodiscard]] unsigned at(std::size_t i) const { return static_cast<unsigned char>(field_[i]); }
  [[nodiscard]] unsigned number() const { return little_endian(field_); }

  void check_fixed() const {
    constexpr std::string_view kMagic = "\x1F\x8B\x08";
    if (!kMagic.starts_with(field_.substr(0, 3)) || (field_.size() > 3 && at(3) >= 0x20)) {
      throw std::runtime_error("bytes that start no member");
    }
  }

  void next_part() {
    constexpr unsigned kFlagOf[] = {0, 4, 4, 8, 16, 2};
    field_size_ = part_ == kExtraSize ? number() : 2;
    field_.clear();
    part_ = static_cast<Part>(part_ + 1);
    while (part_ != kDone && ((flags_ & kFlagOf[part_]) == 0 || field_size_ == 0)) {
      part_ = static_cast<Part>(part_ + 1);
      field_size_ = 2;
    }
  }

  Part part_ = kFixed;
  std::string field_;
  std::size_t field_size_ = 10;
  unsigned flags_ = 0;
  std::uint32_t crc_ = 0;
  bool bgzf_ = false;
};

class GzipDecoder : public Decoder {
 public:
  void start_member() override {
    header_ = {};
    inflater_->start();
    is_inflated_ = false;
    crc_ = 0;
    size_ = 0;
    trailer_.clear();
  }

  bool decode(std::span<const char>& in, std::span<char>& out) override {
    for (; !header_.complete(); in = in.subspan(1)) {
      if (in.empty()) return false;
      header_.add(in[0]);
    }
    if (!is_inflated_) inflate(in, out);
    if (!is_inflated_) return false;
    for (; trailer_.size() < kTrailerSize; in = in.subspan(1)) {
      if (in.empty()) return false;
      trailer_ += in[0];
    }
    if (little_endian(trailer_.substr(0, 4)) != crc_) throw std::runtime_error("bad checksum");
    if (little_endian(trailer_.substr(4)) != static_cast<std::uint32_t>(size_)) {
      throw std::runtime_error("bad length");
    }
    return true;
  }

  [[nodiscard]] std::optional<std::string> final_warning() const override {
    if (!header_.is_bgzf() || size_ == 0) return std::nullopt;
    return "the BGZF end block is missing, so the file may be cut short";
  }

 private:
  static constexpr std::size_t kTrailerSize = 8;

  void inflate(std::span<const char>& in, std::span<char>& out) {
    const char* const start = out.data();
    is_inflated_ = inflater_->inflate(in, out, trailer_);
    const std::string_view written(start, out.data());
    crc_ = add_to_crc(crc_, written);
    size_ += written.size();
  }

  Header header_;
  std::unique_ptr<Inflater> inflater_ = make_inflater();
  bool is_inflated_ = false;
  std::uint32_t crc_ = 0;  // crc_ and size_ are of the member's output so far
  std::uint64_t size_ = 0;
  std::string trailer_;
};

}  // namespace

std::unique_ptr<Decoder> make_gzip_decoder() { return std::make_unique<GzipDecoder>(); }

}  // namespace lyndon::io
