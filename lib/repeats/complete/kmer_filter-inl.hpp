// A lossless filter: finds the stretches in which an alignment to a group of short units
// (unit_group-inl.hpp) could reach a given score. Included once for each Highway target.
//
// The text is cut into non-overlapping k-mers, with k = 5. A *border* is the position between two
// k-mers, and an alignment is *good* if it reaches the given score. For each k-mer and unit, one
// table has the best score of the whole k-mer, and another the best score of a prefix of the k-mer,
// both from any position in the unit. An alignment consists of a k-mer's suffix, some whole k-mers
// and a k-mer's prefix. So its score is at most that of four matches, for the suffix, plus the
// table entries of the rest.
#if defined(LYNDON_REPEATS_KMER_FILTER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LYNDON_REPEATS_KMER_FILTER_INL
#undef LYNDON_REPEATS_KMER_FILTER_INL
#else
#define LYNDON_REPEATS_KMER_FILTER_INL
#endif

#include "lib/core/memory.hpp"
#include "lib/repeats/complete/unit_group-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

// At each border, the *sum from the left* is the best total of table entries for a series of whole
// k-mers that ends there. The *sum from the right* is the best total for such a series that starts
// there, followed by a prefix. A good alignment can cross a border only if the two sums, plus four
// matches, reach the given score. The sums from the right are computed only near the few borders at
// which the sum from the left is high.
class KmerFilter {
 public:
  // The length k of a k-mer. Each further base would tighten the bound, but make the tables four
  // times as large.
  static constexpr std::size_t kLength = 5;

  // Whether `level`, the score of a good alignment, is high enough for the filter to rule anything
  // out. If so, a k-mer's score also fits a byte lane, since `level` is at most 255.
  static bool suits(const Scoring& scoring, int level) {
    return level > 2 * int{kLength} * scoring.match;
  }

  KmerFilter(std::span<const UnitGroup> groups, const Scoring& scoring)
      : free_(int{kLength - 1} * scoring.match),
        entries_(2 * groups.size() * kKmers),
        wholes_(entries_.data()),
        prefixes_(wholes_ + groups.size() * kKmers),
        sums_(kTile + 1) {
    for (std::size_t g = 0; g < groups.size(); ++g) {
      with_row(groups[g], scoring, 0, [&](const auto& row) {
        fill(row, 0, splat_score(0), g * kKmers);
        auto in_gap = row;
        HWY_UNROLL(1)
        for (std::size_t k = 0; k < kLength; ++k) in_gap.advance(approximate::kNoBase);
        fill(in_gap, kLength, splat_score(0), g * kKmers + kGapKmer);
      });
    }
  }

  // Cuts `window` into k-mers. A k-mer with no base at all becomes kGapKmer. In any other k-mer, a
  // symbol that is not a base counts as A, which can only raise the bound.
  void load(const approximate::ShortUnitTask& task, Interval window) {
    window_ = window;
    kmers_.resize((window.size() + kLength - 1) / kLength);
    for (std::size_t t = 0; t < kmers_.size(); ++t) {
      const std::uint8_t* symbols = &task.text[window.start + t * kLength];
      std::array<std::uint8_t, kLength> last{};
      if (HWY_UNLIKELY(t + 1 == kmers_.size())) {
        std::copy_n(symbols, window.size() - t * kLength, last.begin());
        symbols = last.data();
      }
      std::size_t kmer = 0;
      unsigned in_all = approximate::kNoBase;
      HWY_UNROLL(5)
      for (std::size_t k = 0; k < kLength; ++k) {
        kmer |= task.bases[symbols[k]] % 4U << (2 * k);
        in_all &= task.bases[symbols[k]];
      }
      kmers_[t] = static_cast<std::uint16_t>(in_all != 0 ? kGapKmer : kmer);
    }
    // Pads the k-mers to a multiple of kTestStep with kGapKmer, which matches nothing.
    kmers_.resize((kmers_.size() + kTestStep - 1) / kTestStep * kTestStep, kGapKmer);
  }

  // Replaces the content of `out` with sorted, separate stretches. An alignment to a unit of the
  // group lies in one of them if its score is between `level` and kByteScore (hits.hpp), and each
  // of its prefixes and suffixes scores above 0.
  void sift(std::size_t group, int level, std::vector<Interval>& out) {
    out.clear();
    const Lanes* const wholes = &wholes_[group * kKmers];
    level -= free_;  // the sums leave out the suffix that an alignment starts with
    ScoreVector sum = splat_score(kZeroScore);
    for (std::size_t first = 0; first < kmers_.size(); first += kTile) {
      const std::span<const std::uint16_t> kmers =
          std::span(kmers_).subspan(first, std::min(kTile, kmers_.size() - first));
      // A border can be the last that a good alignment crosses only if its sum from the left is
      // above too_low, since the prefix after the border adds at most free_.
      const ScoreVector too_low = splat_score(kZeroScore + level - free_ - 1);
      Lanes* const sums = sums_.data();
      std::uint16_t* next = borders_.data();
      for (std::size_t step = 0; step < kmers.size(); step += kTestStep) {
        ScoreVector peak = too_low;
        HWY_UNROLL(8)
        for (std::size_t t = step; t < step + kTestStep; ++t) {
          hn::Store(sum, ScoreTag(), sums[t].scores);
          peak = hn::Max(peak, sum);
          sum = hn::SaturatedAdd(sum, load_scores(wholes[kmers[t]].scores));
        }
        if (HWY_LIKELY(lanes_above(peak, too_low) == 0)) continue;
        for (std::size_t t = step; t < step + kTestStep; ++t) {
          *next = static_cast<std::uint16_t>(t);
          next += lanes_above(load_scores(sums[t].scores), too_low) != 0 ? 1 : 0;
        }
      }
      hn::Store(sum, ScoreTag(), sums[kmers.size()].scores);
      found_.clear();
      sum_from_the_right(group, kmers, {borders_.data(), next}, level,
                         first + kmers.size() < kmers_.size());
      std::for_each(found_.rbegin(), found_.rend(), [&](Interval some) {
        const std::size_t start = window_.start + (first + some.start) * kLength;
        const std::size_t end = std::min(window_.end, window_.start + (first + some.end) * kLength);
        if (start >= end) return;
        !out.empty() && out.back().end >= start ? void(out.back().end = end)
                                                : out.push_back({start, end});
      });
    }
  }

