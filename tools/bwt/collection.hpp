// All records of the input as one text, for the extended transform.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <stdexcept>
#include <vector>

#include "tools/common/options/readings.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/input/batch.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::tools {

class Collection {
 public:
  void add(const io::Record& record) {
    if (ends_.empty()) {
      kind_ = record.origin->kind;
      reading_ = reading_of(record);
    }
    // A record of pure ASCII can join either bytes or Unicode characters, so it does not decide the
    // encoding. Any other record has to agree with the records before it.
    if (record.encoding != io::Encoding::bytes || !io::is_ascii(bytes_of(record.text)) ||
        encoding_ == io::Encoding::integers) {
      if (record.encoding != encoding_ &&
          (!is_ascii_ || (record.encoding == io::Encoding::integers && !ends_.empty()))) {
        throw std::runtime_error(
            "--extended needs one kind of symbol, and this record's differ from those before it "
            "(bytes that are not UTF-8, characters, or integers)");
      }
      encoding_ = record.encoding;
      is_ascii_ = false;
    }
    const std::uint8_t width = encoding_ == io::Encoding::bytes     ? 1
                               : encoding_ == io::Encoding::unicode ? 4
                                                                    : 8;
    if (width == 1) symbols_.buffer().append(bytes_of(record.text));
    for (std::size_t i = 0; width > 1 && i < record.text.size(); ++i) {
      symbols_.push(static_cast<std::uint64_t>(record.text[i]), width);
    }
    ends_.push_back(symbols_.open_count());
  }

  [[nodiscard]] std::span<const std::size_t> ends() const { return ends_; }
  [[nodiscard]] std::span<std::byte> bytes() {
    return std::as_writable_bytes(std::span(symbols_.buffer().data(), symbols_.buffer().size()));
  }
  [[nodiscard]] Text text() {
    return {bytes().data(), symbols_.open_count(), static_cast<unsigned>(symbols_.open_width()),
            encoding_ == io::Encoding::integers};
  }

  // kind() and reading() are those of the first record; encoding() is that of the whole text.
  [[nodiscard]] io::Kind kind() const { return kind_; }
  [[nodiscard]] Reading reading() const { return reading_; }
  [[nodiscard]] io::Encoding encoding() const { return encoding_; }

 private:
  io::Column symbols_;
  std::vector<std::size_t> ends_;
  io::Kind kind_ = io::Kind::lines;
  Reading reading_ = Reading::characters;
  io::Encoding encoding_ = io::Encoding::bytes;
  bool is_ascii_ = true;
};

}  // namespace lyndon::tools
