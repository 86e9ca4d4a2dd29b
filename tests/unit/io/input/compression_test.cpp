// Streams are written by each format's own library, and read by ours.
#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>

#include "tests/unit/io/input/reading.hpp"
#include "tools/io/compression/codecs.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::testing {
namespace {

using namespace std::literals;

unsigned char* bytes_of(std::string& text) { return reinterpret_cast<unsigned char*>(text.data()); }
std::string room_for(const std::string& text) { return std::string(2 * text.size() + 1000, '\0'); }

// A block ends at each of `edges`. Those blocks hold only literals, since ISA-L takes another path
// when it decodes the last of them and the end of the block in one step.
std::string deflated(std::string text, gz_header* header,
                     const std::vector<std::size_t>& edges = {}, int level = 6,
                     int flush = Z_BLOCK) {
  std::string out = room_for(text);
  z_stream stream{};
  deflateInit2(&stream, level, Z_DEFLATED, 31, 8,
               edges.empty() ? Z_DEFAULT_STRATEGY : Z_HUFFMAN_ONLY);
  if (header != nullptr) deflateSetHeader(&stream, header);
  stream.next_in = bytes_of(text);
  stream.next_out = bytes_of(out);
  stream.avail_out = static_cast<unsigned>(out.size());
  for (const std::size_t edge : edges) {
    stream.avail_in = static_cast<unsigned>(edge - stream.total_in);
    EXPECT_EQ(deflate(&stream, flush), Z_OK);
  }
  stream.avail_in = static_cast<unsigned>(text.size() - stream.total_in);
  EXPECT_EQ(deflate(&stream, Z_FINISH), Z_STREAM_END);
  out.resize(stream.total_out);
  deflateEnd(&stream);
  return out;
}

std::string gzip(std::string text) { return deflated(std::move(text), nullptr); }

std::string gzip_with_fields(std::string text, std::string extra) {
  std::string name = "a name";
  gz_header header{};
  header.extra = bytes_of(extra);
  header.extra_len = static_cast<unsigned>(extra.size());
  header.name = header.comment = bytes_of(name);
  header.hcrc = 1;
  return deflated(std::move(text), &header);
}

std::string gzip_named(std::string text) { return gzip_with_fields(std::move(text), ""); }
std::string bgzf(std::string text) { return gzip_with_fields(std::move(text), "BC\2\0\0\0"s); }

std::string bzip2(std::string text) {
  std::string out = room_for(text);
  auto size = static_cast<unsigned>(out.size());
  EXPECT_EQ(BZ2_bzBuffToBuffCompress(out.data(), &size, text.data(),
                                     static_cast<unsigned>(text.size()), 1, 0, 0),
            BZ_OK);
  return out.substr(0, size);
}

std::string xz(std::string text) {
  std::string out = room_for(text);
  std::size_t size = 0;
  EXPECT_EQ(lzma_easy_buffer_encode(0, LZMA_CHECK_CRC64, nullptr, bytes_of(text), text.size(),
                                    bytes_of(out), &size, out.size()),
            LZMA_OK);
  return out.substr(0, size);
}

std::string zstd(std::string text) {
  std::string out = room_for(text);
  const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(),
                                                                     ZSTD_freeCCtx);
  ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
  return out.substr(
      0, ZSTD_compress2(context.get(), out.data(), out.size(), text.data(), text.size()));
}

struct Packer {
  const char* name;
  std::string (*pack)(std::string);
};

constexpr std::array kPackers{Packer{"gzip", gzip}, Packer{"gzip_named", gzip_named},
                              Packer{"bgzf", bgzf}, Packer{"bzip2", bzip2},
                              Packer{"xz", xz},     Packer{"zstd", zstd}};

class Compression : public ::testing::TestWithParam<Packer> {
 protected:
  static std::string pack(const std::string& text) { return GetParam().pack(text); }
};

INSTANTIATE_TEST_SUITE_P(All, Compression, ::testing::ValuesIn(kPackers),
                         [](const auto& test) { return test.param.name; });

