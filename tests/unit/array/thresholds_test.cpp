// Both sides of each length at which the engine changes its method, at the edges of a word, a
// segment, a block and the text.
#include "tests/unit/array/engine_ways.hpp"

namespace lyndon::testing {
namespace {

class EngineThresholds : public ::testing::Test {
 protected:
  // The near pass takes it in pieces of 64, 128, 256 or 512 positions, by the instruction set.
  static constexpr std::size_t kBlock = 512;

  void TearDown() override { simd::active_level = instruction_set(); }

  // The definition takes the most time, so all instruction sets share its result.
  static ::testing::AssertionResult is_solved(const std::string& text,
                                              std::size_t block_size = kBlock) {
    Array expected = array_by_definition(text);
    expected.push_back(0);  // nothing is written past the end
    const auto bytes = exact_bytes(text);
    for (std::size_t level = 0; simd::Level(level) <= instruction_set(); ++level) {
      simd::active_level = simd::Level(level);
      Array found(expected.size());
      solve_both_ways(OrderedText(bytes), std::span(found).first(text.size()), block_size);
      if (found == expected) continue;
      const auto [wrong, right] = std::mismatch(found.begin(), found.end(), expected.begin());
      return ::testing::AssertionFailure()
             << simd::kLevelNames[level] << " has " << *wrong << " for " << *right << " at "
             << wrong - found.begin() << " of " << ::testing::PrintToString(text);
    }
    return ::testing::AssertionSuccess();
  }

  std::string noise(std::size_t size) { return random_string(random_, size, "abcdefgh"); }

  // A Lyndon word. The symbol a is smaller than all of its own, and h is greater.
  std::string word(std::size_t size) { return 'b' + random_string(random_, size - 1, "cdefg"); }

