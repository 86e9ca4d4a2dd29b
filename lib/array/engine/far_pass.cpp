// Settles what the key pass has left: the positions that it gave up, and the list's repeats. Right
// to left, each hops over the words after it until one starts a smaller suffix. The lengths
// themselves are the stack, and where they end the outline's stack goes on.
//
// Comparisons are those of suffix.hpp, which keeps notes so that no long match is read again.
#include "lib/array/engine/far_pass.hpp"

#include <algorithm>

#include "lib/core/per_thread.hpp"

namespace lyndon::engine {
namespace {

template <class Index>
class FarPass {
 public:
  FarPass(const Outline& outline, std::size_t block, Index* lengths, std::vector<Suffix>& notes,
          std::vector<LongMatch>* matches)
      : text_(outline.text()),
        block_(outline.positions(block)),
        lengths_(lengths),
        readable_(outline.has_stacks() ? block_.size() : text_.size() - block_.start),
        outer_(outline.stack_after(block)),
        notes_(notes),
        matches_(matches) {
    // Where the lengths of later blocks are read, their notes are kept too.
    if (readable_ == block_.size()) notes_.assign(1, {.start = SIZE_MAX});
  }

  // Takes the two lists together, from right to left.
  void run(std::span<const std::uint32_t> given_up, std::span<const Repeat> repeats) {
    auto repeat = repeats.begin();
    const auto settle_repeats = [&](std::size_t from) {
      for (; repeat != repeats.end() && repeat->offset >= from; ++repeat) {
        repeat->is_slope ? settle_slope(*repeat) : settle_repeat(*repeat);
      }
    };
    for (const std::size_t offset : given_up) {
      settle_repeats(offset);
      notes_.push_back(settle(offset));
    }
    settle_repeats(0);
  }

  // The stack, for pop_greater.
  [[nodiscard]] Suffix top() {
    if (top_ >= readable_) return outer_.top();
    const std::size_t start = block_.start + top_;
    while (notes_.back().start < start) notes_.pop_back();
    return notes_.back().start == start ? notes_.back() : Suffix{.start = start};
  }

  // Whatever absorbs a word absorbs its copies, and a gap of N has millions.
  void pop() {
    if (top_ >= readable_) return outer_.pop();
    const std::size_t length = lengths_[top_];
    const std::size_t word = block_.start + top_;
    top_ += length;
    if (length <= kNear && top_ < readable_ && *text_.at(word) == *text_.at(word + length)) {
      top_ += text_.common_prefix(word, word + length, readable_ - top_) / length * length;
    }
  }

 private:
  // The first suffix to compare with the one at `offset`. If a position among the next kNear has a
  // note, that is the first: the two may share much, which the note then tells. Otherwise hopping
  // resumes where the key pass stopped, past the end of any noted word in which it stopped.
  [[nodiscard]] std::size_t first_top(std::size_t offset) {
    const auto noted = [&] { return notes_.back().start - block_.start; };
    if (noted() <= offset + kNear) return noted();
    std::size_t top = offset + lengths_[offset];
    for (; noted() < top; notes_.pop_back()) {
      top = std::max<std::size_t>(top, noted() + lengths_[noted()]);
    }
    return top;
  }

  Suffix settle(std::size_t offset) {
    Suffix suffix{.start = block_.start + offset};
    top_ = first_top(offset);
    pop_greater(text_, suffix, *this, 0);
    write(suffix.start, top().start, suffix.link);
    return suffix;
  }

  // Each copy pops the one to its right, and then needs only to be compared with that one's top.
  void settle_repeat(const Repeat& repeat) {
    const std::size_t period = repeat.period;
    std::size_t i = block_.start + repeat.offset;
    const std::size_t leftmost = i - repeat.copies * period;
    top_ = repeat.offset + period;
    std::size_t overlap = extend(text_, i, top(), 0);  // between the copy at i and the next
    std::size_t lce = settle(repeat.offset).link;
    Suffix next = top();
    // If the repetition ends on a fall, none pops another. Their lengths are already `period`.
    if (next.start == i + period) {
      for (std::size_t k = 0; k <= repeat.copies; ++k, i -= period, overlap += period) {
        notes_.push_back({.start = i, .link = overlap, .period = period, .overlap = overlap});
      }
      return;
    }
    // While the match with the top runs through the repetition, it can grow.
    while (i > leftmost && lce >= overlap + period) {
      // A copy is greater than a top that keeps the period for longer.
      const std::size_t kept = next.start + lce;
      const std::size_t room = std::min(i - leftmost + 1, text_.size() - kept);
      std::size_t more =
          lce == overlap + period ? text_.common_prefix(kept - period, kept, room) : 0;
      for (; more > period; more -= period, overlap += period) {
        write(i -= period, next.start, lce += period);
      }
      if (i == leftmost) break;
      i -= period;
      overlap += period;
      lce = extend(text_, i, next, overlap);
      if (precedes(text_, i, next.start, lce)) {
        Suffix copy{.start = i};
        pop();
        pop_greater(text_, copy, *this, std::min(lce, next.link));
        lce = copy.link;
        next = top();
      }
      write(i, next.start, lce);
    }
    // Once it ends inside the repetition, it ends the same way for all.
    overlap += i - leftmost;
    while (i > leftmost) write(i -= period, next.start, lce);
    notes_.push_back({.start = leftmost, .link = lce, .period = period, .overlap = overlap});
  }

