// The far pass: the next smaller suffix of each position whose Lyndon word is longer than kNear.
//
// Right to left, the stack holds the candidates that no later-seen one has popped, on top of the
// outline's stack. Most comparisons are settled by 16 symbols, in a loop without branches; a tie
// goes to suffix.hpp, which keeps long matches from being read again.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "array/engine/candidates.hpp"
#include "array/engine/suffix.hpp"

namespace lyndon::engine {

// The far pass reports a common prefix exactly if it is this long, and may report 0 for others.
inline constexpr std::size_t kKeyLength = 16;

template <class Report>
class FarPass {
 public:
  FarPass(const Outline& outline, std::size_t block, const Candidates& candidates,
          std::vector<Suffix>& notes, const Report& report)
      : text_(outline.text()),
        first_(outline.positions(block).start),
        candidates_(candidates),
        list_(candidates.list.data()),
        outer_(outline.stack_after(block)),
        notes_(notes),
        report_(report) {
    notes_.resize(1);
  }

  void run() {
    const std::uint32_t* far = candidates_.far.data();
    const std::uint32_t* const far_end = far + candidates_.far.size();
    while ((far = settle_by_keys(far, far_end)) != far_end) settle_exactly(*far++);
    for (const std::uint32_t k : candidates_.far) {
      const Candidate& candidate = list_[k];
      if (candidate.note == 0) {
        report_(first_ + candidate.offset, first_ + list_[candidate.below].offset, 0);
      }
    }
  }

  // The stack, for pop_greater.
  [[nodiscard]] Suffix top() const { return top_ == 0 ? outer_.top() : suffix_of(top_); }

  void pop() {
    if (top_ == 0) return outer_.pop();
    top_ = list_[top_].below;
  }

 private:
  [[nodiscard]] Suffix suffix_of(std::size_t k) const {
    return list_[k].note != 0 ? notes_[list_[k].note] : Suffix{.start = first_ + list_[k].offset};
  }

  // Settles far candidates until one meets a tie or the outline's stack, and returns that one.
  const std::uint32_t* settle_by_keys(const std::uint32_t* far, const std::uint32_t* far_end) {
    __extension__ using Key = unsigned __int128;
    if (far == far_end) return far;
    Candidate* const list = list_;
    std::size_t k = *far;
    std::size_t top = k - 1;
    do {
      const Key mine = Key{list[k].high} << 64 | list[k].low;
      const Key other = Key{list[top].high} << 64 | list[top].low;
      list[k].below = static_cast<std::uint32_t>(top);
      if (mine == other || top == 0) break;
      const std::size_t next = far[1];
      const std::size_t pops = -static_cast<std::size_t>(mine < other);
      top = (list[top].below & pops) | ((next - 1) & ~pops);
      k = (k & pops) | (next & ~pops);
      far += 1 + static_cast<std::ptrdiff_t>(pops);
    } while (far != far_end);
    return far;
  }

  void settle_exactly(std::size_t k) {
    Candidate& candidate = list_[k];
    Suffix suffix{.start = first_ + candidate.offset};
    top_ = candidate.below;
    pop_greater(text_, suffix, *this, 0);
    report_(suffix.start, top().start, suffix.link);
    // A Repeat ties with the candidate one period on, so each comes this way.
    if (repeat_ < candidates_.repeats.size() && candidates_.repeats[repeat_].candidate == k) {
      settle_copies(candidates_.repeats[repeat_++], suffix);
    }
    candidate.below = static_cast<std::uint32_t>(top_);
    candidate.offset = static_cast<std::uint32_t>(suffix.start - first_);
    candidate.note = static_cast<std::uint32_t>(notes_.size());
    notes_.push_back(suffix);
  }

  // Moves `suffix` to the leftmost copy. Each copy pops the one to its right.
  void settle_copies(const Repeat& repeat, Suffix& suffix) {
    const std::size_t period = repeat.period;
    const std::size_t leftmost = suffix.start - repeat.copies * period;
    // The common prefix of the copy at i and the next.
    std::size_t overlap = extend(text_, suffix.start, suffix_of(repeat.candidate - 1), 0);
    std::size_t i = suffix.start;
    std::size_t lce = suffix.link;
    Suffix next = top();
    // While the match with the top runs through the repetition, each copy has to compare.
    while (i > leftmost && lce >= overlap + period) {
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
      report_(i, next.start, lce);
    }
    // Once it ends inside the repetition, it ends the same way for all.
    overlap += i - leftmost;
    while (i > leftmost) report_(i -= period, next.start, lce);
    suffix = {.start = leftmost, .link = lce, .period = period, .overlap = overlap};
  }

  Bytes text_;
  std::size_t first_;
  Candidates candidates_;
  Candidate* list_;
  Outline::Stack outer_;
  std::vector<Suffix>& notes_;
  Report report_;
  std::size_t top_ = 0;
  std::size_t repeat_ = 0;
};

// Calls report(i, next, lce) for each far position i of the block, in no particular order, with
// the start of its next smaller suffix and their common prefix.
template <class Report>
void far_pass(const Outline& outline, std::size_t block, const Marks& marks, const Report& report) {
  thread_local std::vector<Suffix> notes;
  FarPass<Report>(outline, block, list_candidates(outline, block, marks), notes, report).run();
}

}  // namespace lyndon::engine
