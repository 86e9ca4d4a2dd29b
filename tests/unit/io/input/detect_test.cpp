#include <set>

#include "tests/unit/io/input/reading.hpp"

namespace lyndon::testing {
namespace {

using namespace std::literals;
using io::ArrayGuess;
using io::Kind;

Kind kind_of(std::string_view bytes, ArrayGuess arrays = ArrayGuess::strict) {
  const Reading reading = read(bytes, {.arrays = arrays});
  EXPECT_EQ(reading.fault, "") << bytes;
  return reading.kind;
}

TEST(Detect, EachKind) {
  EXPECT_EQ(kind_of("\n\n>a\nAC\n"), Kind::fasta);
  EXPECT_EQ(kind_of("title\n\n>a\nMK-*\n"), Kind::fasta);
  EXPECT_EQ(kind_of("\r\n@a\nAC\n+\nII\n"), Kind::fastq);
  EXPECT_EQ(kind_of("\n#name\tpos\tsymbol\tlength\na\t1\tA\t1\n"), Kind::tsv);
  for (const std::string& text :
       Words{"banana", "#tag\n", "\n\n", "BZh, it said\n", "a\x01z\n", "ID   card\n",
             "he wrote:\n> a quote\nand, then?\n", repeated("a\n", 40) + ">b\nAC\n"}) {
    EXPECT_EQ(kind_of(text), Kind::lines) << text;
  }
}

TEST(Detect, BareArrays) {
  for (const char* array :
       {"1", "2 1\n", "2\n1\n", ">a\n2\n1\n>b\n1\n", ">e\n>a\n2 1\n", "\n2 1\n"}) {
    EXPECT_EQ(kind_of(array), Kind::array) << array;
    EXPECT_NE(kind_of(array, ArrayGuess::never), Kind::array) << array;
  }
  for (const char* text : {"1011\n", "1 2\n", "0 1\n", "01\n1\n", "10\n11\n", "21\nab\n1\n"}) {
    EXPECT_EQ(kind_of(text), Kind::lines) << text;
  }
  EXPECT_EQ(kind_of(">a\n121\n"), Kind::fasta);
  for (const char* wrong : {"2 1 3\n", "0\n0 1\n", ">s\n5\n", "2 -1 1\n", "[1, 9]\n", "9.0\n"}) {
    EXPECT_EQ(io::detect_kind(wrong, true, ArrayGuess::lenient), Kind::array) << wrong;
  }
  EXPECT_EQ(io::detect_kind(">s\n(()\n", true, ArrayGuess::lenient), Kind::bp);
  EXPECT_EQ(kind_of("1011\n", ArrayGuess::lenient), Kind::lines);
}

// Every column of up to five values from 1 to 5, against the arrays of all strings that long.
TEST(Detect, AColumnIsAnArrayIfSomeStringHasIt) {
  const auto column_of = [](const auto& values) {  // the letters a to e stand for 1 to 5
    std::string lines;
    for (const auto value : values) lines += std::to_string(value % 16) + '\n';
    return lines;
  };
  std::set<std::string> arrays;
  for_each_string(
      5, 5, [&](const std::string& text) { arrays.insert(column_of(array_by_definition(text))); });
  for_each_string(5, 5, [&](const std::string& digits) {
    if (digits.empty()) return;
    const std::string lines = column_of(digits);
    const Reading reading = read_all(lines, {.arrays = ArrayGuess::strict});
    EXPECT_EQ(reading.kind, arrays.contains(lines) ? Kind::array : Kind::lines) << lines;
    if (digits.back() == 'a') {
      EXPECT_EQ(reading.warnings.size(), arrays.contains(lines) ? 0 : 1) << lines;
    }
  });
}

TEST(Detect, ColumnsFromASlowPipe) {
  for (const char* lines :
       {"1\n10\n11\n100\n1\n", "10\n1\n11\n1\n", "1\n2\n1\n2\n1\n1\n", "1\n2 1\n", "1\n>a\n1\n"}) {
    const Reading paused = read_all(lines, {.arrays = ArrayGuess::strict}, in_reads_of(1), true);
    EXPECT_EQ(paused, read_all(lines, {.arrays = ArrayGuess::strict})) << lines;
    EXPECT_EQ(paused.warnings, Words{}) << lines;
  }
}

TEST(Detect, AnArrayLongerThanTheLookahead) {
  const Reading reading =
      read_all(">s\n" + repeated("2\n1\n", 4'000'000), {.arrays = ArrayGuess::strict});
  ASSERT_EQ(reading.kind, Kind::array);
  EXPECT_EQ(reading.records.at(0).values.size(), 2'000'000);
}

TEST(Detect, WarnsOfNearMisses) {
  for (const std::string& text :
       Words{">s\n1\n4\n3\n", ">s\n(())\n", "2 2 3\n", "# by x\n@r\nACGT\n+\nIIII\n",
             repeated("title\n", 72) + ">s\nACGT\n"}) {
    EXPECT_EQ(read(text, {.arrays = ArrayGuess::strict}).warnings.size(), 1) << text;
  }
  for (const char* text : {">s\nACGT\n", "10\n11\n", "hello\n@you\nthere\n"}) {
    EXPECT_EQ(read(text, {.arrays = ArrayGuess::strict}).warnings, Words{}) << text;
  }
}

// The input is read as lines all the same, and in silence if that was asked for.
void expect_misread(const std::string& text, std::string_view words) {
  const Reading reading = read(text);
  const Reading named = read(text, {.kind = Kind::lines});
  EXPECT_EQ(reading.fault, "") << text;
  EXPECT_EQ(reading.records, named.records) << text;
  EXPECT_EQ(named.warnings, Words{}) << text;
  ASSERT_EQ(reading.warnings.size(), 1) << text;
  EXPECT_NE(reading.warnings[0].find(words), std::string::npos) << reading.warnings[0];
}

TEST(Detect, WarnsOfALongFirstRecordWithoutItsHeader) {
  for (const std::string& line : Words{"ACGTTGCAAC\n", "MKVLAAGIVGLLLAQWERTYIPASDF\n"}) {
    const std::string lines = repeated(line, 30 * line.size());
    expect_misread(lines + ">b\n" + line, "sequence comes before the first FASTA header");
    expect_misread("My genes\n" + lines + ">b\n" + line, "sequence comes before");
    expect_misread("\x1b[01;31m\x1b[K>\x1b[m\x1b[Ka\n" + line, "colour codes");
    expect_misread("xx>a\n" + repeated(lines, 30 * lines.size()) + ">b\n", "'xx' before its '>'");
    EXPECT_EQ(read(lines).warnings, Words{});
  }
}

TEST(Detect, WarnsOfForeignFormats) {
  const std::string bases = repeated("GATC", 6000);
  for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
           {"S\tutg1\tGACACACT\n", "GFA"},
           {"H\tVN:Z:1.0\nS\t1\tA\n", "GFA"},
           {"# by x\nS\tutg1\t" + bases + "\tLN:i:6000\n", "GFA"},
           {"S\tutg1\t*\tLN:i:9\r\n", "GFA"},
           {"S\tutg1\t4\tGACA\n", "GFA"},
           {"L\t1\t+\t2\t-\t0M\n", "GFA"},
           {"r\t99\tc\t7\t60\t4M\t=\t37\t-39\tGACA\tIIII\tNM:i:0\n", "samtools fasta"},
           {"r\t4\t*\t0\t0\t*\t*\t0\t0\t" + bases + "\t*\n", "SAM"},
           {"r\t0\tc\t1\t9\t" + repeated("1M1I", 8000) + "\t*\t0\t0\t*\t*\n", "SAM"},
           {"##fileformat=VCFv4.3\n#CHROM\tPOS\n", "VCF"},
           {"CLUSTAL O(1.2.4) multiple sequence alignment\n\na  AC-T\n", "Clustal"},
           {"CLUSTAL format alignment by MAFFT\n", "Clustal"},
           {"MUSCLE (3.8) multiple sequence alignment\n", "Clustal"},
           {"# STOCKHOLM 1.0\na AC-T\n//\n", "Stockholm"},
           {"\n <!doctype html>\n<title>404</title>\n", "a web page"},
           {"<HTML><BODY>Not found", "a web page"},
           {"<?xml version=\"1.0\"?>\n<!DOCTYPE html PUBLIC>\n", "a web page"},
       }) {
    expect_misread(text, words);
    EXPECT_EQ(read_all(text, {}, in_reads_of(7), true).warnings, read_all(text).warnings) << text;
  }
}

