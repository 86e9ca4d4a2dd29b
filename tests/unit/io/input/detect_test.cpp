#include "unit/io/input/reading.hpp"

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
  const Reading lines = read_all("ab\ncd\n", {}, in_pieces_of(3), true);
  EXPECT_EQ(lines.records, (Records{record("1", "ab"), record("2", "cd")}));
  EXPECT_EQ(read_all("#one\n#two\n>a\nAC\n", {}, in_pieces_of(5), true).records,
            Records{record("a", "AC")});
  const Reading fasta = read_all("title\n>a\nAC\n", {}, in_pieces_of(6), true);
  EXPECT_NE(fasta.fault.find("name the kind with --input"), std::string::npos);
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

}  // namespace
}  // namespace lyndon::testing
