// Aligns the text around a given position, the anchor, to a unit repeated without end.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/ranked.hpp"
#include "repeats/align/band.hpp"
#include "repeats/row.hpp"

namespace lyndon::approximate {
// A Difference, with its place in the unit.
struct Edit {
  using enum Difference::Kind;

  std::size_t position;  // in the text; for a deletion, the position of the next symbol
  std::uint32_t phase;   // position in the unit; for an insertion, of the next unit symbol
  Difference::Kind kind;
};

// Mild costs are for a trial, which aligns the copies to one of them: two copies differ twice as
// much as either differs from their consensus.
enum class Costs { full, mild };

class Aligner {
 public:
  Aligner(Bytes text, const Rules& rules);

  // Aligns the text in `window` to `unit`, starting out with the symbol at `anchor` facing unit[0].
  // The result need not keep that pair if it scores better without. Unless `edits` is null, it
  // receives the edits of the result, left to right.
  Row align(std::string_view unit, std::size_t anchor, Interval window, Costs costs,
            std::vector<Edit>* edits);

  // `row`, extended to the right as far as that raises its score.
  Row go_on(const Row& row);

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
  End extend(std::string_view unit, std::size_t phase, Interval range, bool leftward, Costs costs,
             const OnLeg& on_leg);

  // Extends `begun`, which aligns to `unit` from `first_phase` to its end_phase, up to `limit`.
  Row to_the_right(Row begun, std::string_view unit, std::size_t first_phase, std::size_t limit,
                   Costs costs, std::vector<Edit>* edits);
  [[nodiscard]] const Scoring& scoring_of(Costs costs) const {
    return costs == Costs::mild ? mild_ : rules_.scoring;
  }
  void trace(const BandTask& task);

  Bytes text_;
  const Rules& rules_;
  Scoring mild_;
  Scratch& scratch_;
};

}  // namespace lyndon::approximate