TEST_P(Compression, MembersEmptyOnesAndPadding) {
  const std::string stream = pack("") + pack(">a\nAC") + pack("") + pack("GT\n>b\nT\n") + pack("");
  const Records expected{record("a", "ACGT"), record("b", "T")};
  EXPECT_EQ(records_of(stream), expected);
  EXPECT_EQ(records_of(stream + std::string(512, '\0')), expected);
  EXPECT_EQ(records_of(gzip(stream)), expected);
  EXPECT_EQ(records_of(pack("")), Records{});
  EXPECT_TRUE(refused(stream + "trailing text, and more", 5, "stream is corrupt"));
}

TEST_P(Compression, MuchMoreOutputThanInput) {
  const std::string bases = repeated("ACGGT", 1'500'000);
  EXPECT_TRUE(read_all(pack(">a\n" + bases)).records == Records{record("a", bases)});
}

TEST_P(Compression, ACutAtAnyByteIsAFault) {
  Random random(21);
  const std::string first = random_string(random, 200, "ACGT");
  const std::string member = pack(">a\n" + first + "\n>b\nAC");
  const std::string stream = member + pack(random_string(random, 100, "ACGT") + '\n');
  for (std::size_t size = 1; size < stream.size(); ++size) {
    const Reading reading = read_all(stream.substr(0, size));
    if (size == member.size()) {
      EXPECT_EQ(reading.fault, "");
      continue;
    }
    EXPECT_NE(reading.fault.find("stream is cut short"), std::string::npos)
        << size << ' ' << reading.fault;
    // The record that the cut falls in is never handed on; one well before it always is.
    if (size > member.size() || !reading.records.empty()) {
      EXPECT_EQ(reading.records, Records{record("a", first)}) << size;
    }
  }
}

TEST_P(Compression, AChangedByteIsAFault) {
  Random random(22);
  const std::string stream = pack(">a\n" + random_string(random, 2000, "ACGT"));
  for (std::size_t i = stream.size() / 3; i < stream.size() - 2; i += 7) {
    std::string changed = stream;
    changed[i] = static_cast<char>(changed[i] ^ 0x55);
    EXPECT_NE(read_all(changed).fault, "") << i;
  }
}

// Records of two lines each, and their FASTA.
std::pair<Records, std::string> short_records(std::size_t count) {
  Random random(24);
  Records records;
  std::string text;
  for (std::size_t k = 0; k < count; ++k) {
    const std::string bases = random_string(random, 40, "ACGT");
    records.push_back(record(std::to_string(k), bases));
    text += '>' + std::to_string(k) + '\n' + bases + '\n';
  }
  return {records, text};
}

TEST_P(Compression, RecordsComeBeforeAFaultAtTheEnd) {
  for (const std::size_t count : {3U, 5000U, 6000U}) {
    auto [records, text] = short_records(count);
    records.pop_back();  // nothing shows that it is whole
    std::string stream = pack(text);
    stream[stream.size() - 2] ^= 1;
    for (const std::size_t size : {std::size_t{1}, std::size_t{1000}, SIZE_MAX}) {
      const Reading reading = read_all(stream, {}, in_reads_of(size));
      EXPECT_TRUE(reading.records == records) << count << ' ' << reading.records.size();
      EXPECT_TRUE(reading.fault.starts_with("in:" + std::to_string(2 * count + 1) + ": the "))
          << reading.fault;
    }
  }
}

