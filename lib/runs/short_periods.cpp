// Uses bit vectors to find the runs with short periods. For the text x and a period p, bit i of the
// vector equal[p] says whether x[i] = x[i + p]. A stretch of text with period p and length m then
// shows as m - p consecutive ones, so shifts and ANDs find the starts of the stretches that are
// long enough for the filter. The shifts and ANDs test for at most kShort ones; a stretch with that
// many is measured and checked afterwards. A period that the filter drops is not searched.
//
// In this file a word is always a 64-bit word of a bit vector.
#include "lib/runs/short_periods.hpp"

#include <hwy/foreach_target.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <memory>
#include <utility>

#include "lib/core/digits.hpp"
#include "lib/core/masks-inl.hpp"
#include "lib/core/per_thread.hpp"
#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

using runs::kShort;

// The text is searched in tiles of 4,096 positions, whose bit vectors fit the first-level cache.
constexpr std::size_t kTileWords = 64;
constexpr std::size_t kRowWords = kTileWords + 3;
constexpr std::size_t kTileSize = 64 * kTileWords;

// kDivisors[p] has bit q - 1 set for each divisor q of p such that p / q is prime. If a unit (the p
// symbols that are repeated) is not primitive, that is, if it is a power of a shorter string, then
// one of these divisors is a period of the unit.
constexpr auto kDivisors = [] {
  std::array<std::uint32_t, kShort + 1> divisors{};
  for (std::size_t period = 2; period <= kShort; ++period) {
    for (const unsigned prime : {2U, 3U, 5U, 7U, 11U, 13U, 17U, 19U, 23U, 29U, 31U}) {
      if (period % prime == 0) divisors[period] |= 1U << (period / prime - 1);
    }
  }
  return divisors;
}();

HWY_INLINE std::size_t lowest_period(std::uint32_t periods) {
  return static_cast<std::size_t>(std::countr_zero(periods)) + 1;
}

HWY_INLINE bool has_full_byte(WordVector words) {
  constexpr std::uint64_t kLowest = UINT64_MAX / 255;
  const WordVector carried = hn::And(hn::Sub(hn::Not(words), hn::Set(WordTag(), kLowest)), words);
  return !hn::AllTrue(
      WordTag(), hn::Eq(hn::And(carried, hn::Set(WordTag(), kLowest << 7)), hn::Zero(WordTag())));
}

// Finds the runs that start in one tile: a range of up to kTileSize positions.
class Tile {
 public:
  void search(const OrderedText& text, Interval range, const runs::Selection& selection,
              std::vector<Run>& out) {
    text_ = &text;
    range_ = range;
    words_ = (range.size() + 63) / 64;
    std::uint32_t wanted = 0;
    std::uint32_t needed = 0;
    for (std::size_t p = 1; p <= kShort; ++p) {
      if (selection.min_length(p) > text.size()) continue;
      wanted |= 1U << (p - 1);
      needed |= 1U << (p - 1) | kDivisors[p];
    }
    compare(needed);
    std::fill_n(first_starts_, words_, 0);
    std::fill_n(other_starts_, words_, 0);
    for (; wanted != 0; wanted &= wanted - 1) {
      const std::size_t p = lowest_period(wanted);
      mark_starts(p, std::min(selection.min_length(p) - p, kShort));
    }
    report(selection, out);
  }

 private:
  std::uint64_t* equal(std::size_t p) { return &equal_[(p - 1) * kRowWords + 1]; }

  // Counts the consecutive ones in equal[p] from bit `offset` on, but at most kShort of them.
  HWY_INLINE std::size_t ones(std::size_t p, std::size_t offset) {
    const std::uint64_t bits = load_word(reinterpret_cast<std::uint8_t*>(equal(p)) + offset / 8);
    return static_cast<std::size_t>(std::countr_zero(~(bits >> (offset % 8)) | 1ULL << kShort));
  }

  // Fills one word of equal[p] for every p. This fast path, for when all periods are needed, loads
  // the 64 bytes at x once instead of once for each period.
  static HWY_INLINE void compare_word(const std::uint8_t* HWY_RESTRICT x,
                                      std::uint64_t* HWY_RESTRICT bits) {
#pragma GCC unroll 32
    for (std::size_t p = 1; p <= kShort; ++p) bits[(p - 1) * kRowWords] = equal_bits(x, x + p);
  }

