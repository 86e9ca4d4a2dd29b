// Names the stretches between valleys without sorting them all, where few of them differ: a hash
// table finds the distinct stretches, and only those are sorted. That takes the place of step 1 in
// rotations.hpp, whose two passes miss the cache at nearly every step. A whole suffix array gains
// a seventh on English, a quarter on genomes and up to seven tenths on periodic texts.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "lib/core/lce.hpp"
#include "lib/sort/cuts.hpp"

namespace lyndon::circles {

template <class Symbol, class Index>
class StretchTable {
 public:
  // The hash table lies in `room`, which has two cells or more. It takes `most` distinct stretches.
  // Each stretch gets a number, in order of first appearance, and the numbers go to `numbers`.
  StretchTable(std::span<const Symbol> text, std::span<Index> room, std::size_t most,
               Index* numbers)
      : text_(text),
        most_(most),
        slots_(room.first(std::min(std::bit_floor(room.size()), std::bit_ceil(4 * most)))),
        shift_(64 - std::countr_zero(slots_.size())),
        numbers_(numbers) {
    std::ranges::fill(slots_, 0);
    distinct_.reserve(most);
  }

  // Queues a stretch. `next` is the symbol after the stretch plus one, or 0 for the least symbol
  // that ends a line. Returns false if the table is too full.
  bool add(std::size_t start, std::size_t end, Index next) {
    auto& [stretch, first_slot] = queue_[queued_++];
    stretch = {head_of(start, end), static_cast<Index>(start), static_cast<Index>(end - start),
               next};
    first_slot = hash_of(stretch) >> shift_;
    __builtin_prefetch(&slots_[first_slot]);
    return queued_ < queue_.size() || flush();
  }

  // Numbers the queued stretches. Returns false if the table is too full.
  bool flush() {
    const auto queued = std::span(queue_).first(std::exchange(queued_, 0));
    for (const Lookup& lookup : queued) {
      if (const Index slot = slots_[lookup.first_slot]) __builtin_prefetch(&distinct_[slot - 1]);
    }
    return std::ranges::all_of(queued, [&](const Lookup& lookup) { return number(lookup); });
  }

  // For each number, the rank of its stretch.
  [[nodiscard]] std::vector<Index> ranks() const {
    std::vector<Index> sorted(distinct_.size());
    std::iota(sorted.begin(), sorted.end(), Index{0});
    std::ranges::sort(sorted,
                      [&](Index a, Index b) { return is_less(distinct_[a], distinct_[b]); });
    std::vector<Index> ranks(sorted.size());
    for (std::size_t rank = 0; rank < sorted.size(); ++rank) {
      ranks[sorted[rank]] = static_cast<Index>(rank);
    }
    return ranks;
  }

 private:
  // Keeps the time linear on a text whose stretches collide. Chance alone does not reach it.
  static constexpr std::size_t kMostProbes = 64;

  struct Stretch {
    std::uint64_t head;  // the first eight bytes, which is all of most stretches
    Index start;
    Index length;
    Index next;
  };

  struct Lookup {
    Stretch stretch;
    std::size_t first_slot;
  };

  bool number(const Lookup& lookup) {
    for (std::size_t probe = 0; probe < kMostProbes; ++probe) {
      Index& slot = slots_[(lookup.first_slot + probe) & (slots_.size() - 1)];
      if (slot == 0) {
        if (distinct_.size() == most_) return false;
        distinct_.push_back(lookup.stretch);
        slot = static_cast<Index>(distinct_.size());
      } else if (!is_same(lookup.stretch, distinct_[slot - 1])) {
        continue;
      }
      *numbers_++ = slot - 1;
      return true;
    }
    return false;
  }

  [[nodiscard]] const std::uint8_t* bytes_at(std::size_t i) const {
    return reinterpret_cast<const std::uint8_t*>(text_.data() + i);
  }

