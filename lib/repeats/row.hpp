// The types that all steps of the approximate search share. A Row is one repeat. It has that name
// because each reported repeat is one row of the output.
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
  complete,  // the exhaustive search for microsatellites, or for units that the user gave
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
  // Whether the alignment was stopped by an edge of the window of text that it was confined to, so
  // that the repeat might go on beyond the edge.
  bool is_open = false;
  Source source = Source::seed;
  // Whether an overlapping candidate is preferred to this Row, as loses_to in select.hpp decides.
  // It is set only for a Row from a seed.
  bool has_lost = false;
  // With Source::complete, the number of the Pattern (align/table.hpp) that this Row aligns to.
  std::size_t pattern = 0;
  // The search guarantees that each stretch which reaches min_score against a unit of up to six
  // bases overlaps a reported Row with at least nine tenths of the stretch's score. If that
  // guarantee relies on this Row, it holds as long as `score` is at least needed_score. So
  // select.cpp, which may lengthen a Row, never lets the score fall below needed_score.
  std::int64_t needed_score = 0;
  // If not null, this Row is a microsatellite with a false period (select.hpp), and is not
  // reported. It lies inside `true_row`, which scores much more per symbol. `true_row` is reported
  // instead, unless another reported Row contains this one and reaches its needed_score.
  Row* true_row = nullptr;
  // The next two fields are those of a Trace (lyndon/repeats.hpp). They are filled in only if
  // Rules::keeps_traces is set.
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
