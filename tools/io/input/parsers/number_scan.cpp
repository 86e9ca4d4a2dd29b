// Nearly all lengths in a Lyndon array have one or two digits. So for a window of 64 bytes, vectors
// compute the one- or two-digit number that would start at every byte, and the results are picked
// from the bytes where numbers do start. The few longer numbers are then parsed one by one.
#include "tools/io/input/parsers/number_scan.hpp"

#include <hwy/foreach_target.h>

#include <bit>
#include <cstring>

#include "lib/core/masks-inl.hpp"
#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

// Fills `values` with the one- or two-digit number that would start at each of 64 bytes. Returns a
// mask of the bytes that are digits.
HWY_INLINE std::uint64_t short_values(const std::uint8_t* from, std::uint8_t* values) {
  std::uint64_t digits = 0;
  for (std::size_t k = 0; k < 64; k += kByteLanes) {
    const ByteVector first = hn::Sub(load_bytes(from + k), splat('0'));
    const ByteVector second = hn::Sub(load_bytes(from + k + 1), splat('0'));
    const ByteVector twice = hn::Add(first, first);
    const ByteVector four_times = hn::Add(twice, twice);
    const ByteVector both = hn::Add(hn::Add(hn::Add(four_times, four_times), twice), second);
    hn::Store(hn::IfThenElse(hn::Lt(second, splat(10)), both, first), ByteTag(), values + k);
    digits |= to_bits(hn::Lt(first, splat(10))) << k;
  }
  return digits;
}

// The value of one to nine digits. Digits are combined in pairs, then in fours, then all together.
HWY_INLINE std::uint32_t long_value(const std::uint8_t* from, std::size_t digits) {
  const std::uint64_t top = digits == 9 ? (*from++ - 48U) * 100'000'000 : 0;
  std::uint64_t word = 0;
  std::memcpy(&word, from, sizeof word);
  word = (word << (digits >= 8 ? 0 : 64 - 8 * digits)) & 0x0F0F0F0F0F0F0F0F;
  word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
  word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
  return static_cast<std::uint32_t>(top + word * 10'000 + (word >> 32));
}

}  // namespace

io::Scanned numbers_kernel(std::string_view text, char separator, char* out) {
  io::Scanned done{0, 0};
  HWY_ALIGN std::uint8_t values[65]{};
  while (true) {
    const auto* const from = reinterpret_cast<const std::uint8_t*>(text.data()) + done.read;
    const std::size_t left = text.size() - done.read;
    const std::uint64_t real = left < 64 ? (std::uint64_t{1} << left) - 1 : UINT64_MAX;
    const std::uint64_t digits = short_values(from, values) & real;
    std::uint64_t ends =
        equal_bits(from, static_cast<std::uint8_t>(separator)) & real & (digits << 1);
    const std::uint64_t two = digits & (digits >> 1);
    const std::uint64_t four = two & (two >> 2);
    // The bytes that stop the scan: neither a digit nor a separator after a digit, or the start of
    // ten digits in a row.
    const std::uint64_t odd = ~(digits | ends) | (four & (four >> 4) & (two >> 8));
    ends &= (odd - 1) & ~odd;
    if (ends == 0) return done;
    const auto size = static_cast<std::size_t>(64 - std::countl_zero(ends));
    const std::uint64_t starts = (ends << 1 | 1) & (UINT64_MAX >> (65 - size));

    char* const first = out + 4 * done.count;
    const auto put = [&](int k, std::uint32_t value) { std::memcpy(first + 4 * k, &value, 4); };
    std::uint64_t rest = starts;
#pragma GCC unroll 32
    for (int k = 0; k < 32; ++k, rest &= rest - 1) put(k, values[std::countr_zero(rest)]);
    for (rest = starts & two & (digits >> 2); rest != 0; rest &= rest - 1) {
      const int at = std::countr_zero(rest);
      put(std::popcount(starts & (rest - 1) & ~rest),
          long_value(from + at, static_cast<std::size_t>(std::countr_one(digits >> at))));
    }
    done = {done.read + size, done.count + static_cast<std::size_t>(std::popcount(ends))};
  }
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::io {

Scanned scan_numbers(std::string_view bytes, char separator, char* out) {
  return LYNDON_DISPATCH(numbers_kernel)(bytes, separator, out);
}

}  // namespace lyndon::io
#endif
