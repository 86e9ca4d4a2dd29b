// as_utf8 of source.hpp: drops a byte-order mark, and converts UTF-16 input to UTF-8.
#include <stdexcept>
#include <vector>

#include "tools/io/input/source.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::io {
namespace {

class Utf16Source : public Source {
 public:
  Utf16Source(std::unique_ptr<Source> source, bool big_endian)
      : source_(std::move(source)), big_endian_(big_endian), raw_(std::size_t{1} << 16) {}

  std::size_t read(std::span<char> out) override {
    while (sent_ == decoded_.size()) {
      if (broken_) throw std::runtime_error("UTF-16 text has half of a surrogate pair");
      decoded_.clear();
      sent_ = 0;
      const std::size_t count = source_->read(raw_);
      if (count == 0 && (first_byte_ || high_ != 0)) {
        throw std::runtime_error("UTF-16 text ends inside a character");
      }
      if (count == 0) return 0;
      for (std::size_t i = 0; i < count && !broken_; ++i) {
        add_byte(static_cast<unsigned char>(raw_[i]));
      }
    }
    const std::size_t count = decoded_.copy(out.data(), out.size(), sent_);
    sent_ += count;
    return count;
  }

  bool wait(std::chrono::milliseconds patience) override {
    return sent_ < decoded_.size() || broken_ || source_->wait(patience);
  }

 private:
  void add_byte(char32_t byte) {
    if (!first_byte_) {
      first_byte_ = byte;
      return;
    }
    const char32_t unit = big_endian_ ? *first_byte_ << 8 | byte : byte << 8 | *first_byte_;
    first_byte_.reset();
    const bool low = (unit & 0xFC00) == 0xDC00;
    if (low != (high_ != 0)) {
      broken_ = true;
    } else if (low) {
      append_utf8(0x10000 + ((high_ & 0x3FF) << 10 | (unit & 0x3FF)), decoded_);
      high_ = 0;
    } else if ((unit & 0xFC00) == 0xD800) {
      high_ = unit;
    } else {
      append_utf8(unit, decoded_);
    }
  }

  std::unique_ptr<Source> source_;
  bool big_endian_;
  std::vector<char> raw_;
  std::string decoded_;
  std::size_t sent_ = 0;
  std::optional<char32_t> first_byte_;
  char32_t high_ = 0;  // the first half of an unfinished surrogate pair, or 0
  bool broken_ = false;
};

// Whether the stream starts with two ASCII characters in UTF-16. `offset` is the place of the ASCII
// byte in each pair of bytes: 0 for little-endian, 1 for big-endian.
bool starts_with_wide_ascii(PeekSource& source, std::size_t offset) {
  using namespace std::literals;
  const auto is_text = [&](std::size_t i) {
    const char byte = source.seen()[i];
    return (byte >= ' ' && byte <= '~') || byte == '\n' || byte == '\r' || byte == '\t';
  };
  return source.starts_with(offset == 0 ? "?\0?\0"sv : "\0?\0?"sv) && is_text(offset) &&
         is_text(offset + 2);
}

}  // namespace

std::unique_ptr<Source> as_utf8(std::unique_ptr<Source> source, bool guessing) {
  auto peek = std::make_unique<PeekSource>(std::move(source));
  if (peek->starts_with(kByteOrderMark)) {
    peek->skip(kByteOrderMark.size());
    return peek;
  }
  for (const bool big_endian : {false, true}) {
    const bool marked = peek->starts_with(big_endian ? "\xFE\xFF" : "\xFF\xFE");
    if (marked) peek->skip(2);
    if (marked || (guessing && starts_with_wide_ascii(*peek, big_endian ? 1 : 0))) {
      return std::make_unique<Utf16Source>(std::move(peek), big_endian);
    }
  }
  return peek;
}

}  // namespace lyndon::io
