// gzip (RFC 1952) and BGZF. ISA-L inflates and checks the trailer. The header is read here, since
// it may arrive in pieces and says whether the file is BGZF.
#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>

#include <cstdint>
#include <stdexcept>
#include <string_view>

#include "io/input/compression/decoder.hpp"

namespace lyndon::io {
namespace {

class Header {
 public:
  [[nodiscard]] bool complete() const { return part_ == kDone; }
  [[nodiscard]] bool is_bgzf() const { return bgzf_; }

  void add(char byte) {
    if (part_ != kCrc) crc_ = crc32_gzip_refl(crc_, reinterpret_cast<unsigned char*>(&byte), 1);
    if (part_ == kName || part_ == kComment) {
      if (byte == '\0') next_part();
      return;
    }
    field_ += byte;
    if (part_ == kFixed) check_fixed();
    if (field_.size() < field_size_) return;
    if (part_ == kFixed) flags_ = at(3);
    if (part_ == kExtra) bgzf_ = field_.starts_with("BC");
    if (part_ == kCrc && number() != (crc_ & 0xFFFF)) {
      throw std::runtime_error("bad header checksum");
    }
    next_part();
  }

 private:
  enum Part { kFixed, kExtraSize, kExtra, kName, kComment, kCrc, kDone };

  [[nodiscard]] unsigned at(std::size_t i) const { return static_cast<unsigned char>(field_[i]); }
  [[nodiscard]] unsigned number() const { return at(0) | at(1) << 8; }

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
    isal_inflate_init(&state_);
    state_.crc_flag = ISAL_GZIP_NO_HDR_VER;
    member_is_empty_ = true;
  }

  bool decode(std::span<const char>& in, std::span<char>& out) override {
    for (; !header_.complete(); in = in.subspan(1)) {
      if (in.empty()) return false;
      header_.add(in[0]);
    }
    state_.next_in = reinterpret_cast<std::uint8_t*>(const_cast<char*>(in.data()));
    state_.avail_in = static_cast<std::uint32_t>(in.size());
    state_.next_out = reinterpret_cast<std::uint8_t*>(out.data());
    state_.avail_out = static_cast<std::uint32_t>(out.size());
    const int status = isal_inflate(&state_);
    if (status == ISAL_INCORRECT_CHECKSUM) throw std::runtime_error("bad checksum");
    if (status != ISAL_DECOMP_OK) throw std::runtime_error("bad deflate block");
    member_is_empty_ = member_is_empty_ && state_.avail_out == out.size();
    in = in.last(state_.avail_in);
    out = out.last(state_.avail_out);
    return state_.block_state == ISAL_BLOCK_FINISH;
  }

  [[nodiscard]] std::optional<std::string> final_warning() const override {
    if (!header_.is_bgzf() || member_is_empty_) return std::nullopt;
    return "the BGZF end block is missing, so the file may be cut short";
  }

 private:
  Header header_;
  inflate_state state_{};
  bool member_is_empty_ = true;
};

}  // namespace

std::unique_ptr<Decoder> make_gzip_decoder() { return std::make_unique<GzipDecoder>(); }

}  // namespace lyndon::io