  // Right to left its suffixes fall, so each top serves a whole stretch of the slope. Only the ends
  // of those stretches are compared, and the positions between are filled.
  void settle_slope(const Repeat& slope) {
    std::size_t i = block_.start + slope.offset;
    const std::size_t leftmost = i - slope.copies;
    top_ = first_top(slope.offset);
    while (true) {
      Suffix suffix{.start = i};
      pop_greater(text_, suffix, *this, 0);
      const std::size_t next = top().start;
      if (matches_ != nullptr) matches_->push_back({i - block_.start, suffix.link});
      if (i == leftmost) {
        lengths_[i - block_.start] = static_cast<Index>(next - i);
        notes_.push_back(suffix);
        break;
      }
      // Of a stretch with one top, only the first position can start a run's Lyndon word.
      const std::size_t first = std::max(first_above(next, leftmost, i), leftmost + 1);
      const std::size_t filled = matches_ != nullptr ? std::min(first + 1, i) : first;
      for (std::size_t j = filled; j <= i; ++j) {
        lengths_[j - block_.start] = static_cast<Index>(next - j);
      }
      i = filled - 1;
    }
  }

  // The suffix at i, on a slope, is greater than the one at `next`. So are all from the position
  // returned on, and at most one before it. It takes the first symbol of `next` and its copies.
  [[nodiscard]] std::size_t first_above(std::size_t next, std::size_t leftmost,
                                        std::size_t i) const {
    if (next == text_.size()) return leftmost;
    const std::uint64_t symbol = text_.rank(next);
    const auto first_with = [&](std::size_t end, const auto& test) {
      if (test(text_.rank(leftmost))) return leftmost;
      std::size_t low = leftmost + 1;
      while (low < end) {
        const std::size_t middle = (low + end) / 2;
        test(text_.rank(middle)) ? end = middle : low = middle + 1;
      }
      return end;
    };
    // Its copies on the slope are [start, end), where `end` may be past i.
    const std::size_t end = text_.rank(i) == symbol
                                ? i + 1 + text_.common_prefix(i, i + 1, text_.size() - i - 1)
                                : first_with(i, [&](std::uint64_t own) { return own > symbol; });
    const std::size_t start =
        first_with(std::min(end, i), [&](std::uint64_t own) { return own >= symbol; });
    const std::size_t copies =
        1 + text_.common_prefix(next, next + 1, std::min(end - start, text_.size() - next - 1));
    const bool rises = next + copies < text_.size() && text_.rank(next + copies) > symbol;
    return rises && copies <= end - start ? std::min(end - copies + 1, i) : start;
  }

  void write(std::size_t i, std::size_t next, std::size_t lce) {
    lengths_[i - block_.start] = static_cast<Index>(next - i);
    if (matches_ != nullptr && lce >= kKeyLength) matches_->push_back({i - block_.start, lce});
  }

  const OrderedText& text_;
  Interval block_;
  Index* lengths_;
  // How far `lengths_` may be read: the block, or without stacks the rest of the text.
  std::size_t readable_;
  Outline::Stack outer_;
  std::vector<Suffix>& notes_;  // of the positions that this pass has settled, right to left
  std::vector<LongMatch>* matches_;
  std::size_t top_ = 0;  // an offset; from readable_ on, the top of the outline's stack
};

}  // namespace

template <class Index>
void far_pass(const Outline& outline, std::size_t block, std::span<const std::uint32_t> given_up,
              std::span<const Repeat> repeats, Index* lengths, std::vector<LongMatch>* matches) {
  static const PerThread<std::vector<Suffix>> each_notes;
  FarPass<Index>(outline, block, lengths, *each_notes, matches).run(given_up, repeats);
}

template void far_pass(const Outline&, std::size_t, std::span<const std::uint32_t>,
                       std::span<const Repeat>, std::uint32_t*, std::vector<LongMatch>*);
template void far_pass(const Outline&, std::size_t, std::span<const std::uint32_t>,
                       std::span<const Repeat>, std::uint64_t*, std::vector<LongMatch>*);

}  // namespace lyndon::engine
