// Chooses the arrays of one record that get a label in the picture, and words the labels.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "tools/runs/formats.hpp"

namespace lyndon::tools {

struct Label {
  Run run;
  std::string text;  // such as "178-mer" or "3-mer CAG"; not yet escaped for XML
  std::size_t matches = 1;
  std::size_t columns = 1;
  std::int64_t score = 0;
};

class Labels {
 public:
  // A record's parts come in order.
  void add(const RunRows& rows, bool has_bases);

  // The labels that matter most come first: telomeres, the largest array of each kind, and then
  // further arrays of those kinds.
  [[nodiscard]] std::vector<Label> by_importance() const;

 private:
  std::vector<Label> largest_;                     // a heap, with the smallest on top
  std::array<std::optional<Label>, 2> telomeres_;  // at the record's start, and at its end
};

}  // namespace lyndon::tools
