// Finds seeds for periods above kLanePeriods (seeds.hpp). For the 8-mer at each position, a hash
// table gives the previous occurrence. The two occurrences are a hit, and their distance is a
// possible period. Hits at nearly the same distance form a chain, so that a gap in a repeat, which
// shifts the distance a little, does not break the chain. A chain with enough hits is a seed.
// tuning.hpp says how many, and when a chain breaks.
#include <algorithm>
#include <array>
#include <bit>

#include "lib/core/lce.hpp"
#include "lib/core/per_thread.hpp"
#include "lib/repeats/seeded/seeds.hpp"
#include "lib/repeats/tuning.hpp"

namespace lyndon::approximate {
namespace {

using namespace long_seeds;

constexpr std::size_t kKmer = 8;

// A seed needs kLeastHits hits, plus its period divided by the number that this returns, up to
// kMostHits. Lower costs allow copies that share fewer k-mers, so they give a greater divisor.
std::uint32_t symbols_per_hit(const Rules& rules) {
  const int match = rules.scoring.match;
  return static_cast<std::uint32_t>(
      std::clamp(112 * match / (match + rules.cost_of_edit()), 25, 80));
}

struct Hit {
  std::uint32_t offset;
  std::uint32_t distance;
};

// The current chain of one bucket. A bucket is a range of kBucket consecutive distances. An offset
// is a position, counted from the start of the block, the stretch of text being searched.
struct Chain {
  std::uint32_t last = 0;  // the offset of the latest hit
  std::uint32_t hits = 0;
  std::uint32_t first = 0;  // the offset of the first hit
};

struct Tables {
  std::vector<std::uint16_t> last_seen;  // maps a k-mer's hash to its last offset modulo 2^16
  std::vector<Chain> chains;             // a hit belongs to chains[distance / kBucket]
  std::array<Hit, 1024> hits;
};

// Writes the hits of the k-mers at `offsets` to tables.hits, and returns the end of what it wrote.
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
  const std::size_t longest = std::min(rules.longest_seeded(), text.size() * 2 / 3);
  if (longest <= kLanePeriods) return;
  static const PerThread<Tables> each_tables;
  Tables& tables = *each_tables;
  tables.last_seen.assign(std::bit_ceil(4 * longest), 0);
  tables.chains.assign(longest / kBucket + 2, {});

  const std::uint32_t per_hit = symbols_per_hit(rules);

  // The scan goes `longest` positions past the block, where a k-mer's second occurrence may lie.
  const std::uint8_t* const x = &text[block.start];
  const std::size_t rest = text.size() - block.start;
  const std::size_t end = std::min(block.size() + longest, rest - std::min(rest, kKmer - 1));
  for (std::size_t from = 0; from < end; from += tables.hits.size()) {
    const Interval offsets{from, std::min(end, from + tables.hits.size())};
    for (const auto [offset, distance] :
         std::span(tables.hits.data(), look_up(x, offsets, longest, tables))) {
      Chain* const chain = &tables.chains[distance / kBucket];
      // The hit continues the chain of its own bucket or of the nearer neighbouring bucket,
      // whichever chain is unbroken and has more hits.
      const Chain& beside = chain[distance % kBucket < kBucket / 2 ? -1 : 1];
      const auto hits_of = [offset = offset, longest_pause = patience(distance)](const Chain& one) {
        return offset - one.last <= longest_pause ? one.hits : 0;
      };
      const Chain longer = hits_of(*chain) >= hits_of(beside) ? *chain : beside;
      *chain = hits_of(longer) > 0 ? Chain{offset, longer.hits + 1, longer.first}
                                   : Chain{offset, 1, offset};
      if (chain->hits < std::min(kLeastHits + distance / per_hit, kMostHits) ||
          offset - chain->first < distance / kSpanDivisor) {
        continue;
      }
      chain->hits = 0;
      const std::size_t start = block.start + offset - distance;
      if (start < block.end) out.push_back({start, start + 1, distance});
    }
  }
}

}  // namespace lyndon::approximate
