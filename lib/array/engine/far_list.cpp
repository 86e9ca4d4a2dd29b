#include "array/engine/far_list.hpp"

#include <algorithm>
#include <bit>
#include <optional>
#include <vector>

#include "core/memory.hpp"
#include "core/per_thread.hpp"
#include "core/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "array/engine/far_list.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// No vectors here, but each target has its own instructions for counting bits.
HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

using engine::kNear;

template <class Keys>
class Lister {
 public:
  // The next block to be solved probably starts at `upcoming`.
  Lister(const OrderedText& text, std::size_t start, std::size_t upcoming, const Keys& keys,
         const std::uint64_t* far)
      : text_(text), start_(start), upcoming_(upcoming), keys_(keys), far_(far) {}

  // Returns how many offsets it wrote.
  std::size_t list(std::size_t size, std::uint32_t* HWY_RESTRICT offsets,
                   std::vector<engine::Repeat>& repeats) const {
    const Keys keys = keys_;
    std::size_t count = 0;
    // The offsets from `end` on are done.
    for (std::size_t end = size; end > 0;) {
      // Memory is idle here, so this is the time to ask for the text of the next block.
      __builtin_prefetch(text_.at(std::min(text_.size(), upcoming_ + size - end)), 0, 2);
      const std::size_t word = (end - 1) / 64;
      const auto last = static_cast<std::uint32_t>(64 * word + 63);
      std::uint64_t bits = far_[word] & (UINT64_MAX << (last + 1 - end));
      const auto found = static_cast<std::size_t>(std::popcount(bits));
      const std::uint64_t slopes = found < kLeastSlope ? 0 : slope_ends(bits);
      // Writing a fixed number, whether they exist or not, saves a mispredicted branch a word.
      for (std::size_t k = 0; k == 0 || k < found; k += 10) {
        for (std::size_t step = 0; step < 10; ++step, bits &= bits - 1) {
          offsets[count + k + step] = last - static_cast<std::uint32_t>(std::countr_zero(bits));
        }
      }
      std::optional<engine::Repeat> repeat;
      if (HWY_UNLIKELY(slopes != 0)) {
        repeat = slope_through(last - static_cast<std::size_t>(std::countr_zero(slopes)), offsets,
                               count);
      }
      // A repetition that is worth finding spans several words.
      if (word % 4 == 3 && last < keys.end &&
          HWY_UNLIKELY(start_alike(keys, offsets + count, found, last)) && !repeat) {
        repeat = repetition_from(offsets, count + 1);
      }
      count += found;
      end = 64 * word;
      if (HWY_LIKELY(!repeat)) continue;
      repeats.push_back(*repeat);
      while (offsets[--count] != repeat->offset) continue;
      end = repeat->offset - repeat->copies * repeat->period;
    }
    return count;
  }

 private:
  // A shorter slope is cheaper to settle by its keys.
  static constexpr std::size_t kLeastSlope = std::min<std::size_t>(Keys::kLength, 28);

  // The bits at which kLeastSlope ones start.
  static HWY_INLINE std::uint64_t slope_ends(std::uint64_t bits) {
    for (std::size_t seen = 1; seen < kLeastSlope; seen *= 2) {
      bits &= bits >> std::min(seen, kLeastSlope - seen);
    }
    return bits;
  }

  // Whether there are two offsets, up to `last`, whose keys tie. It has no branch
  // on `found`, which no predictor could learn.
  static HWY_INLINE bool start_alike(const Keys& keys, const std::uint32_t* offsets,
                                     std::size_t found, std::uint32_t last) {
    const auto a = keys.at(std::min(offsets[0], last));
    const auto b = keys.at(std::min(offsets[1], last));
    return (static_cast<unsigned>(keys.tie(a, b)) & static_cast<unsigned>(found >= 2)) != 0;
  }

  // The slope that holds `right`. Its right end may be among the last of the `count` offsets of
  // earlier words. None if its last symbol is repeated far beyond it, as where a block ends in a
  // gap.
  [[nodiscard]] std::optional<engine::Repeat> slope_through(std::size_t right,
                                                            const std::uint32_t* offsets,
                                                            std::size_t count) const {
    const std::size_t most = std::min(count, kLeastSlope);
    for (std::size_t k = 1; k <= most && offsets[count - k] == right + 1; ++k) ++right;
    const std::size_t i = start_ + right;
    if (text_.common_prefix(i, i + 1, std::min(text_.size() - i - 1, 4 * kNear)) == 4 * kNear) {
      return std::nullopt;
    }
    std::size_t left = right + 1;
    for (std::size_t ones = 1; ones > 0 && left > 0; left -= ones) {
      ones = static_cast<std::size_t>(
          std::countr_one(far_[(left - 1) / 64] >> (63 - (left - 1) % 64)));
    }
    return engine::Repeat{right, 1, right - left, true};
  }

  // In a repetition, far positions are one a period. The leftmost keeps its entry, as it may start
  // a longer one.
  [[nodiscard]] std::optional<engine::Repeat> repetition_from(const std::uint32_t* offsets,
                                                              std::size_t entry) const {
    const std::size_t period = offsets[entry - 1] - offsets[entry];
    const std::size_t i = start_ + offsets[entry];
    if (period > kNear || text_.common_prefix(i, i + period, period) < period) return std::nullopt;
    const std::size_t copies = text_.common_suffix(i, i + period, offsets[entry]) / period;
    return copies > 1 ? std::optional(engine::Repeat{offsets[entry], period, copies - 1, false})
                      : std::nullopt;
  }

  const OrderedText& text_;
  std::size_t start_;
  std::size_t upcoming_;
  Keys keys_;
  const std::uint64_t* far_;
};

}  // namespace

engine::FarList far_list_kernel(const OrderedText& text, Interval block, std::size_t upcoming,
                                const Digits& digits, const engine::NearResult& near) {
  constexpr std::size_t kSurplus = 16;
  static const PerThread<Uninitialized<std::uint32_t>> each_space;
  auto& space = *each_space;
  static const PerThread<std::vector<engine::Repeat>> each_repeats;
  auto& repeats = *each_repeats;
  space.require(block.size() + kSurplus);
  repeats.clear();
  const std::size_t count = engine::with_keys(digits, near.packed, SIZE_MAX, [&](const auto& keys) {
    return Lister(text, block.start, upcoming, keys, near.far)
        .list(block.size(), space.data(), repeats);
  });
  return {space.span().first(count), repeats};
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::engine {

FarList list_far_positions(const Outline& outline, std::size_t block, const Digits& digits,
                           const NearResult& near) {
  const Interval own = outline.positions(block);
  const std::size_t upcoming =
      outline.has_stacks() || block == 0 ? own.end : outline.positions(block - 1).start;
  return LYNDON_DISPATCH(far_list_kernel)(outline.text(), own, upcoming, digits, near);
}

}  // namespace lyndon::engine
#endif
