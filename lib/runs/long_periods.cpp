#include "lib/runs/long_periods.hpp"

#include <algorithm>

#include "lib/array/engine/engine.hpp"
#include "lib/core/index.hpp"
#include "lib/core/memory.hpp"
#include "lib/core/per_thread.hpp"

namespace lyndon::runs {

LongPeriods::LongPeriods(OrderedText text, bool keeps_final_runs, const Selection& selection,
                         Team& team, std::size_t block_size)
    : outline_(std::move(text), team, block_size),
      keeps_final_runs_(keeps_final_runs),
      selection_(selection) {
  // Collects the runs that start in an earlier block than their Lyndon word. When a run reaches
  // left from its word across a block boundary, no Lyndon word that starts after the boundary
  // encloses that word. So the word is a node of the outline, and only nodes need checking.
  for (const engine::Outline::Node& node : outline_.nodes()) {
    const std::size_t i = node.suffix.start;
    if (node.length <= kShort) continue;
    const std::optional<Run> run = run_at(i, node.length, node.lce);
    if (run && run->start < i / block_size * block_size) early_.push_back(*run);
  }
  std::sort(early_.begin(), early_.end());
}

std::optional<Run> LongPeriods::run_at(std::size_t i, std::size_t period, std::size_t lce) const {
  const std::size_t left = outline_.text().common_suffix(i, i + period, std::min(i, period));
  const Run run{i - left, i + period + lce, period};
  const bool is_final = run.end == outline_.text().size();
  if (left + lce < period || left == period || (is_final && !keeps_final_runs_)) {
    return std::nullopt;
  }
  return selection_.admits(run) ? std::optional(run) : std::nullopt;
}

template <class Index>
void LongPeriods::search(std::size_t block, std::vector<Run>& out) const {
  const Interval positions = outline_.positions(block);
  static const PerThread<Uninitialized<Index>> each_space;
  auto& space = *each_space;
  static const PerThread<std::vector<engine::LongMatch>> each_matches;
  auto& matches = *each_matches;
  space.require(positions.size());
  matches.clear();
  Index* const lengths = space.data();
  const std::span<const std::uint32_t> listed =
      engine::solve_block(outline_, block, lengths, &matches);

  // `matches` leaves out the listed words that share fewer than kKeyLength symbols with the text
  // after them. To lie in a run, such a word has to match more than kKeyLength symbols to the left,
  // so comparing the eight bytes to the left rules out most of these words at once.
  static_assert(kShort >= 2 * engine::kKeyLength);
  const OrderedText& text = outline_.text();
  for (const std::size_t offset : listed) {
    const std::size_t i = positions.start + offset;
    const std::size_t next = i + lengths[offset];
    if (i < engine::kKeyLength || load_word(text.at(i) - 8) != load_word(text.at(next) - 8)) {
      continue;
    }
    const std::size_t lce =
        text.common_prefix(i, next, std::min(text.size() - next, engine::kKeyLength));
    if (lce < engine::kKeyLength) matches.push_back({offset, lce});
  }
  for (const auto& [offset, lce] : matches) {
    const std::optional<Run> run = run_at(positions.start + offset, lengths[offset], lce);
    if (run && run->start >= positions.start) out.push_back(*run);
  }
}

void LongPeriods::find(std::size_t block, std::vector<Run>& out) const {
  with_index_type(outline_.text().size(), [&]<class Index>(Index) { search<Index>(block, out); });
  const Interval positions = outline_.positions(block);
  out.insert(out.end(), std::lower_bound(early_.begin(), early_.end(), Run{positions.start}),
             std::lower_bound(early_.begin(), early_.end(), Run{positions.end}));
}

}  // namespace lyndon::runs
