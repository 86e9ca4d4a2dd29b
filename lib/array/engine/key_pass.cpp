// The key pass takes the far positions from right to left. Each hops over the Lyndon words to its
// right until one of them starts a smaller suffix. A hop goes from j to j + length[j], and j is
// called the top, as in the stack algorithm for next smaller values. Comparing two keys decides a
// hop without a branch.
//
// Each hop depends on the hop before it. So the list of far positions is cut into two halves,
// called chains, which hop in turns and hide each other's latency. That is 1.6 times as fast as one
// chain; more chains gain nothing.
//
// Invariant: no stored length exceeds the true one, so a hop never passes a smaller suffix. A
// position can therefore be given up at any point, which leaves it to the far pass (far_pass.hpp).
// That happens if keys stay equal, if the position's Lyndon word reaches out of the text that its
// chain covers, or after too many hops.
#include "lib/array/engine/key_pass.hpp"

#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include "lib/core/memory.hpp"
#include "lib/core/per_thread.hpp"
#include "lib/core/simd.hpp"

// This pass uses no vectors, but is compiled for each Highway target to get BMI2's faster shifts.
HWY_BEFORE_NAMESPACE();
namespace lyndon::HWY_NAMESPACE {
namespace {

using engine::kNear;

// Forces the compiler to compute `value` here, in a register. Otherwise the compiler would move a
// load under the condition that selects it, and turn a conditional move back into a branch.
template <class Value>
HWY_INLINE Value computed(Value value) {
  asm("" : "+r"(value));
  return value;
}

// The sentinel after a chain's last entry. As a signed offset it is hugely negative, so the top
// computed from it wraps round to an unsigned value beyond every limit. A hop therefore needs no
// extra test for the end of the chain.
constexpr std::uint32_t kEndOfChain = std::uint32_t{1} << 31;

// One half of the list of far positions, and how far its hops have come.
template <class Keys, class Index>
class Chain {
 public:
  // A position whose top reaches `limit` is given up. If two keys are equal, up to `reach` more
  // symbols are compared.
  Chain(const std::uint32_t* first, std::size_t limit, std::size_t reach, std::uint32_t* given_up)
      : entry_(first),
        offset_(*first),
        top_(offset_ + kNear + 1),
        limit_(limit),
        reach_(reach),
        given_up_(given_up) {}

  // Takes one hop. Returns false if the chain is at its end.
  HWY_INLINE bool hop(const Keys& keys, Index* lengths) {
    if (HWY_UNLIKELY(top_ >= limit_)) return give_up(lengths);
    auto mine = keys.at(offset_);
    auto other = keys.at(top_);
    for (std::size_t shared = 0; HWY_UNLIKELY(keys.tie(mine, other));) {
      shared += keys.symbols();
      if (shared > reach_ || top_ + shared >= limit_) return give_up(lengths);
      mine = keys.at(offset_ + shared);
      other = keys.at(top_ + shared);
    }
    lengths[offset_] = static_cast<Index>(top_ - offset_);
    const std::size_t below = computed(top_ + lengths[top_]);
    const std::int64_t next = computed(next_offset());
    const std::size_t next_top = computed(first_top(next));
    const bool absorbs = __builtin_expect_with_probability(mine < other, 1, 0.5);
    top_ = absorbs ? below : next_top;
    offset_ = absorbs ? offset_ : static_cast<std::size_t>(next);
    entry_ += computed<std::size_t>(!absorbs);
    return true;
  }

  // Called after each round of hops (see hop_in_turns). Gives up the current entry if that entry
  // has been hopping for the whole round.
  HWY_INLINE void end_round(Index* lengths) {
    if (entry_ == entry_at_round_) give_up(lengths);
    entry_at_round_ = entry_;
  }

  [[nodiscard]] std::uint32_t* end_of_given_up() const { return given_up_; }

 private:
  [[nodiscard]] HWY_INLINE std::int64_t next_offset() const {
    return static_cast<std::int32_t>(entry_[1]);
  }

  // The first top for the far position `next`, which lies to the left of the current position. The
  // Lyndon word at `next` is longer than kNear, so the top starts at next + kNear + 1. But if the
  // current position lies before that point, the word at `next` contains the whole word at the
  // current position, and so the current top is kept.
  [[nodiscard]] HWY_INLINE std::size_t first_top(std::int64_t next) const {
    const std::int64_t past_near = next + std::int64_t{kNear + 1};
    return past_near > static_cast<std::int64_t>(offset_) ? top_
                                                          : static_cast<std::size_t>(past_near);
  }

