#include "tools/runs/picture/panel.hpp"

#include <algorithm>
#include <utility>

#include "lib/core/bits.hpp"

namespace lyndon::tools {

// Period 1 has level 0, and is also drawn over level 1, which no period has. Levels 2, 3, 4, 5, 6
// ... hold the periods 2, 3, 4-5, 6-7, 8-11 ...
std::size_t Panel::level_of(std::size_t period) {
  if (period == 1) return 0;
  const std::size_t octave = bits_of(period) - 1;
  return std::min(2 * octave + ((period >> (octave - 1)) & 1), kMostLevels - 1);
}

Panel::Panel(std::string name, std::size_t size)
    : name_(std::move(name)),
      size_(size),
      columns_(std::min(size, kMostColumns)),
      gaps_(columns_) {}

template <class Visit>
void Panel::for_each_column(Interval stretch, const Visit& visit) const {
  for (std::size_t start = stretch.start, end = 0; start < stretch.end; start = end) {
    const std::size_t column = start * columns_ / size_;
    end = std::min(stretch.end, start_of(column + 1));
    visit(column % columns_, Interval{start, end});
  }
}

void Panel::add(const Run& run) {
  const std::size_t number = level_of(run.period);
  if (number >= levels_.size()) levels_.resize(number + 1);
  Level& level = levels_[number];
  level.covered.resize(columns_);
  for_each_column({std::max(run.start, level.reach), run.end},
                  [&](std::size_t column, Interval part) { level.covered[column] += part.size(); });
  level.reach = std::max(level.reach, run.end);
}

void Panel::add_gaps(std::string_view symbols, std::size_t first) {
  for_each_column({first, first + symbols.size()}, [&](std::size_t column, Interval part) {
    const std::string_view some = symbols.substr(part.start - first, part.size());
    gaps_[column] += static_cast<std::size_t>(
        std::count_if(some.begin(), some.end(), [](char base) { return (base | 0x20) == 'n'; }));
  });
}

double Panel::share(std::size_t level, std::size_t column) const {
  if (level >= levels_.size() || levels_[level].covered.empty()) return 0;
  return std::min(1.0, static_cast<double>(levels_[level].covered[column]) /
                           static_cast<double>(width(column)));
}

}  // namespace lyndon::tools
