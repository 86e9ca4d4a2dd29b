// Finds the stretches in which a group of short units can reach a score, five bases at a time, and
// loses none. Included once for each Highway target.
//
// The text is cut into words of five bases. Two tables have, for each word and unit, the best score
// of the whole word and of a prefix, from any phase of the unit. An alignment is the end of a word,
// some whole words and a prefix. The end scores at most four matches, so sums of the entries bound
// the alignment's score from above. One pass adds them up from the left and one from the right, and
// an alignment that reaches the score crosses only borders between words at which the two sums
// together reach it too. The pass from the right is needed only around the few high sums.
#if defined(LYNDON_REPEATS_WORD_FILTER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LYNDON_REPEATS_WORD_FILTER_INL
#undef LYNDON_REPEATS_WORD_FILTER_INL
#else
#define LYNDON_REPEATS_WORD_FILTER_INL
#endif

#include "lib/core/memory.hpp"
#include "lib/repeats/complete/unit_group-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

class WordFilter {
 public:
  // Longer words give a tighter bound, and a table four times as large for each base more.
  static constexpr std::size_t kWord = 5;

  // Whether the filter can rule out anything, and a word's score fits a lane.
  static bool suits(const Scoring& scoring, int level) {
    return level > 2 * int{kWord} * scoring.match;
  }

  WordFilter(std::span<const UnitGroup> groups, const Scoring& scoring)
      : free_(int{kWord - 1} * scoring.match),
        entries_(2 * groups.size() * kWords),
        wholes_(entries_.data()),
        prefixes_(wholes_ + groups.size() * kWords),
        sums_(kTile + 1) {
    for (std::size_t g = 0; g < groups.size(); ++g) {
      with_row(groups[g], scoring, 0, [&](const auto& row) {
        fill<0>(row, splat_score(0), g * kWords);
        auto in_gap = row;
        for (std::size_t k = 0; k < kWord; ++k) in_gap.advance(approximate::kNoBase);
        fill<kWord>(in_gap, splat_score(0), g * kWords + kGapWord);
      });
    }
  }

  // Cuts `window` into words. Beside bases, another symbol counts as A, which only raises the sums.
  void load(const approximate::ShortUnitTask& task, Interval window) {
    window_ = window;
    words_.resize((window.size() + kWord - 1) / kWord);
    for (std::size_t t = 0; t < words_.size(); ++t) {
      const std::uint8_t* symbols = &task.text[window.start + t * kWord];
      std::array<std::uint8_t, kWord> last{};
      if (HWY_UNLIKELY(t + 1 == words_.size())) {
        std::copy_n(symbols, window.size() - t * kWord, last.begin());
        symbols = last.data();
      }
      std::size_t word = 0;
      unsigned in_all = approximate::kNoBase;
      HWY_UNROLL(5)
      for (std::size_t k = 0; k < kWord; ++k) {
        word |= task.bases[symbols[k]] % 4U << (2 * k);
        in_all &= task.bases[symbols[k]];
      }
      words_[t] = static_cast<std::uint16_t>(in_all != 0 ? kGapWord : word);
    }
    // Gaps fill the last look, and end every alignment.
    words_.resize((words_.size() + kLook - 1) / kLook * kLook, kGapWord);
  }

