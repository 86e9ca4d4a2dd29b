#include "tests/unit/io/input/reading.hpp"

namespace lyndon::testing {
namespace {

using namespace std::literals;
using io::Kind;

TEST(Fasta, EverySpellingGivesTheSameRecords) {
  const Records expected{record("a", "ACGT"), record("b", "GG")};
  for (const std::string_view spelling : {
           ">a\nACGT\n>b\nGG\n"sv,
           ">a\r\nACGT\r\n>b\r\nGG\r\n"sv,
           ">a\rAC\nGT\r\n>b\rGG\r"sv,
           ">a\nA\nC\nG\nT\n>b\nGG"sv,
           "\n \n>a\n\nAC\n\t\nGT\n\n>b\nGG\n\n"sv,
           ">a\n AC G\tT \n>b\ngg\n"sv,
           ";one\n#two\n>a\n!three\nAC\n;>four\nGT\n>b\nGG\n#"sv,
           "> a more\nACGT\n>\tb\tcaf\xe9 caf\xc3\xa9\nGG\n"sv,
           "\xEF\xBB\xBF>a\nACGT\n\xEF\xBB\xBF>b\nGG\n"sv,
       }) {
    const Reading reading = read(spelling);
    EXPECT_EQ(reading.records, expected) << spelling;
    EXPECT_TRUE(reading.fault.empty() && reading.warnings.empty()) << spelling;
  }
}

TEST(Fasta, KeepsEveryRecordAndSymbol) {
  EXPECT_EQ(records_of(">a\n>\nA-*N7;#\n>a\n\n> \nr\n>z"),
            (Records{record("a", ""), record("2", "A-*N7;#"), record("a", ""), record("4", "R"),
                     record("z", "")}));
  EXPECT_EQ(records_of(">a\nacGT\n", {.fold = false}), Records{record("a", "acGT")});
}

TEST(Fasta, WarnsOfTitleLines) {
  const Reading reading = read("My genes\n; a comment\n2024\n>a\nAC\n");
  EXPECT_EQ(reading.records, Records{record("a", "AC")});
  EXPECT_EQ(reading.warnings,
            Words{"in:1: warning: skipped lines 1 to 3 before the first FASTA header"});
}

TEST(Fasta, TitlesMayLookALittleLikeSequence) {
  for (const std::string& title : Words{"Sequences",
                                        "SEQUENCES",
                                        "PROTEINS",
                                        "TRANSCRIPTS",
                                        "README",
                                        "DNA",
                                        "mRNA",
                                        "Cat",
                                        "tuna",
                                        "a cat",
                                        "AT1G01010",
                                        "GRCh38",
                                        "transcripts.fa",
                                        "ArabidopsisThalianaProteins",
                                        "transcript-assemblies-final",
                                        "Drosophila sequences",
                                        "length > 100",
                                        "a -> b\nGenes",
                                        std::string(60, '-'),
                                        "\x1b[1mMy genes\x1b[m"}) {
    const Reading reading = read(title + "\n>a\nAC\n");
    EXPECT_EQ(reading.records, Records{record("a", "AC")}) << title;
    EXPECT_EQ(reading.warnings.size(), 1) << title;
  }
}

TEST(Fasta, RefusesAFirstRecordWithoutItsHeader) {
  for (const Kind kind : {Kind::automatic, Kind::fasta}) {
    for (const std::string& sequence :
         Words{"AC", "acgu", "ACGTnnnnacgt", "AC--GT", "MKVLAAGIVG", "MEEPQSDPSV*",
               "ACDEFGHIKLMNPQRSTVWY", "ACGTRYKMSWBDHVN", "1 gatcctccat atacaacggt",
               "mtqlqislll tatisllhlv vatp 24", repeated("01", 30), repeated("LEA", 5000)}) {
      const auto refuses = [&](const std::string& start, int line, std::string_view words) {
        return refused(start + sequence + "\n>b\nGG\n", line, words, {.kind = kind});
      };
      EXPECT_TRUE(refuses("", 1, "sequence comes before the first FASTA header")) << sequence;
      EXPECT_TRUE(refuses("My genes\n\n;a\n", 4, "sequence comes before")) << sequence;
      EXPECT_TRUE(refuses("\n\x1b[01;31m\x1b[K>\x1b[m\x1b[Ka\n", 2, "colour codes")) << sequence;
      EXPECT_TRUE(refuses("a.fa:>a x\r\n", 1, "has 'a.fa:' before its '>'")) << sequence;
    }
    EXPECT_TRUE(refused("\">a\nLEAK\n>b\nGG\n", 1, "before its '>'", {.kind = kind}));
    EXPECT_TRUE(refused("\x1b[31m>empty\n>b\nGG\n", 1, "colour codes", {.kind = kind}));
  }
  EXPECT_TRUE(
      refused(repeated("ACGT\n", 500) + ">b\nGG\n", 1, "comes before", {.kind = Kind::fasta}));
  EXPECT_TRUE(refused("x>a\nACGT\n", 1, "before its '>'", {.kind = Kind::fasta}));
}

TEST(Fasta, WarnsOnceOfPositionNumbers) {
  for (const std::string& lines :
       Words{"1 gacacacac\n10 acacacg\n", "       61 gatcctccat atacaacggt\r\n", "1\tacgt",
             "     gatcctccat atacaacggt        20\n     gatc      24\n", "gacacacac 9\n",
             "  1 mtqlqislll tatisllhlv vatpyeaypi\n", "MTQLQISLLL TATISLLHLV 20 \n"}) {
    for (const bool fold : {false, true}) {
      const Reading reading = read(">a\nAC GT\n>g\n" + lines + "\n>h\n" + lines, {.fold = fold});
      ASSERT_EQ(reading.warnings.size(), 1) << lines;
      EXPECT_TRUE(
          reading.warnings[0].starts_with("in:4: warning: record 'g' has position numbers"));
    }
  }
  EXPECT_EQ(records_of(">g\n1 gacac\n6 ac\n"), Records{record("g", "1GACAC6AC")});
  for (const char* lines :
       {"0110\n1001 \n", "40 40 38\n", "ACGTACGTAC GTACGTACGT\n", "T0123 \n", "ACGTACGTAC1\n",
        "1 cat\n", "see chapter 12\n", "1a 2b 3c\n", ";1 gatcctccat\n"}) {
    EXPECT_EQ(read(">a 1 gatcctccat\n"s + lines, {.kind = io::Kind::fasta}).warnings, Words{})
        << lines;
  }
}

TEST(Fasta, WarnsOnceOfLinesThatAreNoSequence) {
  for (const auto& [lines, words] : std::vector<std::pair<std::string, std::string>>{
           {"[M::main] processed 2 reads\n", "message"},
           {"[done]\n", "message"},
           {"Error: x\n", "message"},
           {"Segmentation fault\n", "message"},
           {"@q\nACGT\n+\n@III\n", "FASTQ"},
           {"--\n", "grep"},
           {"--\r\n", "grep"},
           {"--\r", "grep"}}) {
    for (const char* last : {"GGAT", "ACGTTGCA"}) {
      const Reading reading =
          read(">a\nACGTTGCA\n" + lines + ">b\nACGTTGCA\n" + lines + ">c\n" + last);
      EXPECT_EQ(reading.records.size(), 3) << lines;
      ASSERT_EQ(reading.warnings.size(), 1) << lines;
      EXPECT_TRUE(reading.warnings[0].starts_with("in:3: warning: this line"))
          << reading.warnings[0];
      EXPECT_NE(reading.warnings[0].find(words), std::string::npos) << reading.warnings[0];
    }
  }
}

TEST(Fasta, GapsStopsMasksAndBlocksGetNoWarning) {
  for (const char* lines :
       {"ACGT\n--\n>b\nACGT\nAC\n", "ACGT\n--\n>b\nACGT\n--\n", "ACGT--\n>b\nAC\n",
        "A-GT\n--\n>b\nAC\n", "ACGT\n--\nAC\n>b\nA\n", "MKVLE*\n*\n", "mkvlaagive llaqwertyi pas\n",
        "ACGTACGT nnnn XXXX ryk \n", "ACG UUU..~?\n", "MKU VLA\n"}) {
    EXPECT_EQ(read(">a\n"s + lines).warnings, Words{}) << lines;
  }
}

TEST(Fasta, RefusesBrokenSequences) {
  EXPECT_TRUE(refused(">a\nAC\n>b\nGG>c\nTT\n", 4, "'>' inside a sequence line"));
  EXPECT_EQ(read(">a\nAC\n>b\nGG>c\nTT\n").records, Records{record("a", "AC")});
  EXPECT_TRUE(refused(">a\r\nAC\r\nA\0C\r\n"sv, 3, "control byte '\\x00'"));
  EXPECT_TRUE(refused(">a\nA\x7f\n", 2, "control byte"));
  EXPECT_TRUE(refused(">a\nA\xc3\xa9\n", 2, "non-ASCII byte '\\xc3'"));
  EXPECT_TRUE(refused(">a\n\xEF\xBB\nAC\n", 2, "non-ASCII byte"));
  EXPECT_TRUE(refused("ACGT\n", 1, "no FASTA header", {.kind = Kind::fasta}));
}

TEST(Fasta, LimitsAHeaderToOneMebibyte) {
  const std::string name((1 << 20) - 1, 'x');
  EXPECT_EQ(read_all('>' + name + "\nA\n").records, Records{record(name, "A")});
  EXPECT_EQ(read_all(">a\nC\n>x" + name + "\nA\n").fault,
            "in:3: a header line is longer than the limit of 1 MiB");
}

class Scanning : public EachTarget {};
LYNDON_ON_EACH_TARGET(Scanning);

TEST_P(Scanning, LinesOfEveryWidth) {
  Random random(20);
  for (std::size_t width = 1; width < 140; ++width) {
    const std::string bases = random_string(random, 400, "ACGT$~?@[`{");
    std::string file = ">s\n";
    std::size_t lines = 1;
    for (std::size_t i = 0; i < bases.size(); i += width, ++lines) {
      for (const char base : bases.substr(i, width)) {
        file +=
            base >= 'A' && base <= 'Z' && random() % 2 == 0 ? static_cast<char>(base + 32) : base;
      }
      file += width % 2 == 0 ? "\n" : "\r\n";
    }
    ASSERT_EQ(read_all(file).records, Records{record("s", bases)});
    ASSERT_TRUE(read_all(file + "A>").fault.starts_with("in:" + std::to_string(lines + 1) + ':'));
  }
}

TEST(Fastq, EverySpellingGivesTheSameRecords) {
  const Records expected{record("a", "ACGT"), record("e", ""), record("b", "GG")};
  for (const std::string_view spelling : {
           "@a x\nACGT\n+\nIIII\n@e\n\n+\n\n@b\nGG\n+\nII\n"sv,
           "@a x\r\nac\r\ngt\r\n+a x\r\n@I\r\n+I\r\n@e\r\n+e\r\n@b\r\nGG\r\n+\r\n@@"sv,
           "\n@a\rACGT\r+\rI\r@II\r\r@e\r\r+\r\r\xEF\xBB\xBF@b\rGG\r+\r++ \r\r\r"sv,
       }) {
    EXPECT_EQ(records_of(spelling), expected);
  }
}

TEST(Fastq, RefusesBrokenEntriesAndKeepsThoseBefore) {
  const std::string good = "@a\nAC\n+\nII\n";
  for (const auto& [entry, line, words] : std::vector<std::tuple<std::string, int, std::string>>{
           {"@b", 5, "cut short"},
           {"@b\nGG\n", 6, "cut short"},
           {"@b\nGG\n+\n", 7, "cut short"},
           {"@b\nGG\n+\nI", 8, "2 bases but 1 quality"},
           {"@b\nGG\n+\nIII\n", 8, "2 bases but 3 quality"},
           {"@b\nGG\n+\nI\n@cc\nA\n+\nI\n", 8, "2 bases but 1 quality"},
           {"@b\nGG\n+\nII\nII\n", 9, "another length than its sequence"},
           {"@b\nGG\n+c\nII\n", 7, "names 'c'"},
           {"@b\nGG\n@c\nA\n+\nI\n", 7, "no '+' line"},
           {"@b\nGG\n+\nI\x01\n", 8, "in the quality"},
       }) {
    EXPECT_TRUE(refused(good + entry, line, words)) << entry;
    EXPECT_EQ(read(good + entry).records, Records{record("a", "AC")}) << entry;
  }
  EXPECT_TRUE(refused("@someone said hello\n", 1, "--input lines"));
}

TEST(Fastq, NamesSam) {
  const std::string row = "r\t4\t*\t0\t0\t*\t*\t0\t0\tAC\t";
  for (const std::string& rest : Words{"@SQ\tSN:c\tLN:9\n", row + "II\n", row + "I>\n"}) {
    EXPECT_TRUE(refused("@HD\tVN:1.6\n" + rest, 2, "this is SAM")) << rest;
    EXPECT_TRUE(refused("@SQ\tSN:b\tLN:9\n" + rest, 2, "samtools fasta")) << rest;
  }
  EXPECT_EQ(records_of("@HD\tVN:1.6\nAC\n+\nII\n"), Records{record("HD", "AC")});
}

TEST(Lines, AreCharactersWhereTheyAreUtf8) {
  EXPECT_EQ(records_of("\n\r\n \nab\r\xd1\x8f\xf0\x9f\x98\x80z\n\xe9t\xe9\n\xed\xa0\x80\n\xc0\x80"),
            (Records{record("1", ""),
                     record("2", ""),
                     record("3", " "),
                     record("4", "ab"),
                     {"5", {0x44F, 0x1F600, 'z'}},
                     record("6", "\xe9t\xe9"),
                     record("7", "\xed\xa0\x80"),
                     record("8", "\xc0\x80")}));
  EXPECT_EQ(records_of("aB\n", {.fold = true}), Records{record("1", "AB")});
}

TEST(Raw, IsEveryByte) {
  const std::string bytes = "\x1F\x8B\xEF\xBB\xBF>a\r\n" + alphabet(256);
  EXPECT_EQ(records_of(bytes, {.kind = Kind::raw}), Records{record("in", bytes)});
}

TEST(Ints, AreSigned64Bit) {
  const io::ReadOptions ints{.kind = Kind::ints};
  EXPECT_EQ(records_of(" -9223372036854775808\t+7  9223372036854775807 \n\n007", ints),
            (Records{{"1", {INT64_MIN, 7, INT64_MAX}}, {"2", {}}, {"3", {7}}}));
  for (const std::string& word :
       Words{"9223372036854775808", "1.5", "1,2", "-", "+-1", std::string(99, '0')}) {
    EXPECT_TRUE(refused("1\n2 " + word + " 3\n", 2, "not a signed 64-bit integer", ints)) << word;
  }
}

TEST(Tsv, GivesBackEveryKindOfSymbol) {
  const std::string header = "#name\tpos\tsymbol\tend\n";
  EXPECT_EQ(records_of(header + "a\\tb\t1\t\\\\\t1\na\\tb\t2\t\\xff\t2\n" +
                           "u\t1\t \t9\nu\t2\t\\u0085\t2\nu\t3\t\xd1\x8f\t3\n" + header +
                           "u\t1\t7\t1\nu\t2\t-12\t4294967296\nu\t3\t0\t3\n",
                       {.keep_values = io::Keep::everything}),
            (Records{{"a\tb", {'\\', 255}, {1, 2}},
                     {"u", {' ', 0x85, 0x44F}, {9, 2, 3}},
                     {"u", {7, -12, 0}, {1, 4294967296, 3}}}));
  EXPECT_TRUE(
      refused(header + "a\t1\tA\t1\na\t3\tA\t1\n", 3, "position 2: found the row of position 3"));
  EXPECT_TRUE(refused(header + "a\t1\tA\n", 2, "4 fields"));
  EXPECT_TRUE(refused(header + "a\t1\tAC\t1\n", 2, "not one symbol"));
  EXPECT_TRUE(refused(header + "a\t1\tA\t1\na\t2\t12\t1\n", 3, "mixes"));
}

TEST(Arrays, InRowsColumnsAndParentheses) {
  const io::ReadOptions array{.kind = Kind::array};
  EXPECT_EQ(records_of("1\n2 1\n\n1", array),
            (Records{{"1", {}, {1}}, {"2", {}, {2, 1}}, {"3", {}}, {"4", {}, {1}}}));
  EXPECT_EQ(records_of("1\n1\n2\n1\n", array), (Records{{"in", {}, {1, 1, 2, 1}}}));
  EXPECT_EQ(records_of(">my file\n2\n1\n>e\n\n>r\n2 1\n", array),
            (Records{{"my file", {}, {2, 1}}, {"e", {}}, {"r", {}, {2, 1}}}));
  EXPECT_TRUE(refused("2 1\n2 x\n", 2, "'x' is not an array value", array));
  const io::ReadOptions bp{.kind = Kind::bp};
  EXPECT_EQ(records_of("()(()())\n\n", bp), (Records{{"1", {}, {1, 3, 1, 1}}, {"2", {}}}));
  EXPECT_TRUE(refused("()\n(()\n", 2, "never closed", bp));
  EXPECT_TRUE(refused("())\n", 1, "closes nothing", bp));
}

}  // namespace
}  // namespace lyndon::testing