  Random random_{16};
};

// The plain loop takes up to 48 symbols. Past the text, the planes hold what looks like the least
// symbol.
TEST_F(EngineThresholds, SizesOfText) {
  for (const std::size_t edge : {16U, 32U, 48U, 64U, 96U, 128U, 256U, 512U, 528U, 544U, 576U}) {
    for (std::size_t size = edge - 2; size <= edge + 2; ++size) {
      for (const std::size_t period : {1U, 2U, 16U, 31U, 32U, 33U}) {
        for (const char last : {'\0', 'a', 'b', 'h', '\xff'}) {
          const std::string text = repeated(word(period), size - 1) + last;
          ASSERT_TRUE(is_solved(text));
          ASSERT_TRUE(is_solved(flipped(text)));
        }
      }
    }
  }
}

// The near pass has a segment for each bit of a vector. Up to five positions a segment, it takes
// the text in pieces; beyond that, in multiples of 16 rows. The alphabets take 1, 2, 3 and 4 planes
// of ranks, and 5 and 8 planes of bytes.
TEST_F(EngineThresholds, ShapesOfTheNearPass) {
  for (const std::string_view alphabet :
       {"ab", "ACGT", "ACGNT", "abcdefghijklmnop", "abcdefghijklmnopq", "\x01\x11z\x80\xfe"}) {
    for (const std::size_t edge : {320U, 640U, 1024U, 1280U, 2048U, 2560U, 4096U, 8192U, 20480U}) {
      for (std::size_t size = edge - 1; size <= edge + 1; ++size) {
        const std::string text = random_string(random_, size, std::string(alphabet));
        ASSERT_TRUE(is_solved(text, engine::kBlockSize));
        ASSERT_TRUE(is_solved(text, 8192));
      }
    }
  }
}

// Whole segments then tie with the text a period on, up to the symbol after the repetition.
TEST_F(EngineThresholds, RepetitionsAcrossSegments) {
  for (const std::size_t period : {1U, 2U, 31U, 32U, 33U}) {
    for (const std::size_t end : {1023U, 4096U, 4097U, 8191U, 8192U, 8230U}) {
      const std::string text = noise(end - 600) + repeated(word(period), 600);
      ASSERT_TRUE(is_solved(text, 8192));
      ASSERT_TRUE(is_solved(text + 'a' + noise(3000), 8192));
      ASSERT_TRUE(is_solved(text + 'h' + noise(3000), 8192));
    }
  }
}

// Lengths up to 32 are near. Matches are read 8, 16 or 64 symbols at a time.
TEST_F(EngineThresholds, AWordAndItsMatchAtEachEdge) {
  for (const std::size_t length : {1U, 2U, 8U, 15U, 16U, 17U, 31U, 32U, 33U, 34U, 64U, 65U}) {
    for (const std::size_t match :
         {0U, 7U, 8U, 9U, 15U, 16U, 17U, 31U, 32U, 33U, 63U, 64U, 65U, 130U}) {
      const std::string piece = repeated(word(length), length + match);
      for (const std::size_t edge : {256U, 512U}) {
        // The start of either suffix lies there, or the end of its match.
        for (const std::size_t mark : {std::size_t{0}, length, match, length + match}) {
          for (std::size_t place = edge - 1; place <= edge + 1; ++place) {
            const std::string text = noise(place - mark) + piece;
            ASSERT_TRUE(is_solved(text));
            ASSERT_TRUE(is_solved(text + 'a' + noise(70)));
            ASSERT_TRUE(is_solved(text + 'h' + word(40) + noise(30)));
          }
        }
      }
    }
  }
}

// The last 16 positions have no key, and no repetition is sought there.
TEST_F(EngineThresholds, FarWordsNearTheEndOfTheText) {
  for (const std::size_t length : {1U, 16U, 32U, 33U, 34U}) {
    for (std::size_t rest = 0; rest <= 130; ++rest) {
      const std::string piece = repeated(word(length), 3 * length + 33);
      ASSERT_TRUE(is_solved(noise(kBlock - piece.size()) + piece + 'h' + noise(rest)));
      ASSERT_TRUE(is_solved(repeated(word(length), 64 + rest) + 'h'));
      ASSERT_TRUE(is_solved(repeated(word(length + 32), length + 32 + rest)));
    }
  }
}

// What decides a comparison then lies past a whole piece or block.
TEST_F(EngineThresholds, RepetitionsFromEdgeToEdge) {
  for (const std::size_t period : {1U, 2U, 15U, 16U, 17U, 31U, 32U, 33U, 511U, 512U, 513U}) {
    for (const auto& [from, to] :
         {std::pair{64U, 128U}, {128U, 256U}, {256U, 512U}, {512U, 1024U}}) {
      for (std::size_t start = from - 1; start <= from + 1; ++start) {
        for (const std::size_t end : {to + period - 1, to + period, to + period + 1}) {
          const std::string text = noise(start) + repeated(word(period), end - start);
          ASSERT_TRUE(is_solved(text));
          ASSERT_TRUE(is_solved(text + 'a' + noise(40)));
          ASSERT_TRUE(is_solved(text + 'h' + noise(40)));
        }
      }
    }
  }
}

// Up to a period of 32, the copies in a repetition are settled together. Here some of them are
// smaller than a later repetition of the same word, and some are greater.
TEST_F(EngineThresholds, TwoRepetitionsOfOneWord) {
  for (const std::size_t period : {1U, 2U, 15U, 16U, 17U, 31U, 32U, 33U}) {
    const std::string unit = word(period);
    for (const std::size_t first : {96U, 161U}) {
      for (const std::size_t second : {first - 2 * period, first - period - 1, first - period,
                                       first - period + 1, first - 1, first, first + 1}) {
        for (const char* ending : {"", "a", "g", "h", "i"}) {
          const std::string piece = repeated(unit, first) + 'h' + repeated(unit, second) + ending;
          for (const std::size_t start : {std::size_t{0}, kBlock - first - 1, kBlock - period}) {
            ASSERT_TRUE(is_solved(noise(start) + piece));
          }
        }
      }
    }
  }
}

// A block with 64 periods or more is copied, if two periods and 32 symbols follow. Behind the first
// repetition comes a second, so that a root in the middle of a copied block is the first to take it
// in.
TEST_F(EngineThresholds, BlocksInsideARepetition) {
  for (const std::size_t period : {1U, 2U, 7U, 8U, 9U, 31U, 32U, 33U, 64U, 65U}) {
    const std::size_t block = period <= 9 ? kBlock : 4096;
    for (std::size_t excess = 31; excess <= 33; ++excess) {
      const std::string unit = random_string(random_, period, "bcd");
      const std::string first = noise(excess) + repeated(unit, 2 * block + 2 * period);
      for (const char* between : {"a", "c", "h"}) {
        for (const std::size_t second : {std::size_t{0}, block / 2}) {
          const std::string text = first + between + repeated(unit, second) + between + noise(170);
          ASSERT_TRUE(is_solved(text, block));
          ASSERT_TRUE(is_solved(text.substr(excess), block));
        }
      }
    }
  }
}

// A far position hops from the 33rd symbol on, and is given up after one or two rounds of 32 hops.
TEST_F(EngineThresholds, RoundsOfHops) {
  for (const std::size_t hops : {32U, 48U, 64U, 256U}) {
    for (std::size_t gap = 32 + hops - 4; gap <= 32 + hops + 4; ++gap) {
      for (const std::string head : {"c", "bc", "cdbc"}) {
        const std::string piece = head + std::string(gap, 'e');
        for (const std::size_t start : {std::size_t{0}, 1023 - piece.size(), 1024 - piece.size()}) {
          ASSERT_TRUE(is_solved(noise(start) + piece, 1024));
          ASSERT_TRUE(is_solved(noise(start) + piece + 'a' + noise(20), 1024));
          ASSERT_TRUE(is_solved(noise(start) + piece + "ce" + word(40), 1024));
        }
      }
    }
  }
}

// The far positions are cut into two chains. Here they are few, so that each in turn is the first,
// the last or the middle one, and each is the parent of those after it, or none is.
TEST_F(EngineThresholds, FewFarPositions) {
  for (std::size_t count = 1; count <= 7; ++count) {
    for (unsigned heads = 0; heads < 1U << count; ++heads) {
      std::string text;
      for (std::size_t k = 0; k < count; ++k) {
        text += ((heads >> k) % 2 == 0 ? "a" : "aa") + word(33);
      }
      ASSERT_TRUE(is_solved(text + std::string(70, 'A')));
    }
  }
}

// They are listed ten at a time. In a rising stretch, all but the last 32 are far.
TEST_F(EngineThresholds, FarPositionsInOneWord) {
  std::string rising;
  for (char symbol = 1; symbol <= 32 + 66; ++symbol) {
    rising += symbol;
    for (const std::size_t start : {0U, 1U, 63U, 448U, 511U}) {
      ASSERT_TRUE(is_solved(std::string(start, '\x7f') + rising + std::string(70, '\0')));
    }
  }
}

// Up to 16 symbols are ranked, if their low four bits differ. One more may need another plane, and
// counts even if it shows only once, in the last vector or just past the block.
TEST_F(EngineThresholds, OneMoreSymbol) {
  for (const std::size_t letters : {1U, 2U, 4U, 8U, 15U, 16U}) {
    const std::string common = random_string(random_, kBlock + 66, alphabet(letters));
    for (const char rare : {'\0', '`', 'q', '\xe1'}) {
      for (const std::size_t edge : {1U, 16U, 32U, 64U, 128U, 256U, 512U, 544U, 576U}) {
        for (std::size_t place = edge - 1; place <= edge + 1; ++place) {
          std::string text = common;
          text[place] = rare;
          ASSERT_TRUE(is_solved(text));
          ASSERT_TRUE(is_solved(text.substr(0, place + 1)));
        }
      }
    }
  }
}

TEST_F(EngineThresholds, TheEdgeOfAFullBlock) {
  for (const std::size_t length : {32U, 33U}) {
    for (const std::size_t before : {std::size_t{0}, std::size_t{1}, length, length + 1}) {
      const std::string text = noise(engine::kBlockSize - before) + repeated(word(length), 100);
      ASSERT_TRUE(is_solved(text + 'a', engine::kBlockSize));
      ASSERT_TRUE(is_solved(text + 'h', engine::kBlockSize));
    }
  }
}

}  // namespace
}  // namespace lyndon::testing