  [[nodiscard]] std::uint64_t head_of(std::size_t start, std::size_t end) const {
    const std::size_t bytes = std::min<std::size_t>(8, (end - start) * sizeof(Symbol));
    std::uint64_t word = 0;
    if ((text_.size() - start) * sizeof(Symbol) >= 8) {
      word = load_word(bytes_at(start));
    } else {
      std::memcpy(&word, bytes_at(start), bytes);
    }
    return word << (64 - 8 * bytes);
  }

  [[nodiscard]] std::uint64_t hash_of(const Stretch& stretch) const {
    const auto mix = [](std::uint64_t hash, std::uint64_t word) {
      return (std::rotr(hash, 32) ^ word) * 0x9e3779b97f4a7c15;
    };
    std::uint64_t hash = mix(mix(0, stretch.head + stretch.length), stretch.next);
    const std::size_t bytes = stretch.length * sizeof(Symbol);
    for (std::size_t k = 8; k < bytes; k += 8) {
      hash = mix(hash, load_word(bytes_at(stretch.start) + std::min(k, bytes - 8)));
    }
    return hash;
  }

  // In symbols, up to the end of the shorter stretch.
  [[nodiscard]] std::size_t match(const Stretch& a, const Stretch& b) const {
    const std::size_t bytes = std::min(a.length, b.length) * sizeof(Symbol);
    return common_prefix(bytes_at(a.start), bytes_at(b.start), bytes) / sizeof(Symbol);
  }

  [[nodiscard]] bool is_same(const Stretch& a, const Stretch& b) const {
    return a.head == b.head && a.length == b.length && a.next == b.next &&
           (a.length * sizeof(Symbol) <= 8 || match(a, b) == a.length);
  }

  // Whether the rotation at a is less than that at b, judged by the stretches and the symbol after
  // each. Where one stretch ends first, its next symbol rises and the same symbol in the longer
  // stretch falls, so the longer stretch is less.
  [[nodiscard]] bool is_less(const Stretch& a, const Stretch& b) const {
    const std::size_t k = match(a, b);
    const auto symbol = [&](const Stretch& stretch) {
      return k < stretch.length ? text_[stretch.start + k] + Index{1} : stretch.next;
    };
    return symbol(a) != symbol(b) ? symbol(a) < symbol(b) : a.length > b.length;
  }

  std::span<const Symbol> text_;
  std::size_t most_;
  std::span<Index> slots_;  // a stretch's number plus one, or 0 if empty
  int shift_;
  std::vector<Stretch> distinct_;
  Index* numbers_;  // where the next number goes
  // Lookups wait here so that their cache misses overlap. A longer queue would leave the
  // first-level cache.
  std::array<Lookup, 128> queue_{};
  std::size_t queued_ = 0;
};

// Leaves the shorter text at the back of `table`, and returns how many symbols are distinct in it;
// or returns nothing, if more than `most` stretches differ.
template <class Symbol, class Index>
std::optional<std::size_t> name_by_hashing(std::span<const Symbol> text, const Cuts& cuts,
                                           Index* table, std::size_t most) {
  const std::size_t count = cuts.valley_count();
  const std::span<Index> room(table, text.size() - count);
  const std::span<Index> shorter(table + room.size(), count);
  if (most == 0 || room.size() < 2) return std::nullopt;
  StretchTable<Symbol, Index> stretches(text, room, most, shorter.data());
  Index after_circle = 0;  // the first symbol of the current circle, plus one
  const bool fits = cuts.all_valleys([&](std::size_t start) {
    if (cuts.is_cut(start)) after_circle = text[start] + Index{1};
    const std::size_t end = cuts.end_of_stretch(start);
    return stretches.add(start, end, cuts.is_cut(end) ? after_circle : text[end] + Index{1});
  });
  if (!fits || !stretches.flush()) return std::nullopt;
  const std::vector<Index> ranks = stretches.ranks();
  for (Index& name : shorter) name = ranks[name];
  return ranks.size();
}

}  // namespace lyndon::circles
