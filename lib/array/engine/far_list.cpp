#include "array/engine/far_list.hpp"

#include <algorithm>
#include <bit>
#include <vector>

#include "core/memory.hpp"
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

// How many far positions before `offset` need no entry, if the next one is `period` after it.
// The margins keep every suffix that the near pass looked at inside the repetition.
std::size_t copies_before(Bytes rest, std::size_t offset, std::size_t period) {
  constexpr std::size_t kMargin = 2 * kNear;
  if (period > kNear || offset + period + kMargin > rest.size()) return 0;
  const std::uint8_t* const here = &rest[offset];
  if (common_prefix(here, here + period, kMargin) < kMargin) return 0;
  const std::size_t left = common_suffix(here, here + period, offset);
  return left < kMargin ? 0 : (left - kNear) / period;  // which leaves a copy on the list
}

// Returns how many it wrote.
std::size_t list_offsets(Bytes rest, std::size_t size, const engine::Marks& marks,
                         std::uint32_t* HWY_RESTRICT offsets,
                         std::vector<engine::Repeat>& repeats) {
  std::size_t count = 0;
  // The offsets from `end` on are done.
  for (std::size_t end = size; end > 0;) {
    const std::size_t word = (end - 1) / 64;
    const auto last = static_cast<std::uint32_t>(64 * word + 63);
    std::uint64_t bits = marks.far[word] & (UINT64_MAX << (last + 1 - end));
    const auto found = static_cast<std::size_t>(std::popcount(bits));
    // Writing a fixed number, whether they exist or not, saves a mispredicted branch a word.
    for (std::size_t k = 0; k == 0 || k < found; k += 10) {
      for (std::size_t step = 0; step < 10; ++step, bits &= bits - 1) {
        offsets[count + k + step] = last - static_cast<std::uint32_t>(std::countr_zero(bits));
      }
    }
    end = 64 * word;
    // Two words without a closer are rare, except in a repetition that ends in a greater symbol.
    if (HWY_UNLIKELY(word > 0 && (marks.closer[word] | marks.closer[word - 1]) == 0) &&
        found >= 2) {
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

// A far word holds the next kNear positions. If none of them is far, their words end within another
// kNear, and the last of them at a closer.
HWY_INLINE std::uint32_t first_closer(const engine::Marks& marks, std::uint32_t offset) {
  const std::uint32_t from = offset + kNear + 1;
  const std::uint64_t* const words = marks.closer + from / 64;
  const std::uint64_t window = words[0] << (from % 64) | words[1] >> 1 >> (63 - from % 64);
  return from + static_cast<std::uint32_t>(std::countl_zero(window | 1));
}

}  // namespace

engine::FarList far_list_kernel(Bytes rest, std::size_t size, const engine::Marks& marks) {
  constexpr std::size_t kSurplus = 16;
  thread_local Uninitialized<std::uint32_t> space;
  thread_local std::vector<engine::Repeat> repeats;
  space.require(2 * (size + kSurplus));
  repeats.clear();
  std::uint32_t* const HWY_RESTRICT offsets = space.data();
  const std::size_t count = list_offsets(rest, size, marks, offsets, repeats);
  offsets[count] = 0;

  std::uint32_t* const HWY_RESTRICT first_ends = offsets + count + 1;
  std::uint32_t previous = UINT32_MAX;
  for (std::size_t k = 0; k <= count; previous = offsets[k++]) {
    const std::uint32_t resumes = previous - offsets[k] <= kNear ? engine::FarList::kResume : 0;
    first_ends[k] = first_closer(marks, offsets[k]) | resumes;
  }
  for (const engine::Repeat& repeat : repeats)
    first_ends[repeat.entry + 1] = engine::FarList::kResume;
  return {{offsets, count}, first_ends, repeats};
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::engine {

FarList list_far_positions(const Outline& outline, std::size_t block, const Marks& marks) {
  const Interval positions = outline.positions(block);
  return LYNDON_DISPATCH(far_list_kernel)(outline.text().subspan(positions.start), positions.size(),
                                          marks);
}

}  // namespace lyndon::engine
#endif
