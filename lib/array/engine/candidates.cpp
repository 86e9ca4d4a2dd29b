// In a long repetition of a short period, one position in each period is marked. Listing them all
// would make a gap of N many times slower than other text, so the list skips them:
//
//   - If the repetition ends in a greater symbol they are far, and one Repeat stands for them.
//   - Otherwise they are closers at which no far word ends: a word that absorbs one copy of the
//     period absorbs them all.
#include "array/engine/candidates.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "core/memory.hpp"
#include "core/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "array/engine/candidates.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// No vectors here, but each target has its own instructions for counting bits.
HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

using engine::kNear;

// How many marked positions before `offset` may be skipped, if the next one is `period` after it.
HWY_INLINE std::size_t copies_to_skip(Bytes rest, std::size_t offset, std::size_t period) {
  constexpr std::size_t kMargin = 2 * kNear;
  if (offset + period + kMargin > rest.size()) return 0;
  const std::uint8_t* const here = &rest[offset];
  if ((load_word(here) != load_word(here + period)) | (period > kNear)) return 0;
  if (common_prefix(here, here + period, kMargin) < kMargin) return 0;
  const std::size_t left = common_suffix(here, here + period, offset);
  return left < kMargin ? 0 : (left - kNear) / period;
}

HWY_INLINE std::uint32_t bit_at(const std::uint64_t* words, std::size_t offset) {
  return (words[offset / 64] >> (63 - offset % 64)) & 1;
}

// Writes the marked offsets from index 1 on, and returns the index after the last.
std::size_t list_offsets(Bytes rest, std::size_t size, const engine::Marks& marks,
                         std::uint32_t* offsets, std::vector<engine::Repeat>& repeats) {
  std::size_t count = 1;
  // The offsets from `end` on are done.
  for (std::size_t end = size; end > 0;) {
    const std::size_t word = (end - 1) / 64;
    const auto last = static_cast<std::uint32_t>(64 * word + 63);
    std::uint64_t bits = (marks.far[word] | marks.closer[word]) & (UINT64_MAX << (last + 1 - end));
    const auto found = static_cast<std::size_t>(std::popcount(bits));
    // Writing a fixed number, whether they exist or not, saves a mispredicted branch a word.
    for (std::size_t k = 0; k == 0 || k < found; k += 8) {
      for (std::size_t step = 0; step < 8; ++step, bits &= bits - 1) {
        offsets[count + k + step] = last - static_cast<std::uint32_t>(std::countr_zero(bits));
      }
    }
    end = 64 * word;
    if (found >= 2) {
      const std::size_t offset = offsets[count + 1];
      const std::size_t period = offsets[count] - offset;
      if (const std::size_t copies = copies_to_skip(rest, offset, period); copies > 0) {
        if (bit_at(marks.far, offset) != 0) repeats.push_back({count + 1, period, copies});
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

engine::Candidates candidates_kernel(Bytes rest, std::size_t size, const engine::Marks& marks) {
  thread_local Uninitialized<std::uint32_t> offset_space;
  thread_local Uninitialized<engine::Candidate> list_space;
  thread_local std::vector<engine::Repeat> repeats;
  offset_space.require(size + 16);
  list_space.require(size + 2);
  repeats.clear();
  std::uint32_t* const offsets = offset_space.data();
  engine::Candidate* const list = list_space.data();
  const std::size_t count = list_offsets(rest, size, marks, offsets, repeats);

  list[0] = {};
  // Each offset is read before the list of far entries reaches its place.
  std::uint32_t* const far = offsets;
  std::size_t far_count = 0;
  for (std::uint32_t k = 1; k < count; ++k) {
    const std::uint32_t offset = offsets[k];
    const std::uint8_t* key = &rest[offset];
    std::array<std::uint8_t, 16> padded;
    if (HWY_UNLIKELY(offset + padded.size() > rest.size())) {
      padded.fill(0);
      std::copy(key, rest.data() + rest.size(), padded.begin());
      key = padded.data();
    }
    list[k] = {.high = __builtin_bswap64(load_word(key)),
               .low = __builtin_bswap64(load_word(key + 8)),
               .below = k - 1,
               .offset = offset,
               .note = 0,
               .is_far = bit_at(marks.far, offset)};
    far[far_count] = k;
    far_count += list[k].is_far;
  }
  return {{list, count}, {far, far_count}, repeats};
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::engine {

Candidates list_candidates(const Outline& outline, std::size_t block, const Marks& marks) {
  const Interval positions = outline.positions(block);
  return LYNDON_DISPATCH(candidates_kernel)(outline.text().subspan(positions.start),
                                            positions.size(), marks);
}

}  // namespace lyndon::engine
#endif
