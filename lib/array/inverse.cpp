#include "lib/array/inverse.hpp"

#include <hwy/foreach_target.h>

#include <algorithm>
#include <array>
#include <bit>
#include <optional>
#include <utility>
#include <vector>

#include "lib/core/bits.hpp"
#include "lib/core/masks-inl.hpp"
#include "lib/core/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

using engine::Outline;

// The number of bytes that `probe` compares.
constexpr std::size_t kProbe = std::clamp<std::size_t>(kByteLanes, 8, 32);

// The length of the common prefix of `a` and `b`, up to kProbe.
HWY_INLINE std::size_t probe(const std::uint8_t* a, const std::uint8_t* b) {
#if HWY_TARGET == HWY_SCALAR
  return static_cast<std::size_t>(std::countr_zero(load_word(a) ^ load_word(b))) / 8;
#else
  const hn::CappedTag<std::uint8_t, kProbe> tag;
  std::uint64_t equal = 0;
  hn::StoreMaskBits(tag, hn::Eq(hn::LoadU(tag, a), hn::LoadU(tag, b)),
                    reinterpret_cast<std::uint8_t*>(&equal));
  return static_cast<std::size_t>(std::countr_zero(equal + 1));
#endif
}

// settle_short reads up to this many bytes past its 64 positions.
constexpr std::size_t kOverhang = 32;

// `values` holds the lengths of the longest Lyndon words at 64 positions. Adds LCE(i, i + length)
// at each position i where both the length and that LCE are short, and returns a mask of the other
// positions. Each vector lane handles one position, and fetches the bytes after its Lyndon word by
// byte shuffles. The shuffles reach only the lane's own group of 16 bytes and the next group.
template <class Index>
HWY_INLINE std::uint64_t settle_short([[maybe_unused]] const std::uint8_t* HWY_RESTRICT bytes,
                                      [[maybe_unused]] Index* HWY_RESTRICT values) {
#if HWY_TARGET == HWY_SCALAR
  return UINT64_MAX;
#else
  constexpr std::size_t kSteps = 8;
  HWY_ALIGN std::uint8_t small[64];
  for (std::size_t k = 0; k < 64; ++k) {
    const Index length = values[k];
    small[k] = static_cast<std::uint8_t>(length < 32 ? length : 32);
  }
  std::uint64_t open = 0;
  for (std::size_t k = 0; k < 64; k += kByteLanes) {
    const ByteVector place =
        hn::Add(hn::Load(ByteTag(), small + k), hn::And(hn::Iota(ByteTag(), 0), splat(15)));
    const auto is_low = hn::Lt(place, splat(16));
    const ByteVector low = hn::IfThenElse(is_low, place, splat(0x80));
    const ByteVector high = hn::IfThenElse(is_low, splat(0x80), hn::And(place, splat(15)));
    ByteVector matching = splat(0xFF);
    ByteVector shared = splat(0);
    for (std::size_t step = 0; step < kSteps; ++step) {
      const ByteVector own = load_bytes(bytes + k + step);
      const ByteVector other =
          hn::Or(hn::TableLookupBytesOr0(own, low),
                 hn::TableLookupBytesOr0(load_bytes(bytes + k + step + 16), high));
      matching = hn::And(matching, hn::VecFromMask(ByteTag(), hn::Eq(own, other)));
      shared = hn::Sub(shared, matching);
    }
    const auto is_open = hn::Or(hn::MaskFromVec(matching), hn::Gt(place, splat(31)));
    hn::Store(hn::IfThenZeroElse(is_open, shared), ByteTag(), small + k);
    open |= to_bits(is_open) << k;
  }
  for (std::size_t k = 0; k < 64; ++k) values[k] += small[k];
  return open;
#endif
}

// Turns the Lyndon array into the inverse Lyndon array, in one block or the whole text. An offset
// is a position counted from the start of that range. An offset is open while it holds its Lyndon
// array value, and settled once its LCE has been added.
template <class Index>
class Extender {
 public:
  // If `outline` is null, the range is the whole text and `block` is ignored.
  Extender(const OrderedText& text, const Outline* outline, std::size_t block, Index* values)
      : text_(text), range_{0, text.size()}, values_(values) {
    if (outline == nullptr) return;
    range_ = outline->positions(block);
    nodes_ = outline->nodes();
    outer_ = outline->stack_after(block);
  }

  // Works from right to left, 512 positions at a time. settle_short, probe_all and settle_long each
  // take the positions that the step before has left open.
  void run() {
    // The offsets from `end` on are settled.
    for (std::size_t end = range_.size(); end > 0;) {
      const std::size_t count = std::min(end, 64 * kStretchWords);
      const std::size_t first = end - count;
      std::array<std::uint64_t, kStretchWords> storage;
      const std::span<std::uint64_t> open(storage.data(), (count + 63) / 64);
      for (std::size_t word = 0; word < open.size(); ++word) {
        const std::size_t i = first + 64 * word;
        const bool fits = text_.width() == 1 && i + 64 <= end && i + 64 + kOverhang <= rest();
        open[word] = fits ? settle_short(text_.at(range_.start + i), values_ + i)
                          : UINT64_MAX >> (64 - std::min<std::size_t>(end - i, 64));
      }
      text_.width() == 1 ? probe_all<true>(first, open) : probe_all<false>(first, open);
      for (std::size_t word = open.size(); word-- > 0;) {
        for (std::uint64_t bits = open[word]; bits != 0 && first + 64 * word < end;) {
          const std::size_t bit = bits_of(bits) - 1;
          bits ^= std::uint64_t{1} << bit;
          if (first + 64 * word + bit < end) end = settle_long(first + 64 * word + bit);
        }
      }
      end = std::min(end, first);
    }
  }