  // Gives up the current entry, with the length reached so far as a lower bound, and moves to the
  // next entry. Returns false if the chain has ended.
  HWY_INLINE bool give_up(Index* lengths) {
    if (*entry_ == kEndOfChain) return false;
    lengths[offset_] = static_cast<Index>(top_ - offset_);
    *given_up_++ = *entry_;
    top_ = first_top(next_offset());
    offset_ = *++entry_;
    return true;
  }

  const std::uint32_t* entry_;
  std::size_t offset_;  // the offset that `entry_` holds
  std::size_t top_;     // the offset whose suffix is next compared with that at offset_
  std::size_t limit_;
  std::size_t reach_;
  std::uint32_t* given_up_;
  const std::uint32_t* entry_at_round_ = nullptr;
};

// Lets the chains hop in turns until one of them ends, and returns the chains as they then are.
template <class Keys, class Index, class... Chains>
HWY_NOINLINE auto hop_in_turns(const Keys keys, Index* lengths, Bytes upcoming, Chains... chains) {
  // The number of hops that each chain takes in one round. An entry that needs more is probably
  // crossing many copies of one Lyndon word, which the far pass does in one step.
  constexpr int kRound = 32;
  // The bytes of `upcoming` that each round prefetches. A block of DNA takes over 100 rounds, which
  // is enough to prefetch about a whole block.
  constexpr std::size_t kPrefetched = 640;
  while (true) {
    for (int k = 0; k < kRound; ++k) {
      if (!(chains.hop(keys, lengths) && ...)) return std::array{chains...};
    }
    (chains.end_round(lengths), ...);
    if (upcoming.size() < kPrefetched) continue;
    for (std::size_t k = 0; k < kPrefetched; k += 64) __builtin_prefetch(&upcoming[k], 0, 2);
    upcoming = upcoming.subspan(kPrefetched);
  }
}

}  // namespace

template <class Index>
std::span<const std::uint32_t> key_kernel(std::size_t block_size, const Digits& digits,
                                          const engine::Packed& packed, bool stops_at_ties,
                                          std::span<std::uint32_t> offsets, Bytes upcoming,
                                          Index* lengths) {
  // If two keys are equal, up to 64 more symbols are compared. Most lines of source code and of
  // logs differ within that distance.
  const std::size_t reach = stops_at_ties ? 0 : 64;
  if (offsets.empty()) return {};
  static const PerThread<Uninitialized<std::uint32_t>> each_space;
  auto& space = *each_space;
  space.require(block_size);

  // The list goes from right to left, so its first half is the right chain. The middle entry is
  // overwritten with that chain's sentinel, and is given up. The left chain hops no further than
  // that middle position, since the lengths to the right of it may not be written yet.
  std::uint32_t* const middle = &offsets[offsets.size() / 2];
  const std::uint32_t cut = std::exchange(*middle, kEndOfChain);
  offsets.data()[offsets.size()] = kEndOfChain;
  std::uint32_t* const of_left = &space[offsets.size() / 2 + 1];
  const std::uint32_t* const end = engine::with_keys(
      digits, packed, stops_at_ties ? engine::kKeyLength : SIZE_MAX,
      [&]<class Keys>(const Keys& keys) {
        const std::size_t limit = std::min(block_size, keys.end);
        auto chains = hop_in_turns(
            keys, lengths, upcoming, Chain<Keys, Index>(offsets.data(), limit, reach, space.data()),
            Chain<Keys, Index>(middle + 1, std::min<std::size_t>(limit, cut), reach, of_left));
        for (auto& chain : chains) chain = hop_in_turns(keys, lengths, {}, chain)[0];
        std::uint32_t* const next = chains[0].end_of_given_up();
        *next = cut;
        const auto count = static_cast<std::size_t>(chains[1].end_of_given_up() - of_left);
        std::memmove(next + 1, of_left, count * sizeof *next);
        return next + 1 + count;
      });
  *middle = cut;
  return {space.data(), end};
}

}  // namespace lyndon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lyndon::engine {

template <class Index>
std::span<const std::uint32_t> key_pass(std::size_t block_size, const Digits& digits,
                                        const Packed& packed, bool stops_at_ties,
                                        const FarList& list, Bytes upcoming, Index* lengths) {
  return LYNDON_DISPATCH(key_kernel<Index>)(block_size, digits, packed, stops_at_ties, list.offsets,
                                            upcoming, lengths);
}

template std::span<const std::uint32_t> key_pass(std::size_t, const Digits&, const Packed&, bool,
                                                 const FarList&, Bytes, std::uint32_t*);
template std::span<const std::uint32_t> key_pass(std::size_t, const Digits&, const Packed&, bool,
                                                 const FarList&, Bytes, std::uint64_t*);

}  // namespace lyndon::engine
#endif
