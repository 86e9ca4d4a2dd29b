#include "lib/array/paper/observer.hpp"

#include <algorithm>

namespace lyndon {

void Observer::push(std::size_t position) {
  stack_.push_back(position);
  reach_depth(stack_.size());
}

void Observer::factor_at_level(std::size_t level, Interval factor) {
  reach_depth(level + 1);
  if (show_ != Show::tables) return;
  if (level == levels_.size()) levels_.emplace_back();
  levels_[level].push_back(factor);
}

Counts Observer::finish() {
  for (std::size_t level = 0; level < levels_.size(); ++level) {
    std::ranges::sort(levels_[level], {}, &Interval::start);
    Step line{"level", {spelled(level)}};
    for (const Interval factor : levels_[level]) line.fields.push_back(spelled(factor));
    visit_(line);
  }
  return counts_;
}

void Observer::reach_depth(std::size_t depth) {
  counts_.depth = std::max<std::uint64_t>(counts_.depth.value_or(0), depth);
}

std::string Observer::spelled(Interval positions) {
  return spelled(positions.start + 1) + '-' + spelled(positions.end);
}

std::string Observer::spelled(std::span<const std::size_t> positions) {
  std::string list;
  for (const std::size_t position : positions) {
    list += (list.empty() ? "" : " ") + spelled(position);
  }
  return list;
}

void Observer::show_step(const char* kind, std::string_view format,
                         std::span<const std::string> values) {
  Step line{kind, {""}};
  auto value = values.begin();
  for (const char byte : format) {
    if (byte == '\t') {
      line.fields.emplace_back();
    } else if (byte == '{') {
      line.fields.back() += *value++;
    } else if (byte != '}') {
      line.fields.back() += byte;
    }
  }
  visit_(line);
}

}  // namespace lyndon
