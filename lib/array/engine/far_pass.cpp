// Right to left, a far position hops over the words after it until one starts a smaller suffix.
// The lengths themselves are the stack, and past the block's end the outline's stack goes on.
//
// Most hops are decided by the first symbols, in a loop without branches. A tie takes the exact way
// of suffix.hpp, which keeps notes so that no long match is read again.
#include "array/engine/far_pass.hpp"

#include <algorithm>
#include <utility>

#include "core/per_thread.hpp"

namespace lyndon::engine {
namespace {

// Has the value computed here and kept in a register. Left alone, the compiler moves each load
// under its condition, which brings the branch back.
template <class Value>
Value computed(Value value) {
  asm("" : "+r"(value));
  return value;
}

template <class Index>
class FarPass {
 public:
  FarPass(const Outline& outline, std::size_t block, const FarList& list, Index* lengths,
          std::vector<Suffix>& notes, std::vector<LongMatch>* matches)
      : text_(outline.text()),
        block_(outline.positions(block)),
        list_(list),
        lengths_(lengths),
        outer_(outline.stack_after(block)),
        notes_(notes),
        matches_(matches) {
    notes_.assign(1, {.start = SIZE_MAX});
  }

  void run(const Digits& digits, const Packed& packed) {
    with_keys(digits, packed, matches_ != nullptr ? kKeyLength : SIZE_MAX,
              [this](const auto& keys) { this->settle_all(keys); });
  }

  template <class Keys>
  void settle_all(const Keys& keys) {
    std::size_t entry = 0;
    const auto settle_until = [&](std::size_t end) {
      // An entry past the block stops the loop over keys, which saves it a test.
      std::uint32_t* const stop = list_.offsets.data() + end;
      const std::uint32_t saved = std::exchange(*stop, UINT32_MAX);
      while (entry < end && (entry = settle_by_keys(keys, entry)) < end) {
        notes_.push_back(settle_exactly(entry++));
      }
      *stop = saved;
    };
    for (const Repeat& repeat : list_.repeats) {
      settle_until(repeat.entry);
      repeat.is_slope ? settle_slope(repeat) : settle_repeat(repeat);
      entry = repeat.entry + 1;
    }
    settle_until(list_.offsets.size());
  }

  // The stack, for pop_greater.
  [[nodiscard]] Suffix top() {
    if (top_ >= block_.size()) return outer_.top();
    const std::size_t start = block_.start + top_;
    while (notes_.back().start < start) notes_.pop_back();
    return notes_.back().start == start ? notes_.back() : Suffix{.start = start};
  }

  // Whatever absorbs a word absorbs its copies, and a gap of N has millions.
  void pop() {
    if (top_ >= block_.size()) return outer_.pop();
    const std::size_t length = lengths_[top_];
    const std::size_t word = block_.start + top_;
    top_ += length;
    if (length <= kNear && top_ < block_.size() && *text_.at(word) == *text_.at(word + length)) {
      top_ += text_.common_prefix(word, word + length, block_.size() - top_) / length * length;
    }
  }

 private:
  // Settles entries until one needs the exact way, and returns that one.
  template <class Keys>
  [[gnu::noinline]] std::size_t settle_by_keys(const Keys keys, std::size_t first) {
    // After so many hops of one entry, it is probably crossing copies of a word.
    constexpr int kRound = 32;
    Index* const lengths = lengths_;
    const std::size_t limit = std::min(block_.size(), keys.end);
    const std::uint32_t* entry = &list_.offsets[first];
    std::size_t i = *entry;
    std::size_t top = first_top(first);
    if (top <= i + kNear) top += lengths[top];
    for (const std::uint32_t* before = nullptr; entry != before;) {
      before = entry;
      for (int hop = 0; hop < kRound; ++hop) {
        if (top >= limit) return index_of(entry);
        const auto mine = keys.at(i);
        const auto other = keys.at(top);
        if (keys.tie(mine, other)) return index_of(entry);
        lengths[i] = static_cast<Index>(top - i);
        const std::size_t below = computed(top + lengths[top]);
        const std::size_t next = computed<std::size_t>(entry[1]);
        const std::size_t next_top = computed(i - next <= kNear ? top : next + kNear + 1);
        const bool absorbs = __builtin_expect_with_probability(mine < other, 1, 0.5);
        top = absorbs ? below : next_top;
        i = absorbs ? i : next;
        entry += computed<std::size_t>(!absorbs);
      }
    }
    return index_of(entry);
  }

