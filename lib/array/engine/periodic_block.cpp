// Solves a periodic block by copying. In each period, one position starts a Lyndon word as long as
// the period; that position is called a root. The longest Lyndon word at any other position ends
// before the next root, and so is the same in every period.
//
// The lengths at the roots cannot be copied. If the repetition ends with a greater symbol than the
// period predicts, each root's Lyndon word runs past that end, and how far may differ from root to
// root. In aaaabaab, the words at the first two a's take in the final aab, but those at the next
// two do not. The far pass (far_pass.hpp) settles the roots.
#include "lib/array/engine/periodic_block.hpp"

#include <algorithm>

#include "lib/array/engine/far_pass.hpp"

namespace lyndon::engine {
namespace {

// The least period p of the block that also holds for 2p + kNear symbols after the block. Returns 0
// if there is no such p that fits kLeastPeriods times into the block, or if the text ends soon
// after the block.
std::size_t period_of(const OrderedText& text, Interval block) {
  const std::size_t longest = block.size() / kLeastPeriods;
  if (block.end + 2 * longest + kNear > text.size()) return 0;
  const std::uint64_t first = load_word(text.at(block.start));
  for (std::size_t period = 1; period <= longest; ++period) {
    if (load_word(text.at(block.start + period)) != first) continue;
    const std::size_t needed = block.size() + period + kNear;
    const std::size_t lce = text.common_prefix(block.start, block.start + period, needed);
    if (lce == needed) return period;
    period = std::max(period, lce);  // by Fine and Wilf, no period up to `lce` can hold
  }
  return 0;
}

// Writes the Lyndon array of `range`, taken as a text of its own.
template <class Index>
void solve_alone(const OrderedText& text, Interval range, Index* out) {
  for (std::size_t i = range.end; i-- > range.start;) {
    std::size_t j = i + 1;
    for (; j < range.end; j += out[j - range.start]) {
      const std::size_t length = out[j - range.start];
      const std::size_t lce = text.common_prefix(i, j, std::min(j - i, length));
      if (lce == length || (lce < j - i && text.rank(i + lce) > text.rank(j + lce))) break;
    }
    out[i - range.start] = static_cast<Index>(j - i);
  }
}

}  // namespace

template <class Index>
bool solve_periodic_block(const Outline& outline, std::size_t block, Index* out) {
  const Interval own = outline.positions(block);
  const std::size_t period = period_of(outline.text(), own);
  if (period == 0) return false;

  // Except at the root, the longest Lyndon word at each position of the first period ends within
  // two periods. The root gets the length `period` for now.
  solve_alone(outline.text(), {own.start, own.start + 2 * period}, out);
  for (std::size_t done = period; done < own.size(); done *= 2) {
    std::copy_n(out, std::min(done, own.size() - done), out + done);
  }

  const bool roots_are_near =
      period <= kNear && (outline.less_after(block) >> (period - 1) & 1) != 0;
  if (roots_are_near) return true;
  const auto first = static_cast<std::size_t>(std::find(out, out + period, period) - out);
  const std::size_t count = (own.size() - first + period - 1) / period;
  // The far pass needs the root after each root of a Progression (far_list.hpp) to be in the block.
  // So the last root is passed separately.
  const auto last = static_cast<std::uint32_t>(first + (count - 1) * period);
  const Progression others{last - period, period, count - 2, false};
  far_pass(outline, block, {&last, 1}, {&others, 1}, out, nullptr);
  return true;
}

template bool solve_periodic_block(const Outline&, std::size_t, std::uint32_t*);
template bool solve_periodic_block(const Outline&, std::size_t, std::uint64_t*);

}  // namespace lyndon::engine
