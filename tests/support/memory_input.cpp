#include "tests/support/memory_input.hpp"

#include <algorithm>

#include "tools/io/compression/codecs.hpp"

namespace lyndon::testing {
namespace {

class MemorySource : public io::Source {
 public:
  MemorySource(std::string_view bytes, ReadSizes sizes, bool pauses)
      : bytes_(bytes), sizes_(std::move(sizes)), pauses_(pauses) {}

  std::size_t read(std::span<char> out) override {
    const std::size_t count = bytes_.copy(out.data(), std::min(out.size(), sizes_()));
    bytes_.remove_prefix(count);
    return count;
  }

  bool wait(std::chrono::milliseconds /*patience*/) override { return !pauses_; }

 protected:
  std::string_view bytes_;

 private:
  ReadSizes sizes_;
  bool pauses_;
};

class MemoryFile : public MemorySource, io::SeekableFile {
 public:
  MemoryFile(std::string_view bytes, std::size_t& skipped)
      : MemorySource(bytes, in_reads_of(SIZE_MAX), false), skipped_(skipped) {}

  SeekableFile* seekable() override { return this; }

 private:
  [[nodiscard]] std::size_t peek(std::size_t offset, std::span<char> out) const override {
    return bytes_.copy(out.data(), out.size(), std::min(offset, bytes_.size()));
  }

  void skip(std::size_t bytes) override {
    bytes_.remove_prefix(bytes);
    skipped_ += bytes;
  }

  std::size_t& skipped_;
};

std::vector<std::int64_t> integers_of(Text text) {
  std::vector<std::int64_t> integers(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) integers[i] = text[i];
  return integers;
}

std::string spelling_of(const io::Record& record) {
  if (record.spelling == nullptr) return "";
  std::string cases(record.text.size(), 'A');
  record.spelling->unfold(std::span(cases), 0);
  return record.spelling->header + '|' + std::to_string(record.spelling->line_width) + '|' +
         record.spelling->second_header + '|' + record.spelling->qualities + '|' + cases;
}

Reading read_source(std::unique_ptr<io::Source> source, io::ReadOptions options) {
  Reading reading;
  options.warn = [&](const std::string& message) { reading.warnings.push_back(message); };
  io::Reader reader(std::move(source), "in", std::move(options));
  try {
    while (const auto batch = reader.next()) {
      reading.kind = batch->origin.kind;
      for (std::size_t k = 0; k < batch->size(); ++k) {
        const io::Record record = (*batch)[k];
        reading.records.push_back(
            {std::string(record.name), integers_of(record.text), integers_of(record.values)});
        reading.details.push_back(std::to_string(record.line) + '|' + spelling_of(record));
      }
    }
  } catch (const io::Fault& fault) {
    reading.fault = fault.what();
  }
  return reading;
}

}  // namespace

std::unique_ptr<io::Source> source_of(std::string_view bytes, const ReadSizes& sizes) {
  return std::make_unique<MemorySource>(bytes, sizes, false);
}

bool fails_alike(const Reading& a, const Reading& b) {
  if (a.fault.empty() != b.fault.empty()) return false;
  if ((a.fault + b.fault).find("stream is") != std::string::npos) return true;
  const auto place_of = [](const std::string& fault) { return fault.substr(0, fault.find(' ')); };
  return a.records == b.records && place_of(a.fault) == place_of(b.fault);
}

Reading read_all(std::string_view bytes, io::ReadOptions options, const ReadSizes& sizes,
                 bool pauses) {
  return read_source(std::make_unique<MemorySource>(bytes, sizes, pauses), std::move(options));
}

Reading read_file(std::string_view bytes, io::ReadOptions options, std::size_t& peeked) {
  return read_source(std::make_unique<MemoryFile>(bytes, peeked), std::move(options));
}

std::string in_bgzf_blocks(std::string_view bytes, std::size_t block_size) {
  constexpr std::size_t kEndBlock = 28;
  io::Buffer out;
  for (std::size_t at = 0; at < bytes.size(); at += block_size) {
    if (at > 0) out.truncate(out.size() - kEndBlock);
    const std::unique_ptr<io::Encoder> encoder = io::make_bgzf_encoder();
    encoder->encode(bytes.substr(at, block_size), out);
    encoder->finish(out);
  }
  return std::string(out.view());
}

}  // namespace lyndon::testing
