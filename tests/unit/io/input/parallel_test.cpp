// The parallel ways of reading, with tiny sizes, give what the serial reader gives.
#include "tests/unit/io/input/reading.hpp"

namespace lyndon::testing {
namespace {

class ParallelReading : public ::testing::Test {
 protected:
  std::size_t below(std::size_t bound) { return random_() % bound; }

  // Records of about `length` symbols. `records` gets what they are by construction.
  std::string file_of(io::Kind kind, std::size_t count, std::size_t length, Records& records) {
    const std::string end = below(3) == 0 ? "\r\n" : "\n";
    std::string file;
    for (std::size_t k = 1; k <= count; ++k) {
      const std::string symbols = random_string(random_, below(2 * length), "ACGT");
      const bool is_named = io::is_sequence_input(kind) && below(4) > 0;
      const std::string name = (is_named ? "r" : "") + std::to_string(k);
      records.push_back(record(name, symbols));
      const std::string title = is_named ? name + " a note" : "";
      if (kind == io::Kind::fastq) {
        file += '@' + title + end + symbols + end + '+' + end +
                random_string(random_, symbols.size(), "@+I>") + end;
      } else if (kind == io::Kind::fasta) {
        file += '>' + title + end;
        for (std::size_t at = 0, width = 1 + below(70); at < symbols.size(); at += width) {
          file += symbols.substr(at, width) + end;
        }
      } else if (kind == io::Kind::ints) {
        for (const char symbol : symbols) file += std::to_string(symbol) + ' ';
        file += end;
      } else {
        file += symbols + end;
      }
    }
    if (kind == io::Kind::raw) records = {record("in", file)};
    return file;
  }

  void damage(std::string& file) {
    constexpr std::string_view kOdd = "\n\r>@+; \tacgt1\xEF\x01";
    for (std::size_t left = 1 + below(3); left > 0 && !file.empty(); --left) {
      const std::size_t at = below(file.size());
      file.replace(at, below(2), below(2), kOdd[below(kOdd.size())]);
    }
  }

  io::ReadOptions in_parallel(io::ReadOptions options) {
    const std::size_t chunk = 1 + below(24);
    options.sizes = {chunk, chunk * (1 + below(4)), 8 + below(120), 1 + below(20), 1 + below(3)};
    options.team = &team_;
    return options;
  }

  // Returns the share of the bytes that the parallel readers took.
  double compare(io::Kind kind, std::size_t count, std::size_t length, bool is_bgzf) {
    std::size_t peeked = 0;
    std::size_t total = 0;
    for (int round = 0; round < 60; ++round) {
      Records records;
      std::string file = file_of(kind, count, length, records);
      const bool is_whole = round % 2 == 0;
      if (!is_whole) damage(file);
      if (is_bgzf) file = in_bgzf_blocks(file, 20 + below(200));
      const io::ReadOptions options{
          .kind = kind, .with_filename = round % 7 == 1, .keep_spelling = round % 3 == 0};
      const Reading serial = read_all(file, options);
      const Reading parallel = read_file(file, in_parallel(options), peeked);
      total += file.size();
      EXPECT_TRUE(parallel == serial)
          << "round " << round << ": " << parallel.fault << " for " << serial.fault;
      EXPECT_TRUE(!is_whole || options.with_filename || parallel.records == records)
          << "round " << round;
    }
    return static_cast<double>(peeked) / static_cast<double>(total);
  }

  Random random_{18};
  Team team_{3};
};

TEST_F(ParallelReading, ManyRecords) {
  for (const io::Kind kind : {io::Kind::fasta, io::Kind::fastq, io::Kind::lines, io::Kind::ints}) {
    EXPECT_GT(compare(kind, 150, 8, false), 0.3);
    compare(kind, 300, 1, false);
  }
}

TEST_F(ParallelReading, LongRecords) {
  for (const io::Kind kind : {io::Kind::fasta, io::Kind::raw}) {
    EXPECT_GT(compare(kind, 4, 1000, false), 0.3);
  }
}

TEST_F(ParallelReading, NamesTheSameStrayLine) {
  for (int round = 0; round < 60; ++round) {
    Records records;
    const bool is_long = round % 2 == 0;
    const auto some = [&] {
      return file_of(io::Kind::fasta, is_long ? 2 : 60, is_long ? 1000 : 8, records);
    };
    std::string file = some();
    const auto line = 1 + std::ranges::count(file, '\n');
    file += std::array{"--\n", "--\r\n", "[1] done\n"}[below(3)] + (">x\nA\n" + some());
    std::size_t peeked = 0;
    const Words warnings = read_file(file, in_parallel({}), peeked).warnings;
    ASSERT_EQ(warnings.size(), 1) << round;
    EXPECT_TRUE(warnings[0].starts_with("in:" + std::to_string(line) + ": warning")) << warnings[0];
  }
}

TEST_F(ParallelReading, Bgzf) {
  EXPECT_GT(compare(io::Kind::fastq, 100, 8, true), 0.3);
  EXPECT_GT(compare(io::Kind::fasta, 3, 800, true), 0.3);
}

TEST_F(ParallelReading, BgzfThatIsCutOrCorruptGivesOnlyTrueRecordsAndAMessage) {
  for (int round = 0; round < 150; ++round) {
    Records records;
    std::string file = in_bgzf_blocks(file_of(io::Kind::fastq, 60, 8, records), 20 + below(200));
    const std::size_t at = 20 + below(file.size() - 20);
    round % 2 == 0 ? file.resize(at) : void(file[at] ^= 0x10);
    std::size_t peeked = 0;
    const Reading serial = read_all(file, {.kind = io::Kind::fastq});
    const Reading parallel = read_file(file, in_parallel({.kind = io::Kind::fastq}), peeked);
    EXPECT_EQ(parallel.fault.empty(), serial.fault.empty()) << round;
    EXPECT_EQ(parallel.warnings, serial.warnings) << round;
    EXPECT_TRUE(parallel.records == records || !parallel.fault.empty() ||
                !parallel.warnings.empty())
        << round;
    // The records of a corrupt block may be handed on before its checksum comes.
    records.resize(std::min(records.size(), parallel.records.size()));
    EXPECT_TRUE(round % 2 == 1 || parallel.records == records) << round;
  }
}

TEST_F(ParallelReading, ABatchOfShortRecordsStaysSmall) {
  std::FILE* const file = std::tmpfile();
  const std::string lines = std::string(100'000, '\n') + repeated("ACGTACGTA\n", 100'000);
  ASSERT_EQ(std::fwrite(lines.data(), 1, lines.size(), file), lines.size());
  std::fflush(file);
  io::Reader reader("/dev/fd/" + std::to_string(fileno(file)),
                    {.kind = io::Kind::lines, .team = &team_, .sizes = {64, 64, 8000, 50}});
  std::size_t count = 0;
  while (const auto batch = reader.next()) {
    EXPECT_LE(batch->size(), 64);
    count += batch->size();
  }
  EXPECT_EQ(count, 110'000);
  std::fclose(file);
}

}  // namespace
}  // namespace lyndon::testing
