// One record's panel in the SVG picture: a grid that holds how much of the record its repeats
// cover. A column is a range of positions, and a level is a range of periods.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "lyndon/runs.hpp"
#include "tools/runs/picture/labels.hpp"

namespace lyndon::tools {

class Panel {
 public:
  static constexpr std::size_t kMostColumns = 400;

  // Two levels for each doubling of the period. The last level takes all periods from 49,152 on.
  static constexpr std::size_t kMostLevels = 32;
  static std::size_t level_of(std::size_t period);

  // `size` is the record's length, and must not be 0.
  Panel(std::string name, std::size_t size);

  // Repeats come in the order of their starts. On a circle they may end past `size`.
  void add(const Run& run);

  // Counts the Ns in `symbols`, a part of the record that starts at position `first`.
  void add_gaps(std::string_view symbols, std::size_t first);

  [[nodiscard]] Labels& labels() { return labels_; }
  [[nodiscard]] const Labels& labels() const { return labels_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  [[nodiscard]] std::size_t levels() const { return levels_.size(); }

  // The fraction of the column's positions that the repeats of this level cover, from 0 to 1.
  [[nodiscard]] double share(std::size_t level, std::size_t column) const;
  [[nodiscard]] bool is_gap(std::size_t column) const { return 2 * gaps_[column] > width(column); }

 private:
  struct Level {
    std::vector<std::size_t> covered;  // positions, by column; empty if the level has no repeats
    std::size_t reach = 0;             // the furthest end so far, so that overlaps count once
  };

  [[nodiscard]] std::size_t start_of(std::size_t column) const {
    return (column * size_ + columns_ - 1) / columns_;
  }
  [[nodiscard]] std::size_t width(std::size_t column) const {
    return start_of(column + 1) - start_of(column);
  }

  // Calls visit(column, part) for the part of `stretch` in each column.
  template <class Visit>
  void for_each_column(Interval stretch, const Visit& visit) const;

  std::string name_;
  std::size_t size_;
  std::size_t columns_;
  std::vector<Level> levels_;
  std::vector<std::size_t> gaps_;  // the number of Ns in each column
  Labels labels_;
};

}  // namespace lyndon::tools