TEST_P(Compression, ACorruptStreamIsNotBlamedOnWhatItHolds) {
  std::string stream = pack(std::string(20'000, '\1'));
  stream[stream.size() - 2] ^= 1;
  EXPECT_TRUE(refused(stream, 1, "stream is corrupt"));
}

TEST(Gzip, EveryBitOfTheTrailerCounts) {
  const std::string stream = gzip("ab\ncd\nef");
  for (std::size_t bit = 0; bit < 64; ++bit) {
    std::string changed = stream;
    char& byte = changed[stream.size() - 8 + bit / 8];
    byte = static_cast<char>(byte ^ 1 << bit % 8);
    EXPECT_TRUE(refused(changed, 3, bit < 32 ? "bad checksum" : "bad length"));
    EXPECT_EQ(read(changed).records, (Records{record("1", "ab"), record("2", "cd")}));
  }
}

TEST(Gzip, TheTrailerIsFoundAfterAnyLastBlock) {
  Random random(25);
  for (std::size_t size = 1; size < 150; ++size) {
    const std::string line = random_string(random, size, "acgt");
    for (const int level : {0, 6}) {
      const std::string member = deflated(line, nullptr, {}, level);
      const std::string flushed = deflated(line, nullptr, {size}, level, Z_SYNC_FLUSH);
      const Reading reading =
          read_all(member + flushed + member, {}, in_reads_of(1 + random() % 24));
      ASSERT_EQ(reading.fault, "") << size;
      ASSERT_EQ(reading.records, Records{record("1", repeated(line, 3 * size))});
    }
  }
}

TEST(Gzip, BlocksThatEndAtTheEdgeOfABuffer) {
  Random random(26);
  const std::string bases = random_string(random, 280'000, "ACGT");
  // ISA-L's own buffer ends at the first edge, and the chain's at the second.
  for (const std::size_t edge : {64U << 10, 256U << 10}) {
    for (const std::size_t end : {edge - 1, edge, edge + 1, edge + 2}) {
      const std::string stream = deflated(bases, nullptr, {end - 5000, end});
      for (const std::size_t size : {std::size_t{1}, SIZE_MAX}) {
        const Reading reading = read_all(stream, {.kind = io::Kind::lines}, in_reads_of(size));
        EXPECT_EQ(reading.fault, "") << end;
        EXPECT_TRUE(reading.records == Records{record("1", bases)}) << end;
      }
    }
  }
}

TEST(Gzip, ABlockEndsWithEveryBuffer) {
  Random random(27);
  constexpr std::size_t kRoom = 1024;
  const std::string bases = random_string(random, 150 * kRoom, "ACGT");
  std::vector<std::size_t> edges;
  for (std::size_t k = 1; k < 150; ++k) edges.push_back(k * kRoom + k % 3);
  const std::string stream = deflated(bases, nullptr, edges) + "rest";
  const auto decoder = io::make_gzip_decoder();
  decoder->start_member();
  std::span<const char> in = stream;
  std::string text;
  for (bool ended = false; !ended;) {
    std::array<char, kRoom> buffer{};
    std::span<char> out = buffer;
    ended = decoder->decode(in, out);
    text.append(buffer.data(), out.data());
  }
  EXPECT_TRUE(text == bases);
  EXPECT_EQ(std::string(in.begin(), in.end()), "rest");
}

TEST(Gzip, RecordsComeBeforeABadBlockInAnyMember) {
  auto [records, text] = short_records(6500);
  records.pop_back();
  // The first member leaves little room in the buffer, or much.
  for (const std::size_t cut : {1000U, 250'000U}) {
    const std::string rest = text.substr(cut);
    std::string member = deflated(rest, nullptr, {rest.size()}, 6, Z_SYNC_FLUSH);
    member[member.size() - 10] = 7;  // the empty last block gets the reserved type
    const Reading reading = read_all(gzip(text.substr(0, cut)) + member);
    EXPECT_TRUE(reading.records == records) << reading.records.size();
    EXPECT_EQ(reading.fault, "in:13001: the gzip stream is corrupt: bad deflate block");
  }
}

TEST(Gzip, ABadMatchAddsNothing) {
  // A block of fixed codes: the longest match, at distance 1 with nothing before it.
  const std::string stream = gzip("").substr(0, 10) + "\x1B\x05" + std::string(400, '\0');
  const auto decoder = io::make_gzip_decoder();
  decoder->start_member();
  std::span<const char> in = stream;
  std::string buffer(io::kLeastRoom, '\0');
  std::span<char> out = buffer;
  EXPECT_THROW(decoder->decode(in, out), std::runtime_error);
  EXPECT_EQ(out.size(), buffer.size());
}

TEST(Bgzf, IsKnownByAnySubfield) {
  const auto warnings = [](const std::string& extra) {
    return read(gzip_with_fields("ab\n", extra)).warnings.size();
  };
  EXPECT_EQ(warnings("XY\3\0xyzZZ\0\0BC\2\0\0\0"s), 1);
  EXPECT_EQ(warnings("XY\6\0BC\2\0\0\0"s), 0);
  EXPECT_EQ(warnings("BC\1\0\0"s), 0);
  EXPECT_EQ(warnings("XY\xFF\xFF?"s), 0);
}

TEST(Bgzf, WarnsWithoutItsEndBlock) {
  EXPECT_EQ(read(bgzf("ab\n")).warnings,
            Words{"in: warning: the BGZF end block is missing, so the file may be cut short"});
  EXPECT_EQ(read(bgzf("ab\n") + bgzf("")).warnings, Words{});
}

TEST(Zstd, StartsWithASkippableFrame) {
  EXPECT_EQ(records_of("\x50\x2A\x4D\x18\2\0\0\0??"s + zstd("ab")), Records{record("1", "ab")});
}

// Writes records as people's programs and editors might.
class Speller {
 public:
  explicit Speller(Random& random) : random_(random), fastq_(chance(3)) {}

  std::string file(const Records& records) {
    std::string text;
    for (const PlainRecord& entry : records) {
      const std::string bases(entry.symbols.begin(), entry.symbols.end());
      if (chance(4)) text += line("");
      text += line((fastq_      ? "@"
                    : chance(4) ? "> "
                                : ">") +
                   entry.name + (chance(2) ? " caf\xc3\xa9" : ""));
      text += wrapped(chance(2) ? bases : lower_case(bases));
      if (fastq_) text += line("+") + wrapped(random_string(random_, bases.size(), "@+I!#>"));
    }
    while (chance(2) && (text.ends_with('\n') || text.ends_with('\r'))) text.pop_back();
    return packed(encoded(text));
  }

 private:
  bool chance(unsigned one_in) { return random_() % one_in == 0; }

  std::string line(const std::string& text) {
    return text + std::array{"\n", "\r\n", "\r"}[random_() % 3];
  }

  static std::string lower_case(std::string text) {
    for (char& letter : text) letter = static_cast<char>(letter | 0x20);
    return text;
  }

  std::string wrapped(const std::string& symbols) {
    const std::size_t width = std::array<std::size_t, 4>{1, 7, 60, 9999}[random_() % 4];
    std::string text;
    for (std::size_t i = 0; i < symbols.size(); i += width) {
      text += line(symbols.substr(i, width) + (!fastq_ && chance(9) ? " \t" : ""));
      if (!fastq_ && chance(9)) text += line(chance(2) ? "" : "; a comment");
    }
    return text;
  }

  std::string encoded(const std::string& text) {
    if (!chance(3)) return chance(3) ? "\xEF\xBB\xBF" + text : text;
    const bool big_endian = chance(2);
    std::string wide;
    for (const char32_t unit : U'\xFEFF' + io::decode_utf8(text).value_or(U"")) {
      wide += static_cast<char>(big_endian ? unit >> 8 : unit);
      wide += static_cast<char>(big_endian ? unit : unit >> 8);
    }
    return wide;
  }

  std::string packed(const std::string& bytes) {
    if (chance(2)) return bytes;
    const Packer& packer = kPackers[random_() % kPackers.size()];
    const std::size_t cut = random_() % (bytes.size() + 1);
    return packer.pack(bytes.substr(0, cut)) + packer.pack(bytes.substr(cut));
  }

  Random& random_;
  bool fastq_;
};

TEST(Spellings, AllGiveTheCleanFilesRecords) {
  Random random(23);
  for (int round = 0; round < 600; ++round) {
    Records records;
    for (std::size_t k = 1 + random() % 5; k > 0; --k) {
      records.push_back(record(random_string(random, 1 + random() % 3, "ab1|"),
                               random_string(random, random() % 4 * random() % 300, "ACGTN")));
    }
    const std::string file = Speller(random).file(records);
    const std::size_t most = 1U << random() % 12;
    const Reading reading = read_all(file, {}, [&] { return 1 + random() % most; });
    ASSERT_EQ(reading.fault, "") << round;
    ASSERT_EQ(reading.records, records) << round;
  }
}

}  // namespace
}  // namespace lyndon::testing
