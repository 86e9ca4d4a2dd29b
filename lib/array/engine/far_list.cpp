#include "array/engine/far_list.hpp"

#include <algorithm>
#include <bit>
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

// How many far positions before `offset` need no entry, if the next one is `period` after it. In a
// repetition they are one a period. The leftmost keeps its entry, as it may start a longer one.
std::size_t copies_before(Bytes rest, std::size_t offset, std::size_t period) {
  const std::uint8_t* const here = &rest[offset];
  if (period > kNear || common_prefix(here, here + period, period) < period) return 0;
  return std::max<std::size_t>(common_suffix(here, here + period, offset) / period, 1) - 1;
}

// Whether there are two offsets, up to `last`, whose suffixes share 16 symbols. It has no branch on
// `found`, which no predictor could learn.
HWY_INLINE bool start_alike(Bytes rest, const std::uint32_t* offsets, std::size_t found,
                            std::uint32_t last) {
  const std::uint8_t* const a = &rest[std::min(offsets[0], last)];
  const std::uint8_t* const b = &rest[std::min(offsets[1], last)];
  return ((load_word(a) ^ load_word(b)) | (load_word(a + 8) ^ load_word(b + 8)) |
          static_cast<std::uint64_t>(found < 2)) == 0;
}

// Returns how many it wrote.
std::size_t list_offsets(Bytes rest, std::size_t size, const std::uint64_t* far,
                         std::uint32_t* HWY_RESTRICT offsets,
                         std::vector<engine::Repeat>& repeats) {
  std::size_t count = 0;
  // The offsets from `end` on are done.
  for (std::size_t end = size; end > 0;) {
    const std::size_t word = (end - 1) / 64;
    const auto last = static_cast<std::uint32_t>(64 * word + 63);
    std::uint64_t bits = far[word] & (UINT64_MAX << (last + 1 - end));
    const auto found = static_cast<std::size_t>(std::popcount(bits));
    // Writing a fixed number, whether they exist or not, saves a mispredicted branch a word.
    for (std::size_t k = 0; k == 0 || k < found; k += 10) {
      for (std::size_t step = 0; step < 10; ++step, bits &= bits - 1) {
        offsets[count + k + step] = last - static_cast<std::uint32_t>(std::countr_zero(bits));
      }
    }
    end = 64 * word;
    if (last + 2 * kNear < rest.size() &&
        HWY_UNLIKELY(start_alike(rest, offsets + count, found, last))) {
      const std::size_t offset = offsets[count + 1];
      const std::size_t period = offsets[count] - offset;
      if (const std::size_t copies = copies_before(rest, offset, period); copies > 0) {
        repeats.push_back({count + 1, period, copies});
        count += 2;
        end = offset - copies * period;
        continue;
      }
    }
    count += found;
  }
  return count;
}

}  // namespace

engine::FarList far_list_kernel(Bytes rest, std::size_t size, const std::uint64_t* far) {
  constexpr std::size_t kSurplus = 16;
  static const PerThread<Uninitialized<std::uint32_t>> each_space;
  auto& space = *each_space;
  static const PerThread<std::vector<engine::Repeat>> each_repeats;
  auto& repeats = *each_repeats;
  space.require(size + kSurplus);
  repeats.clear();
  const std::size_t count = list_offsets(rest, size, far, space.data(), repeats);

  return {space.span().first(count), repeats};
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::engine {

FarList list_far_positions(const Outline& outline, std::size_t block, const std::uint64_t* far) {
  const Interval positions = outline.positions(block);
  return LYNDON_DISPATCH(far_list_kernel)(outline.text().subspan(positions.start), positions.size(),
                                          far);
}

}  // namespace lyndon::engine
#endif
