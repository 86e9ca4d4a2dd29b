// Deflate by ISA-L.
#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "tools/io/compression/deflate.hpp"

namespace lyndon::io {
namespace {

// ISA-L does not write to its input, though it asks for a pointer that could.
std::uint8_t* isal_bytes(const char* bytes) {
  return reinterpret_cast<std::uint8_t*>(const_cast<char*>(bytes));
}

class IsalInflater : public Inflater {
 public:
  void start() override {
    isal_inflate_init(&state_);
    state_.crc_flag = ISAL_DEFLATE;
  }

  bool inflate(std::span<const char>& in, std::span<char>& out, std::string& after) override {
    state_.next_in = isal_bytes(in.data());
    state_.avail_in = static_cast<std::uint32_t>(in.size());
    state_.next_out = isal_bytes(out.data());
    state_.avail_out = static_cast<std::uint32_t>(out.size());
    const int status = isal_inflate(&state_);
    const std::size_t count = out.size() - state_.avail_out;
    if (status != ISAL_DECOMP_OK) {
      // Within a block, ISA-L counts a match as written before it finds the match bad. So the last
      // kLongestBadMatch bytes are not trusted, unless the error is in a block's header.
      out =
          out.subspan(count - std::min(count, status == ISAL_INVALID_BLOCK ? 0 : kLongestBadMatch));
      throw std::runtime_error("bad deflate block");
    }
    in = in.last(state_.avail_in);
    out = out.subspan(count);
    if (state_.block_state != ISAL_BLOCK_FINISH) return false;
    // ISA-L reads up to 64 bits ahead: the padding of the last block, then whole bytes.
    for (int bit = state_.read_in_length % 8; bit < state_.read_in_length; bit += 8) {
      after += static_cast<char>(state_.read_in >> bit);
    }
    return true;
  }

 private:
  static constexpr std::size_t kLongestBadMatch = 1024;

  inflate_state state_{};
};

class IsalDeflater : public Deflater {
 public:
  std::string_view deflate(std::string_view text, std::span<char> room) override {
    isal_deflate_stateless_init(&stream_);
    stream_.level = 1;
    stream_.level_buf = workspace_.data();
    stream_.level_buf_size = static_cast<std::uint32_t>(workspace_.size());
    stream_.end_of_stream = 1;
    stream_.next_in = isal_bytes(text.data());
    stream_.avail_in = static_cast<std::uint32_t>(text.size());
    stream_.next_out = isal_bytes(room.data());
    stream_.avail_out = static_cast<std::uint32_t>(room.size());
    if (isal_deflate_stateless(&stream_) != COMP_OK) throw std::runtime_error("deflate failed");
    return {room.data(), stream_.total_out};
  }

 private:
  isal_zstream stream_{};
  alignas(64) std::array<std::uint8_t, ISAL_DEF_LVL1_DEFAULT> workspace_{};
};

}  // namespace

std::uint32_t add_to_crc(std::uint32_t crc, std::string_view bytes) {
  return crc32_gzip_refl(crc, isal_bytes(bytes.data()), bytes.size());
}

std::unique_ptr<Inflater> make_inflater() { return std::make_unique<IsalInflater>(); }
std::unique_ptr<Deflater> make_deflater() { return std::make_unique<IsalDeflater>(); }

}  // namespace lyndon::io
