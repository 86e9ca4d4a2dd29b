// The best alignment of the text to a unit that passes through one place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/ranked.hpp"
#include "runs/approximate/band.hpp"

namespace lyndon::approximate {

// A stretch and its alignment to `unit`, which starts where the stretch does.
struct Row {
  Run run;
  std::string unit{};
  std::int64_t score = 0;
  std::size_t matches = 0;
  std::size_t columns = 0;
  std::size_t end_phase = 0;  // the symbol of the unit that would come next
  bool is_open = false;       // it might go on outside the window that it was aligned in

  [[nodiscard]] double density() const {
    return static_cast<double>(score) / static_cast<double>(run.size());
  }
};

// A column of an alignment that is no match.
struct Edit {
  enum Kind : std::uint8_t { mismatch, deletion, insertion };

  std::size_t position;  // of its symbol in the text; for a deletion, of the next
  std::uint32_t phase;   // of its symbol in the unit; for an insertion, of the next
  Kind kind;
};

class Aligner {
 public:
  Aligner(Bytes text, const Rules& rules);

  // The symbol at `anchor` faces the first of `unit`, unless the result is better without it.
  // `edits`, if given, gets the result's, left to right.
  Row align(std::string_view unit, std::size_t anchor, Interval window, const Scoring& scoring,
            std::vector<Edit>* edits);

 private:
  struct Scratch {
    Band band;
    std::vector<std::int16_t> ring;
    std::vector<Edit> edits;
  };

  // Where an alignment ends.
  struct End {
    std::size_t length = 0;
    std::size_t phase = 0;
    bool is_open = false;
  };

  template <class OnLeg>
  End extend(std::string_view unit, std::size_t phase, Interval range, bool leftward,
             const Scoring& scoring, const OnLeg& on_leg);
  void trace(const BandTask& task);

  Bytes text_;
  const Rules& rules_;
  Scratch& scratch_;
};

}  // namespace lyndon::approximate