 private:
  // The table index that stands for a k-mer in which no symbol is a base.
  static constexpr std::size_t kGapKmer = std::size_t{1} << (2 * kLength);
  static constexpr std::size_t kKmers = kGapKmer + 1;

  // The k-mers are taken in tiles of this many, whose sums fit the first-level cache. At a tile's
  // end the sum from the right is not known, and is assumed to be high. So the filter lets a few
  // k-mers there through.
  static constexpr std::size_t kTile = 512;

  static constexpr std::size_t kTestStep = 8;  // the sums are tested after this many k-mers

  struct alignas(kByteLanes) Lanes {
    std::int8_t scores[kByteLanes];
  };

  // Fills the table entries of all k-mers that start with the same `done` bases. `row` is the
  // GroupRow (unit_group-inl.hpp) after aligning those bases, so k-mers with a common prefix share
  // that work. `prefix` is the best score of a prefix of those bases, and `entry` is the table
  // index of those bases followed by A's.
  template <class SomeGroupRow>
  // NOLINTNEXTLINE(misc-no-recursion): it is kLength deep.
  HWY_NOINLINE void fill(const SomeGroupRow& row, std::size_t done, ScoreVector prefix,
                         std::size_t entry) const {
    if (done == kLength) {
      hn::StoreU(row.best(), ScoreTag(), wholes_[entry].scores);
      hn::StoreU(hn::Add(prefix, splat_score(kZeroScore)), ScoreTag(), prefixes_[entry].scores);
      return;
    }
    HWY_UNROLL(1)
    for (std::uint8_t base = 0; base < approximate::kNoBase; ++base) {
      SomeGroupRow longer = row;
      const ScoreVector best = hn::Max(prefix, longer.advance(base));
      fill(longer, done + 1, best, entry + (std::size_t{base} << (2 * done)));
    }
  }

  // Appends to found_, from right to left, the k-mers of a tile that lie beside a border which a
  // good alignment may cross. A sum from the right starts at each of `borders`, where a good
  // alignment may end. If `goes_on`, the text continues after the tile, and a sum starts at the
  // tile's end too.
  void sum_from_the_right(std::size_t group, std::span<const std::uint16_t> kmers,
                          std::span<const std::uint16_t> borders, int level, bool goes_on) {
    const ScoreVector zero = splat_score(kZeroScore);
    // Sums leftwards from border t, where the sum from the right is `sum`, for as long as a good
    // alignment may cross. Returns the border at which that ends.
    const auto walk = [&](std::size_t t, ScoreVector sum) {
      const std::size_t end = std::min(t + 1, kmers.size());
      const auto may_cross = [&] {
        const ScoreVector left = hn::Load(ScoreTag(), sums_[t].scores);
        const auto plain = [&](ScoreVector scores) {
          return hn::BitCast(ByteTag(), hn::Xor(scores, zero));
        };
        const ByteVector both = hn::SaturatedAdd(plain(left), plain(sum));
        return to_bits(hn::Eq(hn::Max(both, splat(static_cast<std::uint8_t>(level))), both));
      };
      if (may_cross() == 0) return t;
      while (t > 0) {
        const std::size_t entry = group * kKmers + kmers[--t];
        sum = hn::Max(hn::SaturatedAdd(sum, load_scores(wholes_[entry].scores)),
                      load_scores(prefixes_[entry].scores));
        if (may_cross() == 0) break;
      }
      found_.push_back({t, end});
      return t;
    };
    std::size_t done =
        goes_on ? walk(kmers.size(), splat_score(kZeroScore + level + free_)) : kmers.size();
    std::for_each(borders.rbegin(), borders.rend(), [&](std::size_t t) {
      if (t < done) done = walk(t, load_scores(prefixes_[group * kKmers + kmers[t]].scores));
    });
  }

  int free_;                      // the best score of a proper prefix or suffix of a k-mer
  Uninitialized<Lanes> entries_;  // holds both tables, which take about one huge page
  Lanes* wholes_;                 // the scores of whole k-mers, by group and then k-mer
  Lanes* prefixes_;               // the best scores of prefixes, in the same order
  Interval window_;
  std::vector<std::uint16_t> kmers_;
  Uninitialized<Lanes> sums_;  // the sum from the left at each border of the current tile
  // The borders of the current tile that may be the last that a good alignment crosses.
  std::array<std::uint16_t, kTile + 1> borders_{};
  std::vector<Interval> found_;
};

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
