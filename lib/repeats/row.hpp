// The types that all steps of the approximate search share. A Row is one repeat, and becomes one
// row of the output.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "lyndon/repeats.hpp"

namespace lyndon::approximate {

// A position in the text, and the position in the unit that it is aligned with.
struct Place {
  std::size_t position;
  std::size_t phase;
};

enum class Source : std::uint8_t {
  seed,
  complete,  // the search for microsatellites, or for given units
  exact_run,
};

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
  Source source = Source::seed;
  bool has_lost = false;  // this Row, from a seed, loses_to some other candidate
  // In a complete search, the number of the Pattern that the row aligns to.
  std::size_t pattern = 0;
  // The score that this Row has to keep, so that no microsatellite is lost. The stretches that rely
  // on this Row for that guarantee score at most a ninth more.
  std::int64_t needed_score = 0;
  // If set, this microsatellite has a false period and is not reported. It lies inside `true_row`,
  // which explains the same text better and has to be reported in its place.
  Row* true_row = nullptr;
  // Only with Rules::keeps_traces: the fields of a Trace.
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
