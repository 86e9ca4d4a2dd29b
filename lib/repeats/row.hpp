// One approximate repeat, as every step of the search passes it on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "lyndon/repeats.hpp"

namespace lyndon::approximate {

// One repeat: a stretch of text and its alignment to `unit`. The unit is rotated to start where the
// stretch starts.
struct Row {
  Run run;
  std::string unit{};
  std::int64_t score = 0;
  std::size_t matches = 0;
  std::size_t columns = 0;
  std::size_t end_phase = 0;  // the position in the unit that would follow the stretch
  bool is_open = false;       // the repeat might go on outside the window of the alignment
  // Only for a row of the exhaustive search: the number of the Pattern that it aligns to, and a
  // score that no stretch which relies on this row exceeds by more than a ninth.
  std::size_t pattern = 0;
  std::int64_t owed = 0;
  // Only with Rules::keeps_traces: the fields of a Trace. A row of the exhaustive search gets them
  // once it has been chosen.
  std::vector<Difference> differences{};
  std::size_t first_phase = 0;

  [[nodiscard]] double density() const {
    return static_cast<double>(score) / static_cast<double>(run.size());
  }
};

inline bool has_copies(const Run& run, double copies) {
  return static_cast<double>(run.size()) / static_cast<double>(run.period) >= copies;
}

}  // namespace lyndon::approximate