  // Replaces `out` with sorted stretches that do not touch. Each trimmed alignment to a unit of
  // the group lies in one of them if its score is from `level` to kByteScore.
  void sift(std::size_t group, int level, std::vector<Interval>& out) {
    out.clear();
    const Lanes* const wholes = &wholes_[group * kWords];
    level -= free_;  // the sums leave out the end of a word with which an alignment starts
    ScoreVector sum = splat_score(kZeroScore);
    for (std::size_t first = 0; first < words_.size(); first += kTile) {
      const std::span<const std::uint16_t> words =
          std::span(words_).subspan(first, std::min(kTile, words_.size() - first));
      // The prefix that ends an alignment adds at most free_ to the sum at the last border.
      const ScoreVector too_low = splat_score(kZeroScore + level - free_ - 1);
      Lanes* const sums = sums_.data();
      std::uint16_t* next = borders_.data();
      for (std::size_t look = 0; look < words.size(); look += kLook) {
        ScoreVector peak = too_low;
        HWY_UNROLL(8)
        for (std::size_t t = look; t < look + kLook; ++t) {
          hn::Store(sum, ScoreTag(), sums[t].scores);
          peak = hn::Max(peak, sum);
          sum = hn::SaturatedAdd(sum, load_scores(wholes[words[t]].scores));
        }
        if (HWY_LIKELY(lanes_above(peak, too_low) == 0)) continue;
        for (std::size_t t = look; t < look + kLook; ++t) {
          *next = static_cast<std::uint16_t>(t);
          next += lanes_above(load_scores(sums[t].scores), too_low) != 0 ? 1 : 0;
        }
      }
      hn::Store(sum, ScoreTag(), sums[words.size()].scores);
      found_.clear();
      sum_from_the_right(group, words, {borders_.data(), next}, level,
                         first + words.size() < words_.size());
      std::for_each(found_.rbegin(), found_.rend(), [&](Interval some) {
        const std::size_t start = window_.start + (first + some.start) * kWord;
        const std::size_t end = std::min(window_.end, window_.start + (first + some.end) * kWord);
        if (start >= end) return;
        !out.empty() && out.back().end >= start ? void(out.back().end = end)
                                                : out.push_back({start, end});
      });
    }
  }

 private:
  static constexpr std::size_t kGapWord = std::size_t{1} << (2 * kWord);  // holds no base at all
  static constexpr std::size_t kWords = kGapWord + 1;

  // The words whose sums are kept at a time. More would leave the first-level cache, and fewer have
  // more ends of tiles, around which the filter lets a few words pass.
  static constexpr std::size_t kTile = 512;

  static constexpr std::size_t kLook = 8;  // words between two looks at the sums

  struct alignas(kByteLanes) Lanes {
    std::int8_t scores[kByteLanes];
  };

  // Fills the entries of all words that start with the kDone bases which `row` has taken, so that
  // words share the work on their first bases. `entry` is that of those bases followed by A's.
  template <std::size_t kDone, class Row>
  HWY_NOINLINE void fill(const Row& row, ScoreVector prefix, std::size_t entry) const {
    if constexpr (kDone == kWord) {
      hn::StoreU(row.best(), ScoreTag(), wholes_[entry].scores);
      hn::StoreU(hn::Add(prefix, splat_score(kZeroScore)), ScoreTag(), prefixes_[entry].scores);
    } else {
      for (std::uint8_t base = 0; base < approximate::kNoBase; ++base) {
        Row longer = row;
        const ScoreVector best = hn::Max(prefix, longer.advance(base));
        fill<kDone + 1>(longer, best, entry + (std::size_t{base} << (2 * kDone)));
      }
    }
  }

  // Appends to found_, right to left, the words of a tile that lie beside a border which an
  // alignment may cross. Starts only from `borders`, and from the end if the text `goes_on`.
  void sum_from_the_right(std::size_t group, std::span<const std::uint16_t> words,
                          std::span<const std::uint16_t> borders, int level, bool goes_on) {
    const ScoreVector zero = splat_score(kZeroScore);
    // Walks left from border t, which has `sum` on its right, while an alignment may cross.
    const auto walk = [&](std::size_t t, ScoreVector sum) {
      const std::size_t end = std::min(t + 1, words.size());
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
        const std::size_t entry = group * kWords + words[--t];
        sum = hn::Max(hn::SaturatedAdd(sum, load_scores(wholes_[entry].scores)),
                      load_scores(prefixes_[entry].scores));
        if (may_cross() == 0) break;
      }
      found_.push_back({t, end});
      return t;
    };
    std::size_t done =
        goes_on ? walk(words.size(), splat_score(kZeroScore + level + free_)) : words.size();
    std::for_each(borders.rbegin(), borders.rend(), [&](std::size_t t) {
      if (t < done) done = walk(t, load_scores(prefixes_[group * kWords + words[t]].scores));
    });
  }

  int free_;                      // the most that a part of a word scores
  Uninitialized<Lanes> entries_;  // both tables, which together fill a huge page
  Lanes* wholes_;                 // gains or losses, by group and then word
  Lanes* prefixes_;               // scores, likewise
  Interval window_;
  std::vector<std::uint16_t> words_;
  Uninitialized<Lanes> sums_;                       // from the left, at each border of the tile
  std::array<std::uint16_t, kTile + 1> borders_{};  // of the tile, where an alignment may end
  std::vector<Interval> found_;
};

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