TEST(Detect, OrdinaryTextGetsNoWarning) {
  for (const char* text :
       {"S\tSmall\tshirt\nM\tMedium\tshirt\n", "S\tSer\tAGC\n", "H\tHydrogen\t1\n", "S\t1\t2\n",
        "a\t1\t2\t3\t4\t5\t6\t7\t8\t9\t10\n", "CLUSTAL is a program\n", "# Stockholm\nA city\n",
        "<p align=\"center\">\nhello\n</p>\n", "<?xml version=\"1.0\"?>\n<a>\ntag\n</a>\n",
        "Start with\n<html>\n", "if a > b\nthen\nexit\nfi\n", "a\n> quote, unquote\n"}) {
    EXPECT_EQ(read(text).warnings, Words{}) << text;
  }
}

// What doubt_about cannot see, far into the input or after a pause.
TEST(Detect, TheLinesParserWatchesToTheEnd) {
  const auto warnings_of = [](std::string_view text, std::size_t size) {
    Words warnings;
    const auto parser = io::make_lines_parser(
        {.doubt = [&](const io::Doubt& doubt) { warnings.push_back(doubt.cause); }});
    io::Buffer bytes;
    bytes.append(text);
    io::Batch batch;
    for (std::size_t i = 0; i < text.size(); i += size) {
      parser->parse(bytes.view().substr(i, size), batch);
    }
    parser->finish(batch);
    return warnings;
  };
  const std::string lines = repeated("ACGTTGCAA\n", 50'000);
  for (const std::size_t size : {1U, 13U, 100'000U}) {
    const Words warnings = warnings_of(lines + ">b\n" + lines + ">c\n", size);
    ASSERT_EQ(warnings.size(), 1);
    EXPECT_NE(warnings[0].find("sequence comes before"), std::string::npos);
    EXPECT_EQ(warnings_of(lines, size), Words{});
    EXPECT_EQ(warnings_of(lines + "(the end)\n> a quote\n", size), Words{});
  }
}

TEST(Detect, RefusesOtherFormatsByName) {
  EXPECT_TRUE(refused("Release 1\n\nLOCUS       X 10 bp\n", 1, "a GenBank entry"));
  EXPECT_TRUE(refused("BAM\1\0\0"sv, 1, "a BAM file; convert"));
  EXPECT_TRUE(refused("PK\3\4\0\0"sv, 1, "a zip archive"));
  EXPECT_TRUE(refused("LOCUS       X 10 bp\n", 1, "a GenBank entry"));
  EXPECT_TRUE(refused("ID   X56734; SV 1; linear\n", 1, "an EMBL entry"));
  EXPECT_TRUE(
      refused("\x7f"
              "ELF\2\1\1\0\0\0"sv,
              1, "binary data; use --input raw"));
  EXPECT_TRUE(refused("\2\0\0\0\1\0\0\0"sv, 1, "binary data"));
}

TEST(Detect, BinaryDataThatHappensToLookLikeFasta) {
  EXPECT_TRUE(refused("#\0\n>a\nAC\n"sv, 1, "binary data"));
  EXPECT_EQ(kind_of(std::string(8, '\1') + repeated("ab\n", 600)), Kind::lines);
}

TEST(Detect, EmptyInputHasNoRecord) {
  for (const Kind kind : {Kind::automatic, Kind::fasta, Kind::fastq, Kind::lines, Kind::raw,
                          Kind::ints, Kind::tsv, Kind::array}) {
    EXPECT_EQ(records_of("", {.kind = kind}), Records{});
  }
  EXPECT_EQ(records_of("\xEF\xBB\xBF"), Records{});
}

TEST(Detect, AGuessMadeInAPauseIsNeverKeptWhenWrong) {
  const Reading lines = read_all("ab\ncd\n", {}, in_reads_of(3), true);
  EXPECT_EQ(lines.records, (Records{record("1", "ab"), record("2", "cd")}));
  EXPECT_EQ(read_all("#one\n#two\n>a\nAC\n", {}, in_reads_of(5), true).records,
            Records{record("a", "AC")});
  const Reading fasta = read_all("title\n>a\nAC\n", {}, in_reads_of(6), true);
  EXPECT_NE(fasta.fault.find("name the kind with --input"), std::string::npos);
}

TEST(Detect, BinaryArraysHoweverTheBytesArrive) {
  // As u32, the number 40 starts with a parenthesis, 49 with a digit, and 266 with a line feed.
  for (const std::string_view bytes :
       {"(\0\0\0\1\0\0\0"sv, "1\0\0\0\1\0\0\0"sv, "\n\1\0\0\1\0\0\0"sv}) {
    for (std::size_t size = 1; size <= bytes.size(); ++size) {
      const Reading reading = read_all(bytes, {.kind = Kind::any_array}, in_reads_of(size));
      EXPECT_EQ(reading.records, Records{}) << size;
      EXPECT_TRUE(reading.fault.starts_with("in:1: this is binary data; say --format u32 or u64"))
          << size << ": " << reading.fault;
    }
  }
}

TEST(Utf16, WithOrWithoutAMark) {
  const Records expected{{"1", {'a', 'b', 0x44F, 0x1F600}}};
  for (const std::string_view bytes :
       {"\xFF\xFE"
        "a\0b\0\x4F\x04\x3D\xD8\0\xDE\n\0"sv,
        "a\0b\0\x4F\x04\x3D\xD8\0\xDE"sv, "\xFE\xFF\0a\0b\x04\x4F\xD8\x3D\xDE\0"sv,
        "\0a\0b\x04\x4F\xD8\x3D\xDE\0"sv}) {
    EXPECT_EQ(records_of(bytes), expected);
  }
  EXPECT_TRUE(
      refused("\xFF\xFE"
              "a\0\n\0b"sv,
              2, "ends inside a character"));
  EXPECT_TRUE(
      refused("\xFF\xFE"
              "a\0\x3D\xD8z\0"sv,
              1, "surrogate"));
}

TEST(Detect, ALineAfterOnesIsJudgedOnlyOnceItIsWhole) {
  EXPECT_EQ(io::detect_kind("1\n2 1", false, io::ArrayGuess::strict), std::nullopt);
  EXPECT_EQ(io::detect_kind("1\n2 1\n", false, io::ArrayGuess::strict), io::Kind::array);
  EXPECT_EQ(io::detect_kind("1\n2 1 x\n", true, io::ArrayGuess::strict), io::Kind::lines);
}

}  // namespace
}  // namespace lyndon::testing