  [[nodiscard]] std::size_t index_of(const std::uint32_t* entry) const {
    return static_cast<std::size_t>(entry - list_.offsets.data());
  }

  // A far word holds the next kNear positions, and so the whole word of a far one among them.
  [[nodiscard]] std::size_t first_top(std::size_t entry) const {
    const std::size_t past_near = list_.offsets[entry] + kNear + 1;
    return entry > 0 ? std::min<std::size_t>(list_.offsets[entry - 1], past_near) : past_near;
  }

  // It starts over, since the notes of the words that it has passed may help.
  Suffix settle_exactly(std::size_t entry) {
    Suffix suffix{.start = block_.start + list_.offsets[entry]};
    top_ = first_top(entry);
    pop_greater(text_, suffix, *this, 0);
    write(suffix.start, top().start, suffix.link);
    return suffix;
  }

  // Each copy pops the one to its right, and then needs only to be compared with that one's top.
  void settle_repeat(const Repeat& repeat) {
    const std::size_t entry = repeat.entry;
    const std::size_t period = repeat.period;
    std::size_t i = block_.start + list_.offsets[entry];
    const std::size_t leftmost = i - repeat.copies * period;
    top_ = list_.offsets[entry - 1];
    std::size_t overlap = extend(text_, i, top(), 0);  // between the copy at i and the next
    std::size_t lce = settle_exactly(entry).link;
    Suffix next = top();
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
    // The next entry resumes from here.
    list_.offsets[entry] = static_cast<std::uint32_t>(leftmost - block_.start);
  }

  // Right to left its suffixes fall, so each top serves a whole stretch of the slope. Only the ends
  // of those stretches are compared, and the positions between are filled.
  void settle_slope(const Repeat& slope) {
    std::size_t i = block_.start + list_.offsets[slope.entry];
    const std::size_t leftmost = i - slope.copies;
    top_ = first_top(slope.entry);
    while (true) {
      Suffix suffix{.start = i};
      pop_greater(text_, suffix, *this, 0);
      const std::size_t next = top().start;
      if (i == leftmost) {
        write(i, next, suffix.link);
        notes_.push_back(suffix);
        break;
      }
      if (matches_ != nullptr) matches_->push_back({i - block_.start, suffix.link});
      // Of a stretch with one top, only the first position can start a run's Lyndon word.
      const std::size_t first = std::max(first_above(next, leftmost, i), leftmost + 1);
      const std::size_t filled = matches_ != nullptr ? std::min(first + 1, i) : first;
      for (std::size_t j = filled; j <= i; ++j) {
        lengths_[j - block_.start] = static_cast<Index>(next - j);
      }
      i = filled - 1;
    }
    // The next entry resumes from here.
    list_.offsets[slope.entry] = static_cast<std::uint32_t>(leftmost - block_.start);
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
  FarList list_;
  Index* lengths_;
  Outline::Stack outer_;
  std::vector<Suffix>& notes_;  // of positions settled the exact way, right to left
  std::vector<LongMatch>* matches_;
  std::size_t top_ = 0;  // an offset; from the block's size on, the top of the outline's stack
};

}  // namespace

template <class Index>
void far_pass(const Outline& outline, std::size_t block, const Digits& digits, const Packed& packed,
              const FarList& list, Index* lengths, std::vector<LongMatch>* matches) {
  static const PerThread<std::vector<Suffix>> each_notes;
  auto& notes = *each_notes;
  FarPass<Index>(outline, block, list, lengths, notes, matches).run(digits, packed);
}

template void far_pass(const Outline&, std::size_t, const Digits&, const Packed&, const FarList&,
                       std::uint32_t*, std::vector<LongMatch>*);
template void far_pass(const Outline&, std::size_t, const Digits&, const Packed&, const FarList&,
                       std::uint64_t*, std::vector<LongMatch>*);

}  // namespace lyndon::engine
