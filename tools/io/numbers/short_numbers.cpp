// Each value becomes three digits and a separator, and a table drops the leading zeros of four.
#include "tools/io/numbers/short_numbers.hpp"

#include <hwy/foreach_target.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "lib/core/masks-inl.hpp"
#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR

std::size_t short_numbers_kernel(char*& /*out*/, std::span<const std::uint32_t> /*values*/,
                                 char /*separator*/) {
  return 0;
}

#else

namespace {

// A value's bytes are its hundreds, tens, units and separator. Its two bits of the index say that
// it has hundreds and tens.
alignas(16) constexpr auto kKeptBytes = [] {
  std::array<std::array<std::uint8_t, 16>, 256> table{};
  for (unsigned index = 0; index < table.size(); ++index) {
    for (unsigned byte = 0, size = 0; byte < 16; ++byte) {
      if (byte % 4 >= 2 || (index >> (byte / 4 * 2 + byte % 4) & 1) != 0) {
        table[index][size++] = static_cast<std::uint8_t>(byte);
      }
    }
  }
  return table;
}();

using Halves = hn::CappedTag<std::uint16_t, io::kShortGroup>;
constexpr std::size_t kLanes = hn::MaxLanes(Halves());

// As many values as a vector has 16-bit lanes.
class Group {
 public:
  // Returns false if a value has more than three digits.
  HWY_INLINE bool spell(const std::uint32_t* values, char separator) {
    const Halves half;
    const hn::Repartition<std::uint32_t, Halves> whole;
    const hn::Repartition<std::int8_t, Halves> bytes;
    const auto left = hn::LoadU(whole, values);
    const auto right = hn::LoadU(whole, values + kLanes / 2);
    const auto most = hn::Set(whole, 999);
    if (!hn::AllTrue(whole, hn::Eq(hn::Max(hn::Max(left, right), most), most))) return false;
    const auto value = hn::ConcatEven(half, hn::BitCast(half, right), hn::BitCast(half, left));
    const auto by_10 = hn::MulHigh(value, hn::Set(half, 6554));
    const auto by_100 = hn::MulHigh(value, hn::Set(half, 656));
    const auto leading = hn::Or(by_100, hn::ShiftLeft<8>(by_10));
    const auto front =
        hn::Or(hn::Sub(leading, hn::Mul(by_100, hn::Set(half, 10 << 8))), hn::Set(half, 0x3030));
    const auto back = hn::Or(hn::Sub(value, hn::Mul(by_10, hn::Set(half, 10))),
                             hn::Set(half, static_cast<std::uint16_t>(separator << 8 | '0')));
    hn::Store(hn::InterleaveLower(half, front, back), half, digits_[0]);
    hn::Store(hn::InterleaveUpper(half, front, back), half, digits_[1]);
    // The mask is of bytes. One of 16-bit lanes takes a pext, which Zen 1 and 2 run in microcode.
    std::uint64_t present = 0;
    hn::StoreMaskBits(bytes, hn::Gt(hn::BitCast(bytes, leading), hn::Zero(bytes)),
                      reinterpret_cast<std::uint8_t*>(&present));
    std::memcpy(present_, &present, sizeof present_);
    return true;
  }

  // The bytes that the first `count` values take.
  [[nodiscard]] HWY_INLINE std::size_t size_of(std::size_t count) const {
    std::uint32_t present = 0;
    std::memcpy(&present, present_, sizeof present_);
    return 2 * count +
           static_cast<std::size_t>(std::popcount(present & ~(UINT64_MAX << 2 * count)));
  }

  HWY_INLINE std::uint8_t* write(std::uint8_t* HWY_RESTRICT out) const {
    const hn::Full128<std::uint8_t> four;
    for (std::size_t k = 0; k < kLanes / 4; ++k) {
      const auto own =
          hn::Load(four, reinterpret_cast<const std::uint8_t*>(&digits_[k % 2][k / 2 * 8]));
      const std::uint64_t index = present_[k];
      hn::StoreU(hn::TableLookupBytes(own, hn::Load(four, kKeptBytes[index].data())), four, out);
      out += 8 + static_cast<std::size_t>(std::popcount(index));
    }
    return out;
  }

 private:
  HWY_ALIGN std::uint16_t digits_[2][kLanes];  // of four values at a time, in turns
  std::uint8_t present_[kLanes / 4];           // their indices in kKeptBytes
};

}  // namespace

std::size_t short_numbers_kernel(char*& out, std::span<const std::uint32_t> values,
                                 char separator) {
  if (values.size() < kLanes) return 0;
  const std::size_t last = values.size() - kLanes;  // the last group may overlap the one before it
  auto* end = reinterpret_cast<std::uint8_t*>(out);
  std::size_t done = 0;
  // A batch is spelled before any of it is written, which is a fifth faster than one loop for both.
  constexpr std::size_t kBatch = 32;
  for (std::size_t count = kBatch; count == kBatch;) {
    Group batch[kBatch];
    const std::size_t most = std::min(kBatch, (values.size() + kLanes - 1 - done) / kLanes);
    for (count = 0; count < most; ++count, done += kLanes) {
      if (HWY_UNLIKELY(!batch[count].spell(&values[std::min(done, last)], separator))) break;
    }
    if (count == 0) break;
    for (std::size_t k = 0; k + 1 < count; ++k) end = batch[k].write(end);
    const Group& final = batch[count - 1];
    end = final.write(end - final.size_of(done - std::min(done, values.size())));
  }
  out = reinterpret_cast<char*>(end);
  return std::min(done, values.size());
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
