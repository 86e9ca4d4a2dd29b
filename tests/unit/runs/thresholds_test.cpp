// Both sides of each length at which the search for runs changes its method, at the edges of a
// word, a tile, a block and the text.
#include <bit>
#include <set>
#include <utility>

#include "lib/runs/finder.hpp"
#include "tests/support/fixtures.hpp"

namespace lyndon::testing {
namespace {

class RunThresholds : public ::testing::Test {
 protected:
  using Found = std::vector<lyndon::Run>;

  static constexpr std::size_t kBlock = 512;
  static constexpr std::size_t kTile = 4096;

  // Where a piece lies in its text, and how that is searched.
  struct Setting {
    std::size_t before = 0;
    std::size_t after = 0;
    std::size_t block_size = kBlock;
    RunFilter filter = {};
  };

  void TearDown() override { simd::active_level = instruction_set(); }

  static Found search(const std::string& text, const Setting& setting) {
    const auto bytes = exact_bytes(text);
    Team team(1);
    const runs::Finder finder(bytes, setting.filter, team, setting.block_size);
    Found all;
    Found block;
    for (std::size_t k = 0; k < finder.block_count(); ++k) {
      finder.find(k, block);
      all.insert(all.end(), block.begin(), block.end());
    }
    return all;
  }

  // The marks of a ruler hold no square, and no piece has their symbols. So they add no run, and
  // the definition, which is quadratic, has only the piece to read.
  static std::string ruler(std::size_t size) {
    std::string marks(size, ' ');
    for (std::size_t i = 0; i < size; ++i) marks[i] = static_cast<char>(std::countr_one(i));
    return marks;
  }

  static bool is_wanted(const lyndon::Run& run, const std::string& piece, const RunFilter& filter) {
    const double copies = static_cast<double>(run.size()) / static_cast<double>(run.period);
    const auto& listed = filter.min_copies_by_period;
    const std::string excluded(filter.exclude.begin(), filter.exclude.end());
    return run.period >= filter.min_period && run.period <= filter.max_period &&
           run.size() >= filter.min_length && copies >= filter.min_copies &&
           (listed.empty() || (listed.contains(run.period) && copies >= listed.at(run.period))) &&
           piece.find_first_of(excluded, run.start) >= run.end;
  }

  // On each instruction set.
  static ::testing::AssertionResult has_its_runs(const std::string& piece, const Setting& setting) {
    Found expected;
    for (const lyndon::Run& run : runs_by_definition(piece)) {
      if (!is_wanted(run, piece, setting.filter)) continue;
      expected.push_back({setting.before + run.start, setting.before + run.end, run.period});
    }
    const std::string text = ruler(setting.before) + piece + ruler(setting.after);
    for (std::size_t level = 0; simd::Level(level) <= instruction_set(); ++level) {
      simd::active_level = simd::Level(level);
      const Found found = search(text, setting);
      if (found == expected) continue;
      return ::testing::AssertionFailure()
             << simd::kLevelNames[level] << " has " << ::testing::PrintToString(found) << " for "
             << ::testing::PrintToString(expected) << " in " << piece << ", with " << setting.before
             << " symbols before and " << setting.after << " after";
    }
    return ::testing::AssertionSuccess();
  }

  // A stretch of a primitive unit, whose Lyndon word first starts at `root`.
  std::string stretch(std::size_t period, std::size_t size, std::size_t root = 0) {
    const std::string word = 'a' + random_string(random_, period - 1, "bcdefghijklmnopqrstuvwxyz");
    return repeated(word, period + size).substr(period - root, size);
  }

