#include "lib/array/engine/far_list.hpp"

#include <hwy/foreach_target.h>

#include <algorithm>
#include <array>
#include <bit>
#include <optional>
#include <vector>

#include "lib/core/masks-inl.hpp"
#include "lib/core/memory.hpp"
#include "lib/core/per_thread.hpp"
#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

using engine::kNear;

// For each value of a byte, the indices of its set bits.
constexpr auto kOnes = [] {
  std::array<std::array<std::uint8_t, 8>, 256> ones{};
  for (unsigned byte = 0; byte < ones.size(); ++byte) {
    for (unsigned k = 0, rest = byte; rest != 0; rest &= rest - 1) {
      ones[byte][k++] = static_cast<std::uint8_t>(std::countr_zero(rest));
    }
  }
  return ones;
}();

// For each set bit k of `byte`, appends (`base` xor k) to `out`. Returns the new end. Always stores
// eight entries, so `out` needs that much room.
HWY_INLINE std::uint32_t* append_ones(std::uint8_t byte, std::size_t base, std::uint32_t* out) {
  const hn::CappedTag<std::uint32_t, 8> wide;
  const hn::Rebind<std::uint8_t, decltype(wide)> narrow;
  for (std::size_t k = 0; k < 8; k += hn::Lanes(wide)) {
    const auto ones = hn::PromoteTo(wide, hn::LoadU(narrow, &kOnes[byte][k]));
    hn::StoreU(hn::Xor(hn::Set(wide, static_cast<std::uint32_t>(base)), ones), wide, out + k);
  }
  return out + std::popcount(byte);
}

// Turns the bit map `far` (NearResult::far) into a list of offsets, from right to left, and returns
// their number. Most bytes of the map are 0, so the indices of the other bytes are first listed in
// `busy`. No branch tests a bit, which makes this three times as fast as a loop over the set bits
// of each 64-bit word.
HWY_NOINLINE std::size_t list_all(const std::uint8_t* far, std::size_t size, std::uint32_t* busy,
                                  std::uint32_t* offsets) {
  const std::size_t bytes = (size + 63) / 64 * 8;
  std::uint32_t* end = busy;
  for (std::size_t k = 0; k < bytes; k += 64) {
    std::uint64_t bits = ~equal_bits(far + k, std::uint8_t{0});
    for (std::size_t j = 0; j < 64; j += 8, bits >>= 8) {
      end = append_ones(static_cast<std::uint8_t>(bits), k + j, end);
    }
  }
  std::uint32_t* next = offsets;
  for (; busy < end; ++busy) next = append_ones(far[*busy], 8 * (bytes - *busy) - 1, next);
  return static_cast<std::size_t>(next - offsets);
}

// Finds the Progressions in a list of far positions, and removes their positions from the list.
template <class Keys>
class ProgressionFinder {
 public:
  ProgressionFinder(const OrderedText& text, std::size_t start, const Keys& keys,
                    std::span<std::uint32_t> offsets)
      : text_(text), start_(start), keys_(keys), offsets_(offsets) {}

  // Appends the Progressions of the list to `progressions`. Moves the other entries to the front of
  // the list, and returns their number.
  std::size_t move_to(std::vector<engine::Progression>& progressions) {
    std::size_t kept = 0;
    std::size_t done = 0;  // the entries before this one have been kept or removed
    const auto keep_up_to = [&](std::size_t end) {
      if (kept < done) std::copy(&offsets_[done], offsets_.data() + end, &offsets_[kept]);
      kept += end - done;
    };
    for (std::size_t k = 0; k + 1 < offsets_.size(); k += kStride) {
      std::optional<engine::Progression> progression;
      std::size_t first = k;
      if (are_adjacent(k, k + kLeastRising - 1)) {
        while (first > done && first + 2 * kStride > k && are_adjacent(first - 1, k)) --first;
        progression = rising_from(first);
      }
      if (!progression && offsets_[k] < keys_.end &&
          keys_.tie(keys_.at(offsets_[k]), keys_.at(offsets_[k + 1]))) {
        progression = repetition_from(first = k + 1);
      }
      if (HWY_LIKELY(!progression)) continue;
      progressions.push_back(*progression);
      keep_up_to(first);
      k = done = first + progression->copies + 1;
      if (done == offsets_.size()) return kept;
    }
    keep_up_to(offsets_.size());
    return kept;
  }

 private:
  // The least number of adjacent far positions that make a Progression. A shorter stretch is
  // cheaper to leave to the key pass.
  static constexpr std::size_t kLeastRising = std::min<std::size_t>(Keys::kLength, 28);
  // Only every 16th entry is tested, since a Progression of fewer entries gains nothing.
  static constexpr std::size_t kStride = 16;

  [[nodiscard]] bool are_adjacent(std::size_t first, std::size_t last) const {
    return last < offsets_.size() && offsets_[first] - offsets_[last] == last - first;
  }

  // The rising Progression whose rightmost position is entry `first`. There is none if the symbol
  // at that position is followed by 4 * kNear more of the same, as where a block ends inside a
  // genome's gap of N.
  [[nodiscard]] std::optional<engine::Progression> rising_from(std::size_t first) const {
    const std::size_t i = start_ + offsets_[first];
    if (text_.common_prefix(i, i + 1, std::min(text_.size() - i - 1, 4 * kNear)) == 4 * kNear) {
      return std::nullopt;
    }
    std::size_t last = first;
    for (const std::size_t step : {256U, 16U, 4U, 1U}) {
      while (are_adjacent(first, last + step)) last += step;
    }
    return engine::Progression{offsets_[first], 1, last - first, true};
  }

  // Let p be the distance from the far position offsets_[entry] to the next one on its right. If
  // the text repeats there with period p, each period holds exactly one far position. Returns those
  // from offsets_[entry] leftwards as a Progression, except for the one in the leftmost period.
  // That one stays in the list, since it may also start a repetition of a longer period.
  [[nodiscard]] std::optional<engine::Progression> repetition_from(std::size_t entry) const {
    const std::size_t period = offsets_[entry - 1] - offsets_[entry];
    const std::size_t i = start_ + offsets_[entry];
    if (period > kNear || text_.common_prefix(i, i + period, period) < period) return std::nullopt;
    const std::size_t copies = text_.common_suffix(i, i + period, offsets_[entry]) / period;
    return copies > 1
               ? std::optional(engine::Progression{offsets_[entry], period, copies - 1, false})
               : std::nullopt;
  }

  const OrderedText& text_;
  std::size_t start_;
  Keys keys_;
  std::span<std::uint32_t> offsets_;
};

}  // namespace

engine::FarList far_list_kernel(const OrderedText& text, Interval block, const Digits& digits,
                                const engine::NearResult& near) {
  static const PerThread<Uninitialized<std::uint32_t>> each_space;
  auto& space = *each_space;
  static const PerThread<std::vector<engine::Progression>> each_progressions;
  auto& progressions = *each_progressions;
  const std::size_t room = block.size() + 16;
  space.require(room + room / 8 + 16);
  progressions.clear();
  const std::span all =
      space.span().first(list_all(near.far, block.size(), &space[room], space.data()));
  const std::size_t count = engine::with_keys(digits, near.packed, SIZE_MAX, [&](const auto& keys) {
    return ProgressionFinder(text, block.start, keys, all).move_to(progressions);
  });
  return {all.first(count), progressions};
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::engine {

FarList list_far_positions(const OrderedText& text, Interval block, const Digits& digits,
                           const NearResult& near) {
  return LYNDON_DISPATCH(far_list_kernel)(text, block, digits, near);
}

}  // namespace lyndon::engine
#endif