  // Fills equal[p] for each p whose bit p - 1 is set in `periods`. The bits filled are those of the
  // tile's positions, one more word after the tile, and the one bit before the tile.
  void compare(std::uint32_t periods) {
    const std::size_t left = text_->size() - range_.start;
    const std::size_t span = 64 * (words_ + 1) + kShort;
    const std::size_t words = words_;
    // Symbols wider than a byte are split into one-byte digits (core/digits.hpp). Two symbols are
    // equal if all their digits are, so the results for the digits are ANDed.
    const Digits digits = digits_of(*text_, range_.start, span);
    for (std::size_t k = 0; k < digits.count; ++k) {
      const std::uint8_t* x = digits.columns[k];
      if (left < span) x = static_cast<const std::uint8_t*>(std::memcpy(padded_, x, left));
      for (std::size_t w = 0; w <= words; ++w, x += 64) {
        if (periods == UINT32_MAX && k == 0) {
          compare_word(x, equal(1) + w);
          continue;
        }
        for (std::uint32_t rest = periods; rest != 0; rest &= rest - 1) {
          std::uint64_t& bits = equal(lowest_period(rest))[w];
          bits = (k == 0 ? UINT64_MAX : bits) & equal_bits(x, x + lowest_period(rest));
        }
      }
    }
    for (; periods != 0; periods &= periods - 1) {
      const std::size_t p = lowest_period(periods);
      std::uint64_t* const bits = equal(p);
      const std::size_t valid = left - std::min(left, p);
      for (std::size_t w = valid / 64; w <= words; ++w) {
        bits[w] &= w == valid / 64 ? (std::uint64_t{1} << (valid % 64)) - 1 : 0;
      }
      const std::size_t before = range_.start - 1;
      const bool continued =
          range_.start > 0 && p <= left && text_->rank(before) == text_->rank(before + p);
      bits[-1] = continued ? UINT64_MAX : 0;
    }
  }

  // Marks each position where a maximal sequence of at least `length` ones starts in equal[p],
  // provided that the p symbols from there are primitive.
  void mark_starts(std::size_t p, std::size_t length) {
    const WordTag tag;
    const std::uint64_t* const bits = equal(p);
    for (std::size_t w = 0; w < words_; w += kWordLanes) {
      // In the loop over `seen` below, a set bit of `low` says that at least `seen` consecutive
      // ones start at that bit.
      WordVector low = hn::LoadU(tag, bits + w);
      WordVector high = hn::LoadU(tag, bits + w + 1);
      // Any fifteen consecutive ones include a byte that is all ones, and most words have no such
      // byte. Skipping those words gains a tenth in speed.
      if (length >= 15 && p > 1 && !has_full_byte(low) && !has_full_byte(high)) continue;
      const WordVector continued =
          hn::Or(hn::ShiftLeft<1>(low), hn::ShiftRight<63>(hn::LoadU(tag, bits + w - 1)));
      for (std::size_t seen = 1; seen < length; seen *= 2) {
        const auto shift = static_cast<int>(std::min(seen, length - seen));
        low = hn::And(low,
                      hn::Or(hn::ShiftRightSame(low, shift), hn::ShiftLeftSame(high, 64 - shift)));
        high = hn::And(high, hn::ShiftRightSame(high, shift));
      }
      const WordVector starts = hn::AndNot(continued, low);
      if (p == 1) {
        hn::StoreU(starts, tag, first_starts_ + w);
        continue;
      }
      std::uint64_t busy = 0;
      hn::StoreMaskBits(tag, hn::And(hn::Ne(starts, hn::Zero(tag)), hn::FirstN(tag, words_ - w)),
                        reinterpret_cast<std::uint8_t*>(&busy));
      HWY_ALIGN std::uint64_t lanes[kWordLanes];
      hn::Store(starts, tag, lanes);
      for (; busy != 0; busy &= busy - 1) {
        const auto lane = static_cast<std::size_t>(std::countr_zero(busy));
        mark_primitive(p, w + lane, lanes[lane]);
      }
    }
  }

