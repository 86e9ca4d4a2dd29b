// The reader of binary arrays, which may be compressed. It must not crash on any bytes, must leave
// alone the bytes that have no magic, and must undo what each encoder makes of them.
#include <cstdlib>
#include <optional>

#include "tests/support/memory_input.hpp"
#include "tools/io/compression/codecs.hpp"

namespace {

using namespace lyndon;

// Nothing if the stream is refused.
std::optional<std::string> decoded(std::string_view bytes, std::size_t read_size) {
  try {
    const std::unique_ptr<io::Source> source = io::decompressed_binary(
        testing::source_of(bytes, testing::in_reads_of(read_size)),
        [](std::string_view /*head*/) { return false; }, [](const std::string& /*cause*/) {});
    std::string all;
    std::string some(read_size, '\0');
    while (const std::size_t count = source->read(some)) {
      if (all.append(some, 0, count).size() > 1'000'000) return std::nullopt;
    }
    return all;
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 4) return 0;
  const std::string_view bytes(reinterpret_cast<const char*>(data) + 2, size - 2);
  const std::optional<std::string> whole = decoded(bytes, 4096);
  if (whole != decoded(bytes, 1U + data[0])) std::abort();
  const bool may_have_magic =
      std::string_view("\x1F\x42\xFD\x28").find(bytes[0]) < 4 || bytes[1] == '\x2A';
  if (!may_have_magic && whole != bytes) std::abort();

  io::Buffer packed;
  const auto encoder = io::kCompressions[data[1] % io::kCompressions.size()].make_encoder();
  encoder->encode(bytes, packed);
  encoder->finish(packed);
  if (decoded(packed.view(), 1U + data[0]) != bytes) std::abort();
  return 0;
}
