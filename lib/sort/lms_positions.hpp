// Finds the LMS positions of SA-IS in a text that is read as a sequence of circular strings.
//
// These strings, called circles, are the text's Lyndon factors. A position is S-type if the
// rotation that starts there is smaller than the rotation one position on, and else L-type. An LMS
// position is an S-type position that follows an L-type one. The factors never increase, so a
// circle's last position is L-type whether it is followed by that circle's first symbol or by the
// next circle's. The types can therefore be computed as for a plain text. Each circle starts with
// an LMS position, unless the circle is a single symbol.
//
// Shape::line is for sorting suffixes instead. The text is then one circle, which starts with a
// sentinel that is smaller than every symbol. The sentinel is virtual: it has no position, and no
// entry in the suffix array. Position 0 counts as LMS if it is S-type.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/factor/duval.hpp"

namespace lyndon::circles {

enum class Shape { factors, line };

class LmsPositions {
 public:
  template <class Symbol>
  LmsPositions(std::span<const Symbol> text, Shape shape)
      : shape_(shape),
        size_(text.size()),
        starts_(size_ / 64 + 1),
        lms_(size_ / 64 + 1),
        has_start_(size_ / kRegion + 1) {
    const auto mark = [&](std::size_t start, std::size_t length, std::size_t copies) {
      for (; copies > 0; --copies, start += length) {
        starts_[start / 64] |= bit(start);
        has_start_[start / kRegion] = 1;
      }
    };
    if (shape == Shape::factors) for_each_factor_group(text, mark);
    starts_.back() |= bit(size_);

    std::uint64_t is_s = 0;
    for (std::size_t word = lms_.size(), i = size_ - 1; word-- > 0;) {
      std::uint64_t bits = 0;
      for (; i > 64 * word; --i) {
        is_s = std::uint64_t{text[i - 1]} < text[i] + is_s ? 1 : 0;
        bits = 2 * bits + is_s;
      }
      lms_[word] = bits;
    }
    std::uint64_t before = 0;
    for (std::uint64_t& word : lms_) {
      const std::uint64_t s_types = word;
      word &= ~(s_types << 1 | before);
      before = s_types >> 63;
      count_ += static_cast<std::size_t>(std::popcount(word));
    }
  }

  [[nodiscard]] Shape shape() const { return shape_; }
  [[nodiscard]] std::size_t count() const { return count_; }

  // Whether a circle starts at i, or the text ends there.
  [[nodiscard]] bool starts_circle(std::size_t i) const { return (starts_[i / 64] & bit(i)) != 0; }

  // Returns one more than the position that precedes i on its circle. That is i itself, unless a
  // circle starts at i: then it is the position just past that circle.
  [[nodiscard]] std::size_t after_previous(std::size_t i) const {
    if (has_start_[i / kRegion] == 0 || !starts_circle(i)) [[likely]] {
      return i;
    }
    return next(i, [&](std::size_t word) { return starts_[word]; });
  }

  // The end, exclusive, of the LMS substring at `start`: the next LMS position, or the position
  // just past the circle if that comes first.
  [[nodiscard]] std::size_t end_of_substring(std::size_t start) const {
    return next(start, [&](std::size_t word) { return starts_[word] | lms_[word]; });
  }

  // Whether holds(i) is true of every LMS position i. Goes from left to right, and stops at the
  // first false.
  template <class Holds>
  [[nodiscard]] bool all_lms(const Holds& holds) const {
    return all_of([&](std::size_t word) { return lms_[word]; }, holds);
  }

  // Calls visit(i) for each LMS position i, from left to right.
  template <class Visit>
  void for_each_lms(const Visit& visit) const {
    for_each([&](std::size_t word) { return lms_[word]; }, visit);
  }

  // Calls visit(i) for each position i whose symbol is a circle by itself.
  template <class Visit>
  void for_each_single(const Visit& visit) const {
    for_each([&](std::size_t word) { return starts_[word] & ~lms_[word]; },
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
  std::vector<std::uint64_t> starts_;  // a set bit marks a circle's start, or the text's end
  std::vector<std::uint64_t> lms_;
  // Whether a circle starts in each region of kRegion positions. Unlike starts_, this table is
  // small enough to stay in the cache.
  std::vector<std::uint8_t> has_start_;
  std::size_t count_ = 0;
};

}  // namespace lyndon::circles