  Random random_{17};
};

// Periods up to 32 are short, and their matches are counted up to 32 before they are read.
TEST_F(RunThresholds, PeriodsAndLengthsAtEachEdge) {
  for (const std::size_t period : {1U, 2U, 7U, 8U, 9U, 15U, 16U, 17U, 31U, 32U, 33U, 34U, 64U}) {
    for (const std::size_t match : std::set<std::size_t>{period - 1, period, 31, 32, 33, 65}) {
      const std::string piece = stretch(period, period + match);
      ASSERT_TRUE(has_its_runs(piece, {}));
      ASSERT_TRUE(has_its_runs(piece, {.after = kBlock}));
      for (const std::size_t edge : {std::size_t{256}, kBlock}) {
        for (const std::size_t mark : {std::size_t{0}, match, period + match}) {
          for (std::size_t place = edge - 1; place <= edge + 1; ++place) {
            ASSERT_TRUE(has_its_runs(piece, {.before = place - mark}));
            ASSERT_TRUE(has_its_runs(piece, {.before = place - mark, .after = 100}));
          }
        }
      }
    }
  }
}

// A tile reads one word and one period past its end, from a copy if the text ends before that.
TEST_F(RunThresholds, TheEdgeOfATile) {
  for (const std::size_t period : {1U, 2U, 31U, 32U, 33U}) {
    for (const std::size_t match : {period - 1, period, period + 33}) {
      const std::string piece = stretch(period, period + match);
      for (const std::size_t start :
           {kTile - piece.size(), kTile - 2, kTile - 1, kTile, kTile + 1}) {
        ASSERT_TRUE(has_its_runs(piece, {.before = start, .block_size = 2 * kTile}));
      }
    }
    for (const std::size_t past : {1U, 63U, 64U, 65U, 95U, 96U, 97U}) {
      for (const std::size_t before : {kTile - period - 1, kTile - 1}) {
        const std::string piece = stretch(period, kTile + past - before);
        ASSERT_TRUE(has_its_runs(piece, {.before = before, .block_size = 2 * kTile}));
      }
    }
  }
}

// A long run is found from its first Lyndon word, by the far pass if 16 symbols match to the right
// and else by 8 to the left. It may start in an earlier block than that word.
TEST_F(RunThresholds, TheLyndonWordAnywhereInItsRun) {
  for (const std::size_t period : {32U, 33U, 34U}) {
    for (std::size_t root = 0; root < period; ++root) {
      for (const std::size_t size : {2 * period - 1, 2 * period, 3 * period}) {
        for (const char* ending : {"", "A", "~"}) {
          const std::string piece = stretch(period, size, root) + ending;
          ASSERT_TRUE(has_its_runs(piece, {.after = 321}));
          for (const std::size_t start : {kBlock - root - 1, kBlock - root, kBlock - 1, kBlock}) {
            ASSERT_TRUE(has_its_runs(piece, {.before = start}));
          }
        }
      }
    }
  }
}

TEST_F(RunThresholds, PeriodsAsLongAsABlock) {
  for (const std::size_t period : {kBlock - 1, kBlock, kBlock + 1}) {
    for (const std::size_t root : {std::size_t{0}, std::size_t{1}, period - 1}) {
      for (const std::size_t start : {std::size_t{0}, kBlock - 1, kBlock}) {
        ASSERT_TRUE(has_its_runs(stretch(period, 2 * period - 1, root), {.before = start}));
        ASSERT_TRUE(has_its_runs(stretch(period, 2 * period, root), {.before = start}));
        ASSERT_TRUE(has_its_runs(stretch(period, 2 * period, root) + '~', {.before = start}));
      }
    }
  }
}

TEST_F(RunThresholds, TheEdgeOfAFullBlock) {
  for (const std::size_t period : {32U, 33U}) {
    for (const std::size_t start : {engine::kBlockSize - 1, engine::kBlockSize}) {
      ASSERT_TRUE(has_its_runs(stretch(period, 2 * period, 1),
                               {.before = start, .block_size = engine::kBlockSize}));
    }
  }
}

// Up to 320 symbols, each long period p is tried at every p - 7 places.
TEST_F(RunThresholds, SampledTexts) {
  for (const std::size_t period : {32U, 33U, 34U, 159U, 160U}) {
    for (const std::size_t size : {2 * period - 1, 2 * period}) {
      const std::string piece = stretch(period, size);
      for (std::size_t start = 0; start <= 60; ++start) {
        ASSERT_TRUE(has_its_runs(piece, {.before = start}));
      }
      for (std::size_t total = std::max<std::size_t>(size, 319); total <= 322; ++total) {
        ASSERT_TRUE(has_its_runs(piece, {.before = total - size}));
        ASSERT_TRUE(has_its_runs(piece, {.after = total - size}));
      }
    }
  }
}

// One changed symbol ends a run, and the next starts less than a period before that.
TEST_F(RunThresholds, RunsOfOnePeriodThatOverlap) {
  for (const std::size_t period : {2U, 31U, 32U, 33U, 34U}) {
    for (std::size_t first = 2 * period; first <= 3 * period; ++first) {
      std::string piece = stretch(period, first) + '~';
      while (piece.size() <= first + period) piece += piece[piece.size() - period];
      ASSERT_TRUE(has_its_runs(piece, {}));
      ASSERT_TRUE(has_its_runs(piece, {.before = kBlock - first + period - 1}));
    }
  }
}

TEST_F(RunThresholds, UnitsThatArePowersOrNearlySo) {
  for (std::size_t period = 2; period <= 68; ++period) {
    for (std::size_t part = 1; part < period; ++part) {
      if (period % part != 0) continue;
      const std::string power = stretch(part, period);
      for (const std::string& unit :
           {power, '~' + power.substr(1), power.substr(0, period - 1) + '~'}) {
        ASSERT_TRUE(has_its_runs(unit + unit, {}));
        ASSERT_TRUE(has_its_runs(unit + unit, {.before = kBlock - 1}));
      }
    }
  }
}

// From one long run in 32 positions on, a block's are sorted by counting.
TEST_F(RunThresholds, FewAndManyLongRunsInABlock) {
  const std::string fibonacci = families::fibonacci(800);
  for (std::size_t size = 300; size <= 800; size += 10) {
    ASSERT_TRUE(has_its_runs(fibonacci.substr(0, size), {}));
    ASSERT_TRUE(has_its_runs(fibonacci.substr(0, size), {.before = kBlock - 1}));
  }
}

TEST_F(RunThresholds, FiltersThatJustKeepOrDropARun) {
  for (const std::size_t period : {1U, 2U, 16U, 31U, 32U, 33U, 34U}) {
    for (const std::size_t match : std::set<std::size_t>{period, period + 1, 31, 32, 33, 65}) {
      const std::size_t size = period + match;
      const std::string piece = stretch(period, size, period / 2);
      for (const std::size_t more : {0U, 1U}) {
        const double copies = static_cast<double>(size + more) / static_cast<double>(period);
        for (const RunFilter& filter :
             {RunFilter{.min_period = period + more}, RunFilter{.max_period = period - more},
              RunFilter{.min_length = size + more}, RunFilter{.min_copies = copies},
              RunFilter{.min_copies_by_period = {{period, copies}}}}) {
          ASSERT_TRUE(has_its_runs(piece, {.filter = filter}));
          ASSERT_TRUE(has_its_runs(piece, {.before = kBlock - 1, .after = 1, .filter = filter}));
        }
      }
    }
  }
}

// They are sought 256 symbols at a time, and past the block's end in an index.
TEST_F(RunThresholds, ExcludedSymbols) {
  for (const std::size_t period : {1U, 32U, 33U, 256U, 257U, 258U, 514U}) {
    for (const std::size_t start : {std::size_t{0}, kBlock - 2, kBlock - 1, kBlock}) {
      const Setting setting{.before = start, .filter = {.exclude = {'N'}}};
      const std::string clean = stretch(period, period);
      ASSERT_TRUE(has_its_runs(clean + clean + 'N', setting));
      ASSERT_TRUE(has_its_runs('N' + clean + clean, setting));
      for (const std::size_t place : std::set<std::size_t>{0, 1, 255, 256, 257, period - 1}) {
        if (place >= period) continue;
        std::string unit = clean;
        unit[place] = 'N';
        ASSERT_TRUE(has_its_runs(unit + unit, setting));
      }
    }
  }
}

}  // namespace
}  // namespace lyndon::testing
