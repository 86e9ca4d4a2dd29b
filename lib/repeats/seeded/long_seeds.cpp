// Seeds for periods above kLanePeriods. A hash table gives the last occurrence of each word of
// eight symbols. Such a pair of equal words is a hit, and their distance is a possible period. Hits
// at nearly the same distance form a chain, so that a gap in a repeat, which shifts the distance a
// little, does not break the chain. A chain with enough hits is a seed.
#include <algorithm>
#include <array>
#include <bit>

#include "core/lce.hpp"
#include "core/per_thread.hpp"
#include "repeats/seeded/seeds.hpp"

namespace lyndon::approximate {
namespace {

constexpr std::size_t kWord = 8;

// A chain breaks after this many positions with no hit. A larger value joins more chance hits into
// false seeds; a smaller value breaks the chains of more damaged repeats.
constexpr std::uint32_t kPatience = 60;

// Two copies that differ in a tenth of their symbols share about four words in ten, but a shared
// word gives no hit at the period if it also occurs nearer by chance. A chain is a seed once it has
// kLeastHits, and one more for each symbols_per_hit() of the period. Milder scores allow copies
// that share fewer words. Asking for more hits loses damaged repeats; asking for fewer grows more
// false seeds.
constexpr std::uint32_t kLeastHits = 7;

std::uint32_t symbols_per_hit(const Scoring& scoring) {
  return static_cast<std::uint32_t>(
      std::clamp(112 * scoring.match / (scoring.match + scoring.mismatch), 25, 80));
}

struct Hit {
  std::uint32_t offset;
  std::uint32_t distance;
};

// The latest hits whose distances fall in one bucket.
struct Chain {
  std::uint32_t last = 0;  // the offset of the latest hit
  std::uint32_t hits = 0;
};

struct Tables {
  std::vector<std::uint16_t> last_seen;  // by a word's hash, its last offset modulo 2^16
  std::vector<Chain> chains;             // by distance / kBucket
  std::array<Hit, 1024> hits;
};

// How many neighbouring distances share a chain. Wider buckets bridge longer gaps, but gather more
// chance hits; narrower buckets do the opposite.
constexpr std::size_t kBucket = 8;

// Writes the hits of the words at `offsets` to tables.hits, and returns the end of what it wrote.
// No branch depends on the text, so hits cause no mispredictions.
Hit* look_up(const std::uint8_t* x, Interval offsets, std::size_t longest, Tables& tables) {
  const int shift = 64 - std::countr_zero(tables.last_seen.size());
  std::uint16_t* const last_seen = tables.last_seen.data();
  Hit* next = tables.hits.data();
  for (std::size_t i = offsets.start; i < offsets.end; ++i) {
    const std::uint64_t word = load_word(x + i);
    std::uint16_t& entry = last_seen[(word * 0x9E3779B97F4A7C15) >> shift];
    const auto distance = static_cast<std::uint16_t>(i - entry);
    entry = static_cast<std::uint16_t>(i);
    *next = {static_cast<std::uint32_t>(i), distance};
    const bool in_range = distance - kLanePeriods - 1 < longest - kLanePeriods;
    next += static_cast<int>(in_range) & static_cast<int>(load_word(x + i - distance) == word);
  }
  return next;
}

}  // namespace

void find_long_seeds(Bytes text, Interval block, const Rules& rules, std::vector<Seed>& out) {
  const std::size_t longest = std::min({rules.max_period, kLongestSeeded, text.size() * 2 / 3});
  if (longest <= kLanePeriods) return;
  static const PerThread<Tables> each_tables;
  Tables& tables = *each_tables;
  tables.last_seen.assign(std::bit_ceil(4 * longest), 0);
  tables.chains.assign(longest / kBucket + 2, {});

  const std::uint32_t per_hit = symbols_per_hit(rules.scoring);

  // Offsets count from the start of the block. The scan goes on for `longest` positions past the
  // block's end, where the second copy of a word may lie.
  const std::uint8_t* const x = &text[block.start];
  const std::size_t rest = text.size() - block.start;
  const std::size_t end = std::min(block.size() + longest, rest - std::min(rest, kWord - 1));
  for (std::size_t from = 0; from < end; from += tables.hits.size()) {
    const Interval offsets{from, std::min(end, from + tables.hits.size())};
    for (const auto [offset, distance] :
         std::span(tables.hits.data(), look_up(x, offsets, longest, tables))) {
      Chain* const chain = &tables.chains[distance / kBucket];
      // The hit continues the chain of its own bucket or of the nearer neighbouring bucket,
      // whichever chain is unbroken and has more hits.
      const Chain& beside = chain[distance % kBucket < kBucket / 2 ? -1 : 1];
      const std::uint32_t own = offset - chain->last <= kPatience ? chain->hits : 0;
      const std::uint32_t other = offset - beside.last <= kPatience ? beside.hits : 0;
      *chain = {offset, std::max(own, other) + 1};
      if (chain->hits < kLeastHits + distance / per_hit) continue;
      chain->hits = 0;
      const std::size_t start = block.start + offset - distance;
      if (start < block.end) out.push_back({start, start + 1, distance});
    }
  }
}

}  // namespace lyndon::approximate
