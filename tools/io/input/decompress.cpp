// Finds the compression, and runs its decoder as a filter in a Boost.Iostreams chain.
//
// The chain is read as a stream buffer, never through a std::istream, which would swallow the
// decoder's exceptions.
#include <algorithm>
#include <boost/iostreams/concepts.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>
#include <stdexcept>
#include <vector>

#include "tools/io/compression/codecs.hpp"
#include "tools/io/errors.hpp"
#include "tools/io/input/bgzf_file.hpp"
#include "tools/io/input/source.hpp"

namespace lyndon::io {
namespace {

using namespace std::literals;

// The buffer fits the second-level cache, and is several times kLeastRoom.
constexpr std::streamsize kBufferSize = 256 << 10;

std::string cut_short(const Compression& compression) {
  return "the "s.append(compression.name).append(" stream is cut short");
}

// Takes what a stream buffer holds, or else what one read brings. sgetn alone would wait until
// `out` is full.
std::size_t read_some(std::streambuf& from, std::span<char> out) {
  if (from.sgetc() == std::streambuf::traits_type::eof()) return 0;
  const auto count = std::min(from.in_avail(), static_cast<std::streamsize>(out.size()));
  return static_cast<std::size_t>(from.sgetn(out.data(), count));
}

// Decodes member after member. Zero bytes between and after them are padding.
class Members {
 public:
  Members(const Compression& compression, Warn warn)
      : compression_(compression), decoder_(compression.make_decoder()), warn_(std::move(warn)) {}

  std::size_t read(std::streambuf& from, std::span<char> buffer) {
    std::span<char> out = buffer;
    while (!out.empty() && !ended_ && !failure_) {
      const bool starved = in_.empty() && !output_waits_;
      if ((starved || out.size() < kLeastRoom) && out.size() < buffer.size()) break;
      try {
        starved ? refill(from) : step(out);
      } catch (const std::exception&) {
        failure_ = std::current_exception();  // thrown once the decoded bytes are handed on
      }
    }
    if (out.size() == buffer.size() && failure_) std::rethrow_exception(failure_);
    return buffer.size() - out.size();
  }

  [[nodiscard]] bool has_work() const {
    return !in_.empty() || output_waits_ || ended_ || failure_;
  }

 private:
  void refill(std::streambuf& from) {
    in_ = std::span(input_).first(read_some(from, input_));
    if (!in_.empty()) return;
    if (in_member_) throw std::runtime_error(cut_short(compression_));
    ended_ = true;
    if (const auto warning = decoder_->final_warning()) warn_(*warning);
  }

  void step(std::span<char>& out) {
    if (!in_member_) {
      while (!in_.empty() && in_[0] == '\0') in_ = in_.subspan(1);
      if (in_.empty()) return;
      decoder_->start_member();
    }
    try {
      in_member_ = !decoder_->decode(in_, out);
    } catch (const std::runtime_error& error) {
      throw std::runtime_error("the "s.append(compression_.name) +
                               " stream is corrupt: " + error.what());
    }
    output_waits_ = in_member_ && out.empty();
  }

  const Compression& compression_;
  std::unique_ptr<Decoder> decoder_;
  Warn warn_;
  std::vector<char> input_ = std::vector<char>(kBufferSize);
  std::span<const char> in_;
  bool in_member_ = false;
  bool output_waits_ = false;  // the decoder may hold more than there was room for
  bool ended_ = false;
  std::exception_ptr failure_;
};

// Boost copies filters and devices, so Filter and Device only point at the objects that do the
// work. To Boost, -1 means the end of the stream.
struct Filter : boost::iostreams::multichar_input_filter {
  Members* members;

  std::streamsize read(std::streambuf& from, char* out, std::streamsize size) const {
    const std::size_t count = members->read(from, {out, static_cast<std::size_t>(size)});
    return count == 0 ? -1 : static_cast<std::streamsize>(count);
  }
};

struct Device : boost::iostreams::source {
  Source* bytes;

  std::streamsize read(char* out, std::streamsize size) const {
    const std::size_t count = bytes->read({out, static_cast<std::size_t>(size)});
    return count == 0 ? -1 : static_cast<std::streamsize>(count);
  }
};

class ChainSource : public Source {
 public:
  ChainSource(std::unique_ptr<Source> source, const Compression& compression, const Warn& warn)
      : source_(std::move(source)), members_(compression, warn) {
    chain_.push(Filter{{}, &members_}, kBufferSize);
    chain_.push(Device{{}, source_.get()}, kBufferSize);
  }

