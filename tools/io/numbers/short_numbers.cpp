// Each value becomes three digits and a separator, and a table drops the leading zeros of four.
#include "io/numbers/short_numbers.hpp"

#include <array>
#include <bit>

#include "core/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "io/numbers/short_numbers.cpp"
#include <hwy/foreach_target.h>

#include "core/masks-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR

std::size_t short_numbers_kernel(char*& /*out*/, std::span<const std::uint32_t> /*values*/,
                                 char /*separator*/) {
  return 0;
}

#else

namespace {

// A value's bytes are its tens, the separator, its units and its hundreds. Its two bits of the
// index say that it has hundreds and tens.
alignas(16) constexpr auto kKeptBytes = [] {
  std::array<std::array<std::uint8_t, 16>, 256> table{};
  for (unsigned index = 0; index < table.size(); ++index) {
    for (unsigned value = 0, size = 0; value < 4; ++value) {
      for (const unsigned byte : {3U, 0U, 2U, 1U}) {
        if (byte == 3 && (index >> 2 * value & 1) == 0) continue;
        if (byte == 0 && (index >> 2 * value & 2) == 0) continue;
        table[index][size++] = static_cast<std::uint8_t>(4 * value + byte);
      }
    }
  }
  return table;
}();

using Values = hn::CappedTag<std::uint32_t, io::kShortGroup>;
using Halves = hn::Repartition<std::uint16_t, Values>;

HWY_INLINE hn::Vec<Halves> halves_of(std::uint32_t low, std::uint32_t high) {
  return hn::BitCast(Halves(), hn::Set(Values(), low | high << 16));
}

}  // namespace

std::size_t short_numbers_kernel(char*& out, std::span<const std::uint32_t> values,
                                 char separator) {
  const Values whole;
  const Halves half;
  const hn::RebindToSigned<Halves> signed_half;
  const hn::Rebind<std::int8_t, Halves> narrow;
  const hn::Full128<std::uint8_t> four;
  constexpr std::size_t kLanes = hn::MaxLanes(Values());
  const auto zeros = hn::Set(whole, 0x30300030U | static_cast<std::uint32_t>(separator) << 8);
  auto* end = reinterpret_cast<std::uint8_t*>(out);
  std::size_t i = 0;
  for (; i + kLanes <= values.size(); i += kLanes) {
    const auto value = hn::LoadU(whole, &values[i]);
    if (!hn::AllTrue(whole, hn::Eq(value, hn::Min(value, hn::Set(whole, 999))))) break;
    const auto high = hn::ShiftLeft<16>(value);
    const auto twice = hn::BitCast(half, hn::Or(value, high));
    const auto quotients = hn::MulHigh(twice, halves_of(656, 6554));  // by 100 and by 10
    const auto dividends = hn::Or(hn::ShiftRight<16>(hn::BitCast(whole, quotients)), high);
    const auto last_two =
        hn::Sub(hn::BitCast(half, dividends), hn::Mul(quotients, halves_of(10, 10)));
    const auto hundreds = hn::ShiftLeft<24>(hn::BitCast(whole, quotients));
    HWY_ALIGN std::uint32_t digits[kLanes];
    hn::Store(hn::Or(hn::Or(hn::BitCast(whole, last_two), hundreds), zeros), whole, digits);
    // The mask is of bytes. One of 16-bit lanes takes a pext, which Zen 1 and 2 run in microcode.
    std::uint64_t present = 0;
    hn::StoreMaskBits(
        narrow, hn::Gt(hn::DemoteTo(narrow, hn::BitCast(signed_half, quotients)), hn::Zero(narrow)),
        reinterpret_cast<std::uint8_t*>(&present));
    for (std::size_t k = 0; k < kLanes; k += 4, present >>= 8) {
      const auto index = static_cast<std::uint8_t>(present);
      const auto bytes = hn::Load(four, reinterpret_cast<const std::uint8_t*>(digits + k));
      hn::StoreU(hn::TableLookupBytes(bytes, hn::Load(four, kKeptBytes[index].data())), four, end);
      end += 8 + std::popcount(index);
    }
  }
  out = reinterpret_cast<char*>(end);
  return i;
}

#endif

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::io {

std::size_t write_short_numbers(char*& out, std::span<const std::uint32_t> values, char separator) {
  return LYNDON_DISPATCH(short_numbers_kernel)(out, values, separator);
}

}  // namespace lyndon::io
#endif
