// The text is cut into consecutive segments, one for each lane of a vector, and all lanes align
// their segments to the same unit. So the unit may have any length. A row of the alignment table is
// for one symbol of each segment. A lane cannot know the scores with which the previous segment
// ends. So it first warms up: it aligns the last symbols of the previous segment, starting with
// every cell just below `level`, the score that makes a hit. That overestimates the scores, which
// can add a hit but never lose one.
#include "lib/repeats/complete/hits.hpp"

#include <hwy/foreach_target.h>

#include <algorithm>
#include <bit>

#include "lib/core/memory.hpp"
#include "lib/core/simd.hpp"
#include "lib/repeats/align/scores-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

using approximate::Pattern;
using approximate::SymbolSet;

// The scores are tested once in this many rows, so a hit is this many symbols long until it is
// joined to its neighbours.
constexpr std::size_t kHitRows = 16;

// The most symbols in a segment: few enough that all lanes' segments fit the second-level cache.
constexpr std::size_t kLongestSegment = 125 * kHitRows;

// Folds a text symbol's code or a unit symbol's set (see align/table.hpp) into one byte. If a code
// matches a set, their folded bytes have a bit in common. The reverse does not hold, which only
// adds hits.
std::uint8_t folded(SymbolSet set) {
  return set == approximate::kMatchesNothing ? 0 : static_cast<std::uint8_t>(set | set >> 8);
}

class Segments {
 public:
  Segments(const Scoring& scoring, int level, std::size_t size)
      : scoring_(in_lanes(scoring)),
        level_(level),
        // In random bases a score falls by about one for each symbol, so a warm-up of a little over
        // `level` rows lets the overestimate fade.
        early_(static_cast<std::size_t>(level) / kHitRows * kHitRows + 2 * kHitRows),
        rows_(std::min(kLongestSegment, (size / kByteLanes / kHitRows + 1) * kHitRows)),
        symbols_((early_ + rows_) * kByteLanes) {}

  [[nodiscard]] std::size_t size() const { return rows_ * kByteLanes; }

  // Transposes the segments from `start` on, so that one vector holds one symbol of each. Symbols
  // outside `window` match nothing.
  void load(Bytes text, const approximate::Codes& codes, Interval window, std::size_t start) {
    std::array<std::uint8_t, 256> table{};
    std::transform(codes.begin(), codes.end(), table.begin(), folded);
    start_ = start;
    end_ = window.end;
    std::uint8_t* next = symbols_.data();
    for (std::size_t row = 0; row < early_ + rows_; ++row) {
      for (std::size_t lane = 0, at = start + row - early_; lane < kByteLanes;
           ++lane, at += rows_) {
        *next++ = at - window.start < window.size() ? table[text[at]] : 0;
      }
    }
  }

  void search(const Pattern& pattern, std::vector<Interval>& hits) {
    const ScoreVector match = splat_score(scoring_.match);
    const ScoreVector mismatch = splat_score(-scoring_.mismatch);
    const ScoreVector gap = splat_score(scoring_.gap);
    const ScoreVector below = splat_score(kZeroScore + level_ - 1);
    sets_.resize(pattern.sets.size());
    std::transform(pattern.sets.begin(), pattern.sets.end(), sets_.begin(), folded);
    cells_.assign(sets_.size() * kByteLanes, static_cast<std::int8_t>(kZeroScore + level_ - 1));
    std::int8_t* const first = cells_.data();
    std::int8_t* const last = first + cells_.size() - kByteLanes;
    const std::size_t old_hits = hits.size();
    ScoreVector peak = below;
    for (std::size_t row = 0; row < early_ + rows_;) {
      const ByteVector symbols = load_bytes(&symbols_[row * kByteLanes]);
      ScoreVector diagonal = load_scores(last);
      ScoreVector left = splat_score(kZeroScore);
      std::int8_t* cell = first;
      for (const std::uint8_t set : sets_) {
        const auto differs =
            hn::RebindMask(ScoreTag(), hn::Eq(hn::And(symbols, splat(set)), splat(0)));
        const ScoreVector paired =
            hn::SaturatedAdd(diagonal, hn::IfThenElse(differs, mismatch, match));
        diagonal = load_scores(cell);
        peak = hn::Max(peak, paired);
        left =
            hn::Max(hn::Max(paired, hn::SaturatedSub(diagonal, gap)), hn::SaturatedSub(left, gap));
        hn::StoreU(left, ScoreTag(), cell);
        cell += kByteLanes;
      }
      for (cell = first; lanes_above(left = hn::SaturatedSub(left, gap), load_scores(cell)) != 0;
           cell += kByteLanes) {
        hn::StoreU(hn::Max(left, load_scores(cell)), ScoreTag(), cell);
        if (cell == last) break;
      }
      if (++row % kHitRows != 0) continue;
      for (std::uint64_t lanes = row > early_ ? lanes_above(peak, below) : 0; lanes != 0;
           lanes &= lanes - 1) {
        const std::size_t end =
            start_ + static_cast<std::size_t>(std::countr_zero(lanes)) * rows_ + row - early_;
        if (end - kHitRows < end_) hits.push_back({end - kHitRows, std::min(end, end_)});
      }
      peak = below;
    }
    join_touching(hits, old_hits);
  }

 private:
  // Sorts the hits from `from` on, and joins each to the one before if the two touch.
  static void join_touching(std::vector<Interval>& hits, std::size_t from) {
    std::sort(hits.begin() + static_cast<std::ptrdiff_t>(from), hits.end(),
              [](Interval a, Interval b) { return a.start < b.start; });
    std::size_t kept = from;
    for (std::size_t k = from; k < hits.size(); ++k) {
      const bool touches = kept > 0 && hits[kept - 1].end == hits[k].start;
      touches ? void(hits[kept - 1].end = hits[k].end) : void(hits[kept++] = hits[k]);
    }
    hits.resize(kept);
  }

  Scoring scoring_;
  int level_;
  std::size_t early_;  // the number of table rows in the warm-up
  std::size_t rows_;
  Uninitialized<std::uint8_t> symbols_;  // the folded text, one vector for each table row
  std::size_t start_ = 0;
  std::size_t end_ = 0;
  std::vector<std::uint8_t> sets_;
  std::vector<std::int8_t> cells_;  // the current row, which has a vector for each unit symbol
};

}  // namespace

void hits_kernel(Bytes text, std::span<const Pattern> patterns, const Scoring& scoring, int level,
                 Interval window, Interval part, std::span<std::vector<Interval>> hits) {
  Segments segments(scoring, level, part.size());
  for (std::size_t start = part.start; start < part.end; start += segments.size()) {
    segments.load(text, *patterns[0].codes, {window.start, part.end}, start);
    for (std::size_t k = 0; k < patterns.size(); ++k) segments.search(patterns[k], hits[k]);
  }
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::approximate {

void find_hits(Bytes text, std::span<const Pattern> patterns, const Scoring& scoring, int level,
               Interval window, Interval part, std::span<std::vector<Interval>> hits) {
  LYNDON_DISPATCH(hits_kernel)(text, patterns, scoring, level, window, part, hits);
}

}  // namespace lyndon::approximate
#endif
