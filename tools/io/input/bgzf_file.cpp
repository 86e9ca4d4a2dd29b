#include "tools/io/input/bgzf_file.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <deque>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <vector>

#include "lib/core/per_thread.hpp"
#include "lyndon/text.hpp"
#include "tools/io/compression/codecs.hpp"

namespace lyndon::io {
namespace {

constexpr std::size_t kLargestBlock = std::size_t{1} << 16;

struct BgzfBlock {
  Interval packed;    // in the file
  Interval unpacked;  // in its content
};

// The packed and unpacked size of the block at `offset`, if that block and the next both have the
// header that bgzip writes.
std::optional<std::pair<std::size_t, std::size_t>> sizes_at(const SeekableFile& file,
                                                            std::size_t offset) {
  using namespace std::literals;
  constexpr std::size_t kHeader = 18;
  std::array<char, 4 + kHeader> bytes{};
  const std::string_view header(&bytes[4], kHeader);
  const auto is_usual = [&] {
    return header.starts_with("\x1F\x8B\x08\x04") && header.substr(10, 6) == "\6\0BC\2\0"sv;
  };
  if (file.peek(offset, std::span(bytes).last(kHeader)) < kHeader || !is_usual()) {
    return std::nullopt;
  }
  std::uint16_t last = 0;
  std::memcpy(&last, &header[16], sizeof last);
  if (last < kHeader + 8 || file.peek(offset + last - 3, bytes) < bytes.size() || !is_usual()) {
    return std::nullopt;
  }
  std::uint32_t unpacked = 0;
  std::memcpy(&unpacked, bytes.data(), sizeof unpacked);
  if (unpacked > kLargestBlock) return std::nullopt;
  return std::pair(std::size_t{last} + 1, std::size_t{unpacked});
}

// The block that a thread inflated last. The thread's next read mostly starts in the same block.
struct Inflated {
  std::uint64_t file = 0;
  std::size_t start = 0;
  std::unique_ptr<Decoder> decoder = make_gzip_decoder();
  std::vector<char> packed = std::vector<char>(kLargestBlock);
  std::vector<char> content = std::vector<char>(kLeastRoom);
};

class BgzfFile : public Source, SeekableFile {
 public:
  BgzfFile(std::unique_ptr<Source> source, OpenStream as_stream)
      : source_(std::move(source)), file_(source_->seekable()), as_stream_(std::move(as_stream)) {}

  std::size_t read(std::span<char> out) override {
    if (file_ != nullptr) {
      const std::size_t count = peek(0, out);
      skip(count);
      if (count > 0) return count;
      // The stream would start this block anew, though a part of the block has been handed on.
      if (!blocks_.empty() && blocks_.front().unpacked.start < position_) {
        throw std::runtime_error(
            "the gzip stream is cut short: a block cannot be read a second time");
      }
      file_ = nullptr;
      source_ = as_stream_(std::move(source_));
    }
    return source_->read(out);
  }

  bool wait(std::chrono::milliseconds patience) override { return source_->wait(patience); }
  SeekableFile* seekable() override { return file_ != nullptr ? this : nullptr; }

 private:
  [[nodiscard]] std::size_t peek(std::size_t offset, std::span<char> out) const override {
    std::size_t count = 0;
    while (count < out.size()) {
      const std::size_t at = position_ + offset + count;
      const std::optional<BgzfBlock> block = block_at(at);
      const char* const content = block ? inflate(*block) : nullptr;
      if (content == nullptr) break;
      const std::size_t some = std::min(out.size() - count, block->unpacked.end - at);
      std::copy_n(content + (at - block->unpacked.start), some, &out[count]);
      count += some;
    }
    return count;
  }

  void skip(std::size_t bytes) override {
    position_ += bytes;
    for (; !blocks_.empty() && blocks_.front().unpacked.end <= position_; blocks_.pop_front()) {
      file_->skip(blocks_.front().packed.size());
      packed_position_ = blocks_.front().packed.end;
    }
  }

  // The block that holds byte `at` of the content. The index stops before an empty block, which
  // would never be inflated here, and so would go unchecked.
  [[nodiscard]] std::optional<BgzfBlock> block_at(std::size_t at) const {
    const std::lock_guard lock(index_lock_);
    while (last_.unpacked.end <= at) {
      const auto sizes = sizes_at(*file_, last_.packed.end - packed_position_);
      if (!sizes || sizes->second == 0) return std::nullopt;
      last_ =
          blocks_.emplace_back(BgzfBlock{{last_.packed.end, last_.packed.end + sizes->first},
                                         {last_.unpacked.end, last_.unpacked.end + sizes->second}});
    }
    return *std::partition_point(blocks_.begin(), blocks_.end(),
                                 [&](const BgzfBlock& one) { return one.unpacked.end <= at; });
  }

  // The block's content, or null if the block is damaged.
  [[nodiscard]] const char* inflate(const BgzfBlock& block) const {
    static const PerThread<Inflated> each_inflated;
    Inflated& own = *each_inflated;
    if (own.file == number_ && own.start == block.packed.start) return own.content.data();
    own.file = 0;
    const std::span<char> packed = std::span(own.packed).first(block.packed.size());
    std::span<const char> in =
        packed.first(file_->peek(block.packed.start - packed_position_, packed));
    std::span<char> out = own.content;
    try {
      own.decoder->start_member();
      if (!own.decoder->decode(in, out) || !in.empty()) return nullptr;
    } catch (const std::runtime_error&) {
      return nullptr;
    }
    if (own.content.size() - out.size() != block.unpacked.size()) return nullptr;
    own.file = number_;
    own.start = block.packed.start;
    return own.content.data();
  }

  static inline std::atomic<std::uint64_t> files_opened = 0;

  std::unique_ptr<Source> source_;
  SeekableFile* file_;  // null once the rest is a stream
  OpenStream as_stream_;
  std::uint64_t number_ = ++files_opened;
  std::size_t position_ = 0;
  std::size_t packed_position_ = 0;
  mutable std::mutex index_lock_;
  mutable std::deque<BgzfBlock> blocks_;  // the index, from the block that holds position_ on
  mutable BgzfBlock last_;
};

}  // namespace

bool is_bgzf_file(Source& source) {
  return source.seekable() != nullptr && sizes_at(*source.seekable(), 0);
}

std::unique_ptr<Source> open_bgzf_file(std::unique_ptr<Source> source, OpenStream as_stream) {
  return std::make_unique<BgzfFile>(std::move(source), std::move(as_stream));
}

}  // namespace lyndon::io
