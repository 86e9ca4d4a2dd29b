#include "support/memory_input.hpp"

#include <algorithm>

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

 private:
  std::string_view bytes_;
  ReadSizes sizes_;
  bool pauses_;
};

std::vector<std::int64_t> integers_of(Text text) {
  std::vector<std::int64_t> integers(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) integers[i] = text[i];
  return integers;
}

}  // namespace

Reading read_all(std::string_view bytes, io::ReadOptions options, const ReadSizes& sizes,
                 bool pauses) {
  Reading reading;
  options.warn = [&](const std::string& message) { reading.warnings.push_back(message); };
  io::Reader reader(std::make_unique<MemorySource>(bytes, sizes, pauses), "in", std::move(options));
  try {
    while (const auto batch = reader.next()) {
      reading.kind = batch->origin.kind;
      for (std::size_t k = 0; k < batch->size(); ++k) {
        const io::Record record = (*batch)[k];
        reading.records.push_back(
            {std::string(record.name), integers_of(record.text), integers_of(record.values)});
      }
    }
  } catch (const io::Fault& fault) {
    reading.fault = fault.what();
  }
  return reading;
}

}  // namespace lyndon::testing
