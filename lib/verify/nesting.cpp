// Tests that the words nest, by looking for two that cross: a left word, and a right word that
// starts inside the left one and ends after it. A word is short if it has at most kShortWord
// symbols, and else long. There are three cases:
//  - The left word is short. SIMD code compares its end with that of each word starting inside it.
//  - Only the right word is short. It then starts in the last kShortWord positions of the left
//    word, and is_crossed checks those positions.
//  - Both are long. A stack of the ends of long words, which are usually few, finds the crossing.
#include "lib/verify/nesting.hpp"

#include <hwy/foreach_target.h>

#include <algorithm>
#include <array>
#include <bit>
#include <utility>
#include <vector>

#include "lib/core/masks-inl.hpp"
#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

constexpr std::uint8_t kShortWord = 32;
constexpr std::size_t kStretch = 2048;

// Whether each short word that starts in the first `count` positions contains every word that
// starts inside it. `lengths` are capped at 255, and must be readable past `count`.
bool short_words_hold(const std::uint8_t* lengths, std::size_t count) {
  ByteVector excess = splat(0);
  for (std::size_t i = 0; i < count; i += kByteLanes) {
    const ByteVector own = load_bytes(lengths + i);
    ByteVector rest = hn::IfThenElseZero(hn::Lt(own, splat(kShortWord + 1)), own);
    for (std::size_t d = 1; d < kShortWord; ++d) {
      rest = hn::SaturatedSub(rest, splat(1));
      const ByteVector over = hn::SaturatedSub(load_bytes(lengths + i + d), rest);
      excess = hn::Or(excess, hn::Min(over, rest));
    }
  }
  return hn::AllTrue(ByteTag(), hn::Eq(excess, splat(0)));
}

bool is_crossed(Flipped<std::uint32_t> lengths, std::size_t end, std::uint32_t count) {
  const Flipped<std::uint32_t> last = lengths.subspan(end - count);
  std::uint32_t crossed = 0;
  for (std::uint32_t k = 0; k < count; ++k) crossed |= last[k] > count - k ? 1 : 0;
  return crossed != 0;
}

}  // namespace

bool nesting_kernel(const Flipped<std::uint32_t> lengths) {
  const std::size_t n = lengths.size();
  if (is_crossed(lengths, n, static_cast<std::uint32_t>(std::min<std::size_t>(n, kShortWord)))) {
    return false;
  }
  // `end` is where the innermost long word around the current position ends, or n if there is no
  // such word. `ends` is the stack of the outer values of `end`.
  std::vector<std::size_t> ends;
  std::size_t end = n;
  std::array<std::uint8_t, kStretch + 128> bytes;
  for (std::size_t first = 0; first < n; first += kStretch) {
    const std::size_t count = std::min(kStretch, n - first);
    const std::size_t known = std::min(count + kShortWord, n - first);
    for (std::size_t i = 0; i < known; ++i) {
      bytes[i] = static_cast<std::uint8_t>(std::min(lengths[first + i], 255U));
    }
    std::fill_n(&bytes[known], 128 - kShortWord, 1);
    if (!short_words_hold(bytes.data(), count)) return false;
    for (std::size_t word = 0; word < count; word += 64) {
      if (equal_bits(&bytes[word], std::uint8_t{0}) != 0) return false;
      for (std::uint64_t bits = ~less_bits(&bytes[word], kShortWord + 1); bits != 0;
           bits &= bits - 1) {
        const std::size_t i = first + word + static_cast<std::size_t>(std::countr_zero(bits));
        for (; end <= i; ends.pop_back()) end = ends.back();
        const std::size_t own = i + lengths[i];
        if (own == end) continue;
        if (own > end || is_crossed(lengths, own, kShortWord)) return false;
        ends.push_back(std::exchange(end, own));
      }
    }
  }
  return true;
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::verify {

bool lengths_nest(Flipped<std::uint32_t> lengths) {
  return LYNDON_DISPATCH(nesting_kernel)(lengths);
}

}  // namespace lyndon::verify
#endif
