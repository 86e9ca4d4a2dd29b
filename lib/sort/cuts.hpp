// Where a text's circles start, and where its valleys are.
//
// The circles are the text's Lyndon factors. A position rises if its rotation is less than the next
// one's, and else falls; a valley rises after one that falls. The factors never increase, so this
// is the same whether a circle's last symbol is followed by its own first or by the next circle's.
// Each circle starts with a valley, unless it is a single symbol.
//
// With a least symbol after it, a text is one circle whose rotations sort as the text's suffixes
// do. That is Shape::line. The least symbol is only thought of: it has no place in the text or the
// table.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/factor/duval.hpp"

namespace lyndon::circles {

enum class Shape { factors, line };

class Cuts {
 public:
  template <class Symbol>
  Cuts(std::span<const Symbol> text, Shape shape)
      : shape_(shape),
        size_(text.size()),
        starts_(size_ / 64 + 1),
        valleys_(size_ / 64 + 1),
        has_start_(size_ / kRegion + 1) {
    const auto mark = [&](std::size_t start, std::size_t length, std::size_t copies) {
      for (; copies > 0; --copies, start += length) {
        starts_[start / 64] |= bit(start);
        has_start_[start / kRegion] = 1;
      }
    };
    if (shape == Shape::factors) for_each_factor_group(text, mark);
    starts_.back() |= bit(size_);

    std::uint64_t rises = 0;
    for (std::size_t word = valleys_.size(), i = size_ - 1; word-- > 0;) {
      std::uint64_t bits = 0;
      for (; i > 64 * word; --i) {
        rises = std::uint64_t{text[i - 1]} < text[i] + rises ? 1 : 0;
        bits = 2 * bits + rises;
      }
      valleys_[word] = bits;
    }
    std::uint64_t before = 0;
    for (std::uint64_t& word : valleys_) {
      const std::uint64_t rising = word;
      word &= ~(rising << 1 | before);
      before = rising >> 63;
      valley_count_ += static_cast<std::size_t>(std::popcount(word));
    }
  }

  [[nodiscard]] Shape shape() const { return shape_; }
  [[nodiscard]] std::size_t valley_count() const { return valley_count_; }

  // Whether a circle starts at i, or the text ends there.
  [[nodiscard]] bool is_cut(std::size_t i) const { return (starts_[i / 64] & bit(i)) != 0; }

  // The position after the symbol that comes before i on its circle.
  [[nodiscard]] std::size_t after_previous(std::size_t i) const {
    if (has_start_[i / kRegion] == 0 || !is_cut(i)) [[likely]] {
      return i;
    }
    return next(i, [&](std::size_t word) { return starts_[word]; });
  }

  // Where the stretch from a valley ends: at the next valley, or with its circle.
  [[nodiscard]] std::size_t end_of_stretch(std::size_t valley) const {
    return next(valley, [&](std::size_t word) { return starts_[word] | valleys_[word]; });
  }

  // Whether `holds` is true of every valley. Goes from left to right, and stops at the first false.
  template <class Holds>
  [[nodiscard]] bool all_valleys(const Holds& holds) const {
    return all_of([&](std::size_t word) { return valleys_[word]; }, holds);
  }

  // Left to right.
  template <class Visit>
  void for_each_valley(const Visit& visit) const {
    for_each([&](std::size_t word) { return valleys_[word]; }, visit);
  }

  // The circles of one symbol.
  template <class Visit>
  void for_each_single(const Visit& visit) const {
    for_each([&](std::size_t word) { return starts_[word] & ~valleys_[word]; },
             [&](std::size_t i) {
               if (i < size_) visit(i);
             });
  }

 private:
  static constexpr std::size_t kRegion = 4096;

  static std::uint64_t bit(std::size_t i) { return std::uint64_t{1} << i % 64; }

  template <class Words>
  static std::size_t next(std::size_t i, const Words& words) {
    std::size_t word = ++i / 64;
    std::uint64_t bits = words(word) & -bit(i);
    while (bits == 0) bits = words(++word);
    return 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
  }

  template <class Words, class Holds>
  bool all_of(const Words& words, const Holds& holds) const {
    for (std::size_t word = 0; word < starts_.size(); ++word) {
      for (std::uint64_t bits = words(word); bits != 0; bits &= bits - 1) {
        if (!holds(64 * word + static_cast<std::size_t>(std::countr_zero(bits)))) return false;
      }
    }
    return true;
  }

  template <class Words, class Visit>
  void for_each(const Words& words, const Visit& visit) const {
    all_of(words, [&](std::size_t i) {
      visit(i);
      return true;
    });
  }

  Shape shape_;
  std::size_t size_;
  std::vector<std::uint64_t> starts_;  // with a bit for the end of the text
  std::vector<std::uint64_t> valleys_;
  std::vector<std::uint8_t> has_start_;  // by region; unlike the bits, it stays in the cache
  std::size_t valley_count_ = 0;
};

}  // namespace lyndon::circles
