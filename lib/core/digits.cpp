#include "lib/core/digits.hpp"

#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <algorithm>

#include "lib/core/bits.hpp"
#include "lib/core/memory.hpp"
#include "lib/core/per_thread.hpp"
#include "lib/core/simd.hpp"

// These are plain loops, which the compiler vectorizes for each instruction set.
HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

HWY_INLINE std::uint8_t bytes_reversed(std::uint8_t bits) { return bits; }
HWY_INLINE std::uint16_t bytes_reversed(std::uint16_t bits) { return __builtin_bswap16(bits); }
HWY_INLINE std::uint32_t bytes_reversed(std::uint32_t bits) { return __builtin_bswap32(bits); }
HWY_INLINE std::uint64_t bytes_reversed(std::uint64_t bits) { return __builtin_bswap64(bits); }

template <class Narrow>
HWY_NOINLINE void copy_digit(const Flipped<Narrow> spelled, std::size_t shift,
                             std::uint8_t* HWY_RESTRICT column) {
  for (std::size_t i = 0; i < spelled.size(); ++i) {
    column[i] = static_cast<std::uint8_t>(spelled[i] >> shift % (8 * sizeof(Narrow)));
  }
}

// Fills `digits` with each rank minus the offset `base`. That difference has to fit the type
// Narrow.
template <class Narrow, class Rank>
HWY_NOINLINE void spell_as(const Flipped<Rank> ranks, Rank base, Uninitialized<std::uint8_t>& space,
                           Digits& digits) {
  constexpr std::size_t kStep = sizeof(Narrow);
  const std::size_t size = ranks.size();
  space.require(2 * kStep * size);
  std::uint8_t* HWY_RESTRICT const joined = space.data();
  digits.step = kStep;
  digits.joined = digits.columns[0] = joined;
  for (std::size_t i = 0; i < size; ++i) {
    const Narrow highest_first = bytes_reversed(static_cast<Narrow>(ranks[i] - base));
    std::memcpy(joined + i * kStep, &highest_first, kStep);
  }
  if constexpr (kStep > 1) {
    const Flipped<Narrow> spelled(joined, size, 0);
    for (std::size_t k = 0; k < digits.count; ++k) {
      digits.columns[k] = joined + (kStep + k) * size;
      copy_digit(spelled, 8 * (kStep - 1 - k), joined + (kStep + k) * size);
    }
  }
}

template <class Rank>
HWY_NOINLINE void spell(const Flipped<Rank> ranks, Uninitialized<std::uint8_t>& space,
                        Digits& digits) {
  const std::size_t size = ranks.size();
  Rank least = ranks[0];
  Rank most = ranks[0];
  for (std::size_t i = 0; i < size; ++i) {
    least = std::min(least, ranks[i]);
    most = std::max(most, ranks[i]);
  }
  // `base` is the offset that is subtracted from every rank. It is the least rank, rounded down to
  // a multiple of 256 unless the rounding would cost one more digit. Subtracting a multiple of 256
  // leaves each rank's low byte unchanged, so the bits that are constant in that byte stay
  // constant. That saves work in array/engine/near_pass.cpp, which bit-slices the digits and spends
  // no bit plane on a constant bit.
  const auto count_from = [&](Rank base) {
    return (bits_of(static_cast<Rank>((most - base) | 1)) + 7) / 8;
  };
  const auto rounded = static_cast<Rank>(least >> 8 << 8);
  const Rank base = count_from(rounded) == count_from(least) ? rounded : least;
  digits.count = count_from(base);
  if (digits.count == 1) return spell_as<std::uint8_t>(ranks, base, space, digits);
  if constexpr (sizeof(Rank) > 2) {
    if (digits.count == 2) return spell_as<std::uint16_t>(ranks, base, space, digits);
  }
  if constexpr (sizeof(Rank) > 4) {
    if (digits.count <= 4) return spell_as<std::uint32_t>(ranks, base, space, digits);
  }
  spell_as<Rank>(ranks, base, space, digits);
}

}  // namespace

void digits_kernel(const OrderedText& text, Interval range, Uninitialized<std::uint8_t>& space,
                   Digits& digits) {
  text.visit_wide(range, [&](auto ranks) { spell(ranks, space, digits); });
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon {

Digits digits_of(const OrderedText& text, std::size_t start, std::size_t size) {
  const Interval range{start, std::min(text.size(), start + size)};
  Digits digits{range.size(), 1, 1, text.at(start), {text.at(start)}};
  if (text.is_plain()) return digits;
  static const PerThread<Uninitialized<std::uint8_t>> each_space;
  auto& space = *each_space;
  if (text.width() > 1) {
    LYNDON_DISPATCH(digits_kernel)(text, range, space, digits);
  } else {
    space.require(range.size());
    text.copy_ranks(range, space.data());
    digits.joined = digits.columns[0] = space.data();
  }
  return digits;
}

}  // namespace lyndon
#endif
