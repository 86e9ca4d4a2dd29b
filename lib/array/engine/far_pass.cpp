// Settles the positions that the key pass gave up, and the Progressions, from right to left. Each
// position hops over the Lyndon words to its right until one of them starts a smaller suffix. This
// is the usual stack algorithm for next smaller values, but the stack is implicit: below the suffix
// at j lies the one at j + length[j]. Past the block's end, the stack that the outline stores for
// that boundary takes over (outline.hpp).
//
// The pass keeps notes on positions that it has settled. A note is a Suffix (suffix.hpp), which
// records how far the suffix at that position matches later suffixes. With the notes, no long match
// is read twice.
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
    // Without stacks in the outline, hops go on through the lengths of the later blocks, so the
    // notes of those blocks are kept. Otherwise each block starts with no notes.
    if (readable_ == block_.size()) notes_.assign(1, {.start = SIZE_MAX});
  }

  // Merges the two lists, and settles their positions from right to left.
  void run(std::span<const std::uint32_t> given_up, std::span<const Progression> progressions) {
    auto progression = progressions.begin();
    const auto settle_progressions = [&](std::size_t from) {
      for (; progression != progressions.end() && progression->offset >= from; ++progression) {
        progression->is_rising ? settle_rising(*progression) : settle_repetition(*progression);
      }
    };
    for (const std::size_t offset : given_up) {
      settle_progressions(offset);
      notes_.push_back(settle(offset));
    }
    settle_progressions(0);
  }

  // top() and pop() make this class the Stack that pop_greater (suffix.hpp) takes.
  [[nodiscard]] Suffix top() {
    if (top_ >= readable_) return outer_.top();
    const std::size_t start = block_.start + top_;
    while (notes_.back().start < start) notes_.pop_back();
    return notes_.back().start == start ? notes_.back() : Suffix{.start = start};
  }

  // Pops the Lyndon word at the top. If that word has at most kNear symbols, its adjacent copies go
  // with it: a suffix that is smaller than the suffix at one copy is smaller than the suffix at the
  // next copy too. A genome's gap of N has millions of copies.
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
  // The offset of the first suffix to compare with the one at `offset`. If any of the next kNear
  // positions has a note, the nearest such position is chosen, since its note can save a long
  // comparison. Otherwise hopping resumes where the key pass stopped or, if that point is inside
  // the Lyndon word of a position with a note, at the end of that word.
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

  // Settles the same position in each period of a repetition, from right to left. A copy of the
  // repeated string starts at each of these positions. If the suffix at one copy is smaller than
  // the suffix at the next, the same holds for all copies. Each copy then starts hopping at the
  // next smaller suffix of the copy to its right.
  void settle_repetition(const Progression& progression) {
    const std::size_t period = progression.period;
    std::size_t i = block_.start + progression.offset;
    const std::size_t leftmost = i - progression.copies * period;
    top_ = progression.offset + period;
    std::size_t overlap = extend(text_, i, top(), 0);  // the LCE of positions i and i + period
    std::size_t lce = settle(progression.offset).link;
    Suffix next = top();
    // If the repetition ends with a smaller symbol than the period predicts, the suffix at each
    // copy is greater than the suffix at the next. The lengths are then `period`. Only
    // periodic_block.cpp passes such a Progression, and has already written those lengths.
    if (next.start == i + period) {
      for (std::size_t k = 0; k <= progression.copies; ++k, i -= period, overlap += period) {
        notes_.push_back({.start = i, .link = overlap, .period = period, .overlap = overlap});
      }
      return;
    }
    // Here the repetition ends with a greater symbol than the period predicts. As long as the match
    // between a copy's suffix and the top of the stack reaches the end of the repetition, the copy
    // to its left may have a longer match, and so has to be compared.
    while (i > leftmost && lce >= overlap + period) {
      // If the suffix at the top keeps the period for longer than the suffix at a copy does, the
      // copy's suffix reaches the greater symbol first. So it is the greater suffix, and needs no
      // comparison.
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
    // Once the match ends inside the repetition, all copies further left have the same match and
    // the same next smaller suffix.
    overlap += i - leftmost;
    while (i > leftmost) write(i -= period, next.start, lce);
    notes_.push_back({.start = leftmost, .link = lce, .period = period, .overlap = overlap});
  }

  // Settles adjacent far positions, whose suffixes decrease from right to left. Whole intervals of
  // these positions have the same next smaller suffix. So only the right end of each interval is
  // compared, and the other lengths of the interval are filled in.
  void settle_rising(const Progression& rising) {
    std::size_t i = block_.start + rising.offset;
    const std::size_t leftmost = i - rising.copies;
    top_ = first_top(rising.offset);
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
      // The search for runs needs a LongMatch for the leftmost position of an interval, since only
      // that one can start the Lyndon root of a run. So with `matches_`, that position is not
      // filled in, but compared in the next turn of the loop.
      const std::size_t first = std::max(first_above(next, leftmost, i), leftmost + 1);
      const std::size_t filled = matches_ != nullptr ? std::min(first + 1, i) : first;
      for (std::size_t j = filled; j <= i; ++j) {
        lengths_[j - block_.start] = static_cast<Index>(next - j);
      }
      i = filled - 1;
    }
  }

  // Returns a position p such that all suffixes from p to i are greater than the suffix at `next`,
  // and at most one suffix from `leftmost` to p - 1 is greater too. Requires that the symbols from
  // `leftmost` to i never decrease, and that the suffix at i is greater than the suffix at `next`.
  // p is found by binary search for the symbol at `next`, and from how often that symbol repeats at
  // `next`.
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
    // Among the rising positions, `symbol` fills [start, end), where `end` may be past i.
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
  // How far `lengths_` may be read: to the end of the block or, if the outline has no stacks, to
  // the end of the text.
  std::size_t readable_;
  Outline::Stack outer_;
  std::vector<Suffix>& notes_;  // the notes are ordered from right to left
  std::vector<LongMatch>* matches_;
  // The top of the stack, as an offset in the block. If top_ >= readable_, outer_ has the top.
  std::size_t top_ = 0;
};

}  // namespace

template <class Index>
void far_pass(const Outline& outline, std::size_t block, std::span<const std::uint32_t> given_up,
              std::span<const Progression> progressions, Index* lengths,
              std::vector<LongMatch>* matches) {
  static const PerThread<std::vector<Suffix>> each_notes;
  FarPass<Index>(outline, block, lengths, *each_notes, matches).run(given_up, progressions);
}

template void far_pass(const Outline&, std::size_t, std::span<const std::uint32_t>,
                       std::span<const Progression>, std::uint32_t*, std::vector<LongMatch>*);
template void far_pass(const Outline&, std::size_t, std::span<const std::uint32_t>,
                       std::span<const Progression>, std::uint64_t*, std::vector<LongMatch>*);

}  // namespace lyndon::engine
