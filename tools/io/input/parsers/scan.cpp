#include "tools/io/input/parsers/scan.hpp"

#include <hwy/foreach_target.h>

#include <bit>

#include "lib/core/masks-inl.hpp"
#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

// Which lanes lie in [low, high].
HWY_INLINE auto in_range(ByteVector bytes, std::uint8_t low, std::uint8_t high) {
  return hn::Lt(hn::Sub(bytes, splat(low)), splat(static_cast<std::uint8_t>(high - low + 1)));
}

HWY_INLINE std::uint64_t plain_bits(const std::uint8_t* from) {
  std::uint64_t bits = 0;
  for (std::size_t k = 0; k < 64; k += kByteLanes) {
    const ByteVector bytes = load_bytes(from + k);
    // Without their bits 5 and 6, the bytes ';', '[' and '{' are one.
    const auto marks = hn::Or(hn::Or(hn::Eq(bytes, splat('>')), hn::Eq(bytes, splat('@'))),
                              hn::Eq(hn::Or(bytes, splat(0x60)), splat('{')));
    bits |= to_bits(hn::AndNot(marks, in_range(bytes, '$', '~'))) << k;
  }
  return bits;
}

// Copies 64 bytes, taking `shift` off each lower-case letter.
HWY_INLINE void copy_folded(const std::uint8_t* from, std::uint8_t* to, ByteVector shift) {
  for (std::size_t k = 0; k < 64; k += kByteLanes) {
    const ByteVector bytes = load_bytes(from + k);
    hn::StoreU(hn::Sub(bytes, hn::IfThenElseZero(in_range(bytes, 'a', 'z'), shift)), ByteTag(),
               to + k);
  }
}

}  // namespace

std::size_t line_end_kernel(std::string_view text) {
  const auto* const bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  for (std::size_t i = 0; i < text.size(); i += kByteLanes) {
    const ByteVector some = load_bytes(bytes + i);
    const std::uint64_t ends =
        to_bits(hn::Or(hn::Eq(some, splat('\n')), hn::Eq(some, splat('\r'))));
    if (ends != 0) {
      return std::min(text.size(), i + static_cast<std::size_t>(std::countr_zero(ends)));
    }
  }
  return text.size();
}

io::Copied copy_kernel(std::string_view text, char* out, bool fold) {
  const auto* const bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  auto* to = reinterpret_cast<std::uint8_t*>(out);
  const ByteVector shift = splat(fold ? 'a' - 'A' : 0);
  std::size_t line_ends = 0;
  for (std::size_t i = 0;; i += 64, to += 64) {
    const std::uint8_t* const from = bytes + i;
    const std::size_t left = text.size() - i;
    const std::uint64_t real = left < 64 ? (std::uint64_t{1} << left) - 1 : UINT64_MAX;
    std::uint64_t feeds = equal_bits(from, '\n') & real;
    std::uint64_t drops = feeds;
    std::uint64_t fine = (plain_bits(from) | feeds) & real;
    if (HWY_UNLIKELY(fine != UINT64_MAX)) {
      drops |= equal_bits(from, '\r') & (feeds >> 1);
      fine |= drops;
      fine &= ~(fine + 1);  // keep only the bits before the first byte that is not fine
      drops &= fine;
      feeds &= fine;
    }
    line_ends += static_cast<std::size_t>(std::popcount(feeds));
    copy_folded(from, to, shift);
    // What follows each dropped byte is copied again, one place further down. Most blocks have one
    // line end or none, so the first round runs even with nothing to drop, which saves a branch
    // that is hard to predict.
    do {
      const auto gap = static_cast<std::size_t>(std::countr_zero(drops));
      copy_folded(from + gap + (drops != 0 ? 1 : 0), to + gap, shift);
      to -= drops != 0 ? 1 : 0;
    } while ((drops &= drops - 1) != 0);
    if (HWY_UNLIKELY(fine != UINT64_MAX)) {
      const auto taken = static_cast<std::size_t>(std::popcount(fine));
      return {i + taken, static_cast<std::size_t>(reinterpret_cast<char*>(to + taken) - out),
              line_ends};
    }
  }
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::io {

std::size_t find_line_end(std::string_view bytes) {
  return LYNDON_DISPATCH(line_end_kernel)(bytes);
}

Copied copy_plain_symbols(std::string_view bytes, char* out, bool fold) {
  return LYNDON_DISPATCH(copy_kernel)(bytes, out, fold);
}

}  // namespace lyndon::io
#endif
