#include "lib/array/engine/outline.hpp"

#include "lib/core/digits.hpp"
#include "lib/factor/duval.hpp"

namespace lyndon::engine {

NearOrder near_order(const OrderedText& text, std::size_t position, std::size_t limit) {
  const std::size_t n = text.size();
  NearOrder order;
  // `period` is the least distance so far at which the suffix matches for kNear symbols or more, or
  // 0 if there is none. `period_end` is where that match ends in the later suffix. At each multiple
  // of `period` the match reaches at least `period_end`, and so is read only from there on.
  std::size_t period = 0;
  std::size_t period_end = 0;
  for (std::size_t d = 1; d <= kNear; ++d) {
    const std::uint32_t bit = std::uint32_t{1} << (d - 1);
    const std::size_t other = position + d;
    if (other >= n) {
      order.less |= ~(bit - 1);
      break;
    }
    const std::size_t most = std::min(limit - position, n - other);
    std::size_t lce = period != 0 && d % period == 0 ? period_end - other : 0;
    lce += text.common_prefix(position + lce, other + lce, most - lce);
    if (period == 0 && lce >= kNear) {
      period = d;
      period_end = other + lce;
    }
    if (position + lce == limit) {
      order.tied |= bit;
    } else {
      order.less |= precedes(text, position, other, lce) ? 0 : bit;
    }
  }
  return order;
}

Outline::Outline(OrderedText text, std::size_t block_size, bool has_stacks)
    : text_(std::move(text)),
      block_size_(block_size),
      has_stacks_(has_stacks),
      boundaries_((text_.size() + block_size - 1) / block_size),
      nodes_{Node{.suffix = {.start = text_.size()}}} {}

Outline Outline::without_stacks(OrderedText text, std::size_t block_size) {
  Outline outline(std::move(text), block_size, false);
  for (std::size_t k = outline.block_count(); k-- > 1;) {
    const Interval block = outline.positions(k);
    outline.boundaries_[k - 1].less =
        near_order(outline.text_, block.start, block.end).resolve(outline.less_after(k));
  }
  return outline;
}

// Factorizes one block by Duval's algorithm. `ranks` are the block's symbols, and `first` is its
// position in the text.
template <class Ranks>
std::vector<Outline::Group> Outline::groups_of(Ranks ranks, std::size_t first) {
  std::vector<Group> groups;
  for (std::size_t i = 0; i < ranks.size();) {
    const std::size_t start = i;
    while (i + 1 < ranks.size() && ranks[i] > ranks[i + 1]) ++i;
    if (i > start) groups.push_back({first + start, 1, i - start});
    const LyndonPower power = leading_power(ranks.subspan(i));
    groups.push_back({first + i, power.period, 0});
    i += power.length / power.period * power.period;
  }
  return groups;
}

Outline::Outline(OrderedText text, Team& team, std::size_t block_size)
    : Outline(std::move(text), block_size, true) {
  if (block_count() < 2) return;

  // No block needs the state at the start of the text, so block 0 is skipped, and surveys[k]
  // describes block k + 1.
  struct Survey {
    std::vector<Group> groups;
    NearOrder order;
  };
  std::vector<Survey> surveys(block_count() - 1);
  team.for_each(surveys.size(), [&](std::size_t k) {
    const Interval block = positions(k + 1);
    const auto factorize = [&](auto ranks) { surveys[k].groups = groups_of(ranks, block.start); };
    if (text_.width() == 1) {
      factorize(Bytes(digits_of(text_, block.start, block.size()).joined, block.size()));
    } else {
      text_.visit_wide(block, factorize);
    }
    surveys[k].order = near_order(text_, block.start, block.end);
  });

  std::size_t count = nodes_.size();
  for (const Survey& survey : surveys) count += survey.groups.size();
  nodes_.reserve(count);
  for (std::size_t k = surveys.size(); k-- > 0;) {
    const Survey survey = std::move(surveys[k]);
    std::size_t top = boundaries_[k + 1].top;
    for (std::size_t g = survey.groups.size(); g-- > 0;) top = push(survey.groups[g], top);
    boundaries_[k] = {top, survey.order.resolve(boundaries_[k + 1].less)};
  }
}

// Pushes `group` on the stack whose top node, `top`, starts where the group ends. Returns the new
// top node. Only the group's last factor is compared. If that factor is less than the Lyndon word
// after it, the two merge into one Lyndon word, and each earlier factor of the group then merges
// with the result.
std::size_t Outline::push(const Group& group, std::size_t top) {
  if (group.decreasing > 0) {
    nodes_.push_back({.suffix = {.start = group.start},
                      .length = 1,
                      .below = top,
                      .steps = static_cast<std::uint32_t>(group.decreasing)});
    return nodes_.size() - 1;
  }
  Stack stack(nodes_, top);
  const Suffix next = stack.top();
  const std::size_t last = next.start - group.length;
  const std::size_t lce = extend(text_, last, next, 0);

  Node node{.suffix = {.start = group.start, .link = lce},
            .length = group.length,
            .lce = last - group.start + lce};
  node.suffix.remember(node.length, node.lce);
  if (precedes(text_, last, next.start, lce)) {
    stack.pop();
    pop_greater(text_, node.suffix, stack, std::min(lce, next.link));
    node.length = stack.top().start - group.start;
    node.lce = node.suffix.link;
  }
  node.below = stack.top_node();
  node.below_step = stack.top_step();
  nodes_.push_back(node);
  return nodes_.size() - 1;
}

}  // namespace lyndon::engine