  HWY_INLINE void mark_primitive(std::size_t p, std::size_t word, std::uint64_t starts) {
    for (; starts != 0; starts &= starts - 1) {
      const std::size_t offset = 64 * word + static_cast<std::size_t>(std::countr_zero(starts));
      std::uint32_t primitive = 1;
      for (std::uint32_t divisors = kDivisors[p]; divisors != 0; divisors &= divisors - 1) {
        const std::size_t q = lowest_period(divisors);
        primitive &= static_cast<std::uint32_t>(ones(q, offset) < p - q);
      }
      periods_[offset] |= primitive << (p - 1);
      other_starts_[word] |= std::uint64_t{primitive} << (offset % 64);
    }
  }

  HWY_NOINLINE void report(const runs::Selection& selection, std::vector<Run>& out) {
    Run* HWY_RESTRICT next = found_;
    const std::size_t words = words_;
    const std::size_t first = range_.start;
    for (std::size_t w = 0; w < words; ++w) {
      const std::uint64_t firsts = first_starts_[w];
      for (std::uint64_t starts = firsts | other_starts_[w]; starts != 0; starts &= starts - 1) {
        const auto bit = static_cast<std::size_t>(std::countr_zero(starts));
        const std::size_t offset = 64 * w + bit;
        std::uint32_t periods = std::exchange(periods_[offset], 0) | ((firsts >> bit) & 1);
        do {
          const std::size_t p = lowest_period(periods);
          const std::size_t matched = ones(p, offset);
          *next = {first + offset, first + offset + p + matched, p};
          // mark_starts checked the run's length only up to p + kShort, and ones() counts no
          // further. So at kShort ones, finish_long measures the run and checks its length.
          next += HWY_LIKELY(matched < kShort) || finish_long(*next, selection) ? 1 : 0;
        } while (HWY_UNLIKELY((periods &= periods - 1) != 0));
      }
    }
    out.insert(out.end(), found_, next);
  }

  // Extends `run` to its true end, and says whether the run is long enough.
  HWY_NOINLINE bool finish_long(Run& run, const runs::Selection& selection) const {
    run.end += text_->common_prefix(run.end - run.period, run.end, text_->size() - run.end);
    return selection.admits(run);
  }

  const OrderedText* text_ = nullptr;
  Interval range_;
  std::size_t words_ = 0;
  std::uint64_t equal_[kShort * kRowWords]{};
  // These two bit vectors mark where runs start: first_starts_ for period 1, and other_starts_ for
  // all other periods. Most runs have period 1, and are kept apart because they need no test for a
  // primitive unit and no entry in periods_.
  std::uint64_t first_starts_[kTileWords]{};
  std::uint64_t other_starts_[kTileWords]{};
  // Bit p - 1 of periods_[i] says that a run of period p > 1 starts at offset i of the tile.
  std::uint32_t periods_[kTileSize]{};
  // Room for all runs that start in one tile. Their first two periods lie in a substring of
  // kTileSize + 2 * kShort symbols, and a string has fewer runs than symbols.
  Run found_[kTileSize + 2 * kShort];
  std::uint8_t padded_[kTileSize + 64 + kShort]{};
};

}  // namespace

void short_runs_kernel(const OrderedText& text, Interval range, const runs::Selection& selection,
                       std::vector<Run>& out) {
  // Each thread reuses one Tile. A search needs periods_ to be all zero, and leaves it so unless
  // the search throws. The Tile is therefore taken out of `spare` during the search, so that an
  // exception destroys the Tile.
  static const PerThread<std::unique_ptr<Tile>> each_spare;
  auto& spare = *each_spare;
  std::unique_ptr<Tile> tile = spare ? std::move(spare) : std::make_unique<Tile>();
  for (std::size_t start = range.start; start < range.end; start += kTileSize) {
    tile->search(text, {start, std::min(range.end, start + kTileSize)}, selection, out);
  }
  spare = std::move(tile);
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::runs {

void find_short_runs(const OrderedText& text, Interval range, const Selection& selection,
                     std::vector<Run>& out) {
  LYNDON_DISPATCH(short_runs_kernel)(text, range, selection, out);
}

}  // namespace lyndon::runs
#endif