 private:
  static constexpr std::size_t kStretchWords = 8;

  // The number of symbols from the start of the range to the end of the text.
  [[nodiscard]] std::size_t rest() const { return text_.size() - range_.start; }

  template <bool kBytes>
  HWY_NOINLINE void probe_all(std::size_t first, std::span<std::uint64_t> open) const {
    const int shift = kBytes ? 0 : std::countr_zero(text_.width());
    const std::uint8_t* const bytes = text_.at(range_.start);
    Index* const values = values_;
    const std::size_t end = rest();
    const std::size_t readable = end - std::min(end, kProbe);
    for (std::uint64_t& word : open) {
      for (std::uint64_t bits = std::exchange(word, 0); bits != 0; bits &= bits - 1) {
        const std::size_t i = first + static_cast<std::size_t>(std::countr_zero(bits));
        const std::size_t j = i + values[i];
        std::size_t shared = j == end ? 0 : kProbe;
        if (HWY_LIKELY(j < readable)) shared = probe(bytes + (i << shift), bytes + (j << shift));
        if (HWY_LIKELY(shared < kProbe)) {
          values[i] += static_cast<Index>(shared >> shift);
        } else {
          word |= bits & -bits;
        }
      }
      first += 64;
    }
  }

  // Settles offset i. If a copy of its Lyndon word follows within the range, also settles the
  // earlier offsets of that repetition. Returns the least offset that this call has settled.
  HWY_INLINE std::size_t settle_long(std::size_t i) {
    const std::size_t length = values_[i];
    const std::size_t shared = match(range_.start + i, length);
    values_[i] = static_cast<Index>(length + shared);
    return shared >= length && i + length <= range_.size() ? fill_repetition(i, length) : i;
  }

  // Offset i is settled, and its Lyndon word, of length `period`, is followed by a copy. Settles
  // the earlier offsets of that repetition by copying values from whole periods later, and returns
  // the first offset of the repetition. An inverse Lyndon word of two periods or more reaches the
  // end of the repetition, so such a value grows by the distance over which it is copied.
  HWY_INLINE std::size_t fill_repetition(std::size_t i, std::size_t period) {
    const std::size_t start =
        i - text_.common_suffix(range_.start + i, range_.start + i + period, i);
    const auto square = static_cast<Index>(2 * period);
    for (std::size_t stride = period; i > start; stride *= 2) {
      const std::size_t count = std::min(stride, i - start);
      i -= count;
      const Index* HWY_RESTRICT const from = values_ + i + stride;
      Index* HWY_RESTRICT const to = values_ + i;
      for (std::size_t k = 0; k < count; ++k) {
        to[k] = from[k] + (from[k] >= square ? static_cast<Index>(stride) : 0);
      }
    }
    return start;
  }

  // Returns LCE(i, i + length). Here i is a position in the text, not an offset, and `length` is
  // that of the longest Lyndon word at i. That word must end before the text does.
  HWY_INLINE std::size_t match(std::size_t i, std::size_t length) {
    const std::size_t j = i + length;
    while (notes_.back().end < j) notes_.pop_back();
    if (notes_.back().end > j) notes_.push_back({j, j < range_.end ? 0 : reach_node(j)});
    std::size_t& shared = notes_.back().shared;
    const std::size_t limit = std::min(length, text_.size() - j);
    if (shared < limit) shared += text_.common_prefix(i + shared, j + shared, limit - shared);
    if (shared < length) return shared;
    if (j < range_.end) return values_[j - range_.start];
    const Outline::Node& node = nodes_[outer_->top_node() - 1];
    return node.length + node.lce;
  }

  // outer_ is a stack of the Lyndon factors of the text after the block. Pops the factors that
  // start before j, and returns a lower bound on the LCE of j and the start of the last one popped.
  std::size_t reach_node(std::size_t j) {
    std::size_t shared = 0;
    for (; outer_->top().start < j; outer_->pop()) shared = outer_->top().link;
    return shared;
  }

  // `shared` is a lower bound on LCE(i, end) for the last position i passed to `match` whose Lyndon
  // word ends just before `end`. By the second fact in inverse.hpp, the bound holds for each such i
  // further left too.
  struct Note {
    std::size_t end;
    std::size_t shared;
  };

  const OrderedText& text_;
  Interval range_;
  Index* values_;  // the index into this array is an offset
  std::span<const Outline::Node> nodes_;
  std::optional<Outline::Stack> outer_;
  std::vector<Note> notes_{{SIZE_MAX, 0}};
};

}  // namespace

template <class Index>
void inverse_kernel(const OrderedText& text, const Outline* outline, std::size_t block,
                    Index* values) {
  Extender(text, outline, block, values).run();
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon {

template <class Index>
void lengths_to_inverse(const engine::Outline& outline, std::size_t block, Index* lengths) {
  LYNDON_DISPATCH(inverse_kernel<Index>)(outline.text(), &outline, block, lengths);
}

template <class Index>
void lengths_to_inverse(const OrderedText& text, Index* lengths) {
  LYNDON_DISPATCH(inverse_kernel<Index>)(text, nullptr, 0, lengths);
}

template void lengths_to_inverse(const engine::Outline&, std::size_t, std::uint32_t*);
template void lengths_to_inverse(const engine::Outline&, std::size_t, std::uint64_t*);
template void lengths_to_inverse(const OrderedText&, std::uint32_t*);
template void lengths_to_inverse(const OrderedText&, std::uint64_t*);

}  // namespace lyndon
#endif
