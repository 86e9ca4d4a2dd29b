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
  // Fills early_. Suppose that a run extends left from its leftmost root across a block boundary. A
  // Lyndon word that started between the boundary and the root could not enclose the root: it would
  // begin with a proper suffix of the root, which is greater than the root. So the root is a Lyndon
  // factor of the text after the boundary. The nodes of outline_ (array/engine/outline.hpp) stand
  // for those factors, so only the nodes need checking.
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

  // `listed` and `matches` both hold far positions, as offsets in the block; `matches` also has the
  // LCE of each. The engine omits a position of `listed` from `matches` if its LCE is below
  // kKeyLength, which is 16. At a root, the left and right extensions add up to at least the
  // period, which exceeds 32. So an omitted position starts a root only if its match extends over
  // 16 symbols to the left. This loop adds the omitted positions whose match extends at least eight
  // bytes to the left; most fail that test.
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