  std::size_t read(std::span<char> out) override { return read_some(chain_, out); }

  bool wait(std::chrono::milliseconds patience) override {
    return chain_.in_avail() > 0 || members_.has_work() || source_->wait(patience);
  }

 private:
  std::unique_ptr<Source> source_;
  Members members_;
  boost::iostreams::filtering_istreambuf chain_;
};

// Whether the whole input is a proper prefix of this magic.
bool is_cut_magic(const PeekSource& source, std::string_view magic) {
  const std::string_view seen = source.seen();
  const auto fits = [](char byte, char wanted) {
    return wanted == '?' ? byte >= '1' && byte <= '9' : byte == wanted;
  };
  return source.ended() && !seen.empty() && seen.size() < magic.size() && magic[0] != '?' &&
         std::equal(seen.begin(), seen.end(), magic.begin(), fits);
}

// The compression whose magic starts the source, or null. With a `remedy` to suggest, an input that
// ends inside a magic is refused as cut short.
const Compression* find_compression(PeekSource& source, std::optional<std::string_view> remedy) {
  for (const Compression& compression : kCompressions) {
    for (const std::string_view magic : compression.magics) {
      if (!magic.empty() && source.starts_with(magic)) return &compression;
      if (remedy && is_cut_magic(source, magic)) {
        throw WrongKind({cut_short(compression), std::string(*remedy)});
      }
    }
  }
  return nullptr;
}

// Whether the first member in `head` ends well, or gives output and no fault until `head` ends.
bool starts_to_decode(std::span<const char> head, Decoder& decoder) {
  std::vector<char> scratch(kBufferSize);
  bool gave_output = false;
  decoder.start_member();
  try {
    while (!head.empty()) {
      std::span<char> out = scratch;
      if (decoder.decode(head, out)) return true;
      gave_output = gave_output || out.size() < scratch.size();
    }
  } catch (const std::runtime_error&) {
    return false;
  }
  return gave_output;
}

}  // namespace

std::unique_ptr<Source> decompressed(std::unique_ptr<Source> source, bool guessing,
                                     const Warn& warn) {
  // A download of a compressed file is sometimes compressed again.
  constexpr int kMostLayers = 3;
  for (int layer = 0; layer < kMostLayers; ++layer) {
    if (layer == 0 && is_bgzf_file(*source)) {
      source = open_bgzf_file(std::move(source), [warn](std::unique_ptr<Source> rest) {
        return std::make_unique<ChainSource>(std::move(rest), kGzip, warn);
      });
      continue;
    }
    auto peek = std::make_unique<PeekSource>(std::move(source));
    constexpr std::string_view kRemedy = " (if this is text, use --input lines)";
    const Compression* const found =
        find_compression(*peek, guessing && layer == 0 ? std::optional(kRemedy) : std::nullopt);
    if (found == nullptr) return peek;
    source = std::make_unique<ChainSource>(std::move(peek), *found, warn);
  }
  return source;
}

std::unique_ptr<Source> decompressed_binary(std::unique_ptr<Source> source,
                                            const PlainTest& is_plain, const Warn& warn) {
  auto peek = std::make_unique<PeekSource>(std::move(source));
  const Compression* const found = find_compression(*peek, "");
  if (found == nullptr) return peek;
  const bool is_long = peek->starts_with(std::string(std::size_t{128} << 10, '?'));
  if (is_long && is_plain(peek->seen())) return peek;
  // The two bytes of gzip's magic are also the number 35615, so gzip other than BGZF takes proof.
  const bool needs_proof =
      found->name == kGzip.name && !peek->starts_with("\x1F\x8B\x08\x04??????\x06?BC");
  if (needs_proof && !starts_to_decode(peek->seen(), *found->make_decoder())) return peek;
  return std::make_unique<ChainSource>(std::move(peek), *found, warn);
}

std::unique_ptr<Source> left_compressed(std::unique_ptr<Source> source, const Warn& warn) {
  auto peek = std::make_unique<PeekSource>(std::move(source));
  if (const Compression* const found = find_compression(*peek, std::nullopt)) {
    warn("this looks like " + std::string(found->name) +
         " data, which --input raw does not decompress");
  }
  return peek;
}

}  // namespace lyndon::io
