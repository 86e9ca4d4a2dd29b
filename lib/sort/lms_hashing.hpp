// Names the LMS substrings of SA-IS (see lms_positions.hpp) by hashing: a hash table finds the
// distinct substrings, and only those are sorted. If few are distinct, this is faster than the
// induced sorting in step 1 of rotations.hpp, whose two passes miss the cache at nearly every
// entry. Building the whole suffix array gets faster by a seventh on English, a quarter on genomes
// and up to seven tenths on periodic texts.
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
#include "lib/sort/lms_positions.hpp"

namespace lyndon::circles {

template <class Symbol, class Index>
class SubstringTable {
 public:
  // The hash table keeps its slots in `room`, which needs at least two cells. The table accepts up
  // to `most` distinct substrings, numbers them in order of first appearance, and appends the
  // number of each added substring to `numbers`.
  SubstringTable(std::span<const Symbol> text, std::span<Index> room, std::size_t most,
                 Index* numbers)
      : text_(text),
        most_(most),
        slots_(room.first(std::min(std::bit_floor(room.size()), std::bit_ceil(4 * most)))),
        shift_(64 - std::countr_zero(slots_.size())),
        numbers_(numbers) {
    std::ranges::fill(slots_, 0);
    distinct_.reserve(most);
  }

  // Queues the substring [start, end) for numbering. `next` is one more than the symbol that
  // follows the substring cyclically, or 0 for the sentinel. Returns false if the hash table is too
  // full.
  bool add(std::size_t start, std::size_t end, Index next) {
    auto& [substring, first_slot] = queue_[queued_++];
    substring = {head_of(start, end), static_cast<Index>(start), static_cast<Index>(end - start),
                 next};
    first_slot = hash_of(substring) >> shift_;
    __builtin_prefetch(&slots_[first_slot]);
    return queued_ < queue_.size() || flush();
  }

  // Numbers the queued substrings. Returns false if the hash table is too full.
  bool flush() {
    const auto queued = std::span(queue_).first(std::exchange(queued_, 0));
    for (const Lookup& lookup : queued) {
      if (const Index slot = slots_[lookup.first_slot]) __builtin_prefetch(&distinct_[slot - 1]);
    }
    return std::ranges::all_of(queued, [&](const Lookup& lookup) { return number(lookup); });
  }

  // Returns the rank of each distinct substring in sorted order, indexed by the substring's number.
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
  // A lookup gives up after this many probes, so the time is linear even if many hashes collide.
  static constexpr std::size_t kMostProbes = 64;

  struct Substring {
    std::uint64_t head;  // holds the first eight bytes, or all if fewer; most substrings fit
    Index start;
    Index length;
    Index next;
  };

  struct Lookup {
    Substring substring;
    std::size_t first_slot;
  };

  bool number(const Lookup& lookup) {
    for (std::size_t probe = 0; probe < kMostProbes; ++probe) {
      Index& slot = slots_[(lookup.first_slot + probe) & (slots_.size() - 1)];
      if (slot == 0) {
        if (distinct_.size() == most_) return false;
        distinct_.push_back(lookup.substring);
        slot = static_cast<Index>(distinct_.size());
      } else if (!is_same(lookup.substring, distinct_[slot - 1])) {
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

  [[nodiscard]] std::uint64_t hash_of(const Substring& substring) const {
    const auto mix = [](std::uint64_t hash, std::uint64_t word) {
      return (std::rotr(hash, 32) ^ word) * 0x9e3779b97f4a7c15;
    };
    std::uint64_t hash = mix(mix(0, substring.head + substring.length), substring.next);
    const std::size_t bytes = substring.length * sizeof(Symbol);
    for (std::size_t k = 8; k < bytes; k += 8) {
      hash = mix(hash, load_word(bytes_at(substring.start) + std::min(k, bytes - 8)));
    }
    return hash;
  }

  // The length of the common prefix of two substrings, in symbols.
  [[nodiscard]] std::size_t match(const Substring& a, const Substring& b) const {
    const std::size_t bytes = std::min(a.length, b.length) * sizeof(Symbol);
    return common_prefix(bytes_at(a.start), bytes_at(b.start), bytes) / sizeof(Symbol);
  }

  [[nodiscard]] bool is_same(const Substring& a, const Substring& b) const {
    return a.head == b.head && a.length == b.length && a.next == b.next &&
           (a.length * sizeof(Symbol) <= 8 || match(a, b) == a.length);
  }

  // Whether LMS substring a sorts before b. Suppose that the shorter one, with the symbol after it,
  // is a prefix of the longer. That symbol is S-type after the shorter substring, but L-type inside
  // the longer, which would otherwise end there too. L-type sorts first, so the longer is the
  // smaller.
  [[nodiscard]] bool is_less(const Substring& a, const Substring& b) const {
    const std::size_t k = match(a, b);
    const auto symbol = [&](const Substring& substring) {
      return k < substring.length ? text_[substring.start + k] + Index{1} : substring.next;
    };
    return symbol(a) != symbol(b) ? symbol(a) < symbol(b) : a.length > b.length;
  }

  std::span<const Symbol> text_;
  std::size_t most_;
  std::span<Index> slots_;  // each slot holds a substring's number plus one, or 0 if empty
  int shift_;
  std::vector<Substring> distinct_;
  Index* numbers_;  // where the next number goes
  // Lookups wait here so that their cache misses overlap. The queue fits the first-level cache.
  std::array<Lookup, 128> queue_{};
  std::size_t queued_ = 0;
};

// Writes the reduced text (the rank of each LMS substring, in text order) to the back of `table`,
// which has the size of `text`. Returns the number of distinct ranks. Returns nothing if more than
// `most` LMS substrings are distinct, or if the hash table is too small or too full.
template <class Symbol, class Index>
std::optional<std::size_t> name_by_hashing(std::span<const Symbol> text, const LmsPositions& lms,
                                           Index* table, std::size_t most) {
  const std::size_t count = lms.count();
  const std::span<Index> room(table, text.size() - count);
  const std::span<Index> reduced(table + room.size(), count);
  if (most == 0 || room.size() < 2) return std::nullopt;
  SubstringTable<Symbol, Index> substrings(text, room, most, reduced.data());
  // The `next` of a substring that ends a circular string: one more than that string's first
  // symbol. With Shape::line it stays 0, for the sentinel.
  Index after_circle = 0;
  const bool fits = lms.all_lms([&](std::size_t start) {
    if (lms.starts_circle(start)) after_circle = text[start] + Index{1};
    const std::size_t end = lms.end_of_substring(start);
    return substrings.add(start, end, lms.starts_circle(end) ? after_circle : text[end] + Index{1});
  });
  if (!fits || !substrings.flush()) return std::nullopt;
  const std::vector<Index> ranks = substrings.ranks();
  for (Index& name : reduced) name = ranks[name];
  return ranks.size();
}

}  // namespace lyndon::circles
