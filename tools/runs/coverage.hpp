// The positions of a record that lie in some repeat, for the formats that mask them.
#pragma once

#include <algorithm>

#include "tools/runs/formats.hpp"

namespace lyndon::tools {

class Coverage {
 public:
  // Calls visit(i) once for each covered position of rows.part, counted from the part's start. A
  // record's parts have to come in order.
  template <class Visit>
  void for_each(const RunRows& rows, const Visit& visit) {
    const Interval part = rows.part;
    const auto cover = [&](std::size_t start, std::size_t end) {
      for (end = std::min(end, part.end); start < end; ++start) visit(start - part.start);
    };
    if (rows.is_first()) reach_ = rows.overhang;
    cover(part.start, reach_);
    for (const Run& run : rows.runs) {
      cover(std::max(run.start, reach_), run.end);
      reach_ = std::max(reach_, run.end);
    }
  }

 private:
  std::size_t reach_ = 0;  // the largest end of the repeats so far
};

}  // namespace lyndon::tools
