// Seed and extend: aligns the text around a given position, the anchor, to a unit repeated without
// end.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lib/core/ranked.hpp"
#include "lib/repeats/align/band.hpp"
#include "lib/repeats/row.hpp"
#include "lib/repeats/tuning.hpp"

namespace lyndon::approximate {
// A mismatch, insertion or deletion, with its positions in the text and in the unit.
struct Edit {
  using enum Difference::Kind;

  std::size_t position;  // in the text; for a deletion, the position of the next symbol
  std::uint32_t phase;   // position in the unit; for an insertion, of the next unit symbol
  Difference::Kind kind;
};

// The next positions in the text and in the unit after `edit`. The phase may equal the period,
// which means 0.
inline Place place_after(const Edit& edit) {
  return {edit.position + (edit.kind == Edit::deletion ? 0 : 1),
          edit.phase + (edit.kind == Edit::insertion ? 0U : 1U)};
}

// Which costs an alignment charges: those of the user's scoring, or the lower ones of kFirstTrial
// or kSecondTrial (tuning.hpp).
enum class Costs { full, mild, milder };

inline const Trial& trial_for(Costs costs) {
  return costs == Costs::mild ? kFirstTrial : kSecondTrial;
}

class Aligner {
 public:
  Aligner(Bytes text, const Rules& rules);

  // Extends an alignment to `unit` in both directions from `anchor`, within `window`. `anchor` is
  // empty or one copy of the unit, and the symbol after it is aligned with unit[0]. The result may
  // leave the anchor out, if it scores better without. Unless `edits` is null, it receives the
  // edits of the result, from left to right.
  Row align(std::string_view unit, Interval anchor, Interval window, Costs costs,
            std::vector<Edit>* edits);

  // `row`, extended to the right as far as that raises its score.
  Row go_on(Row row);

 private:
  struct Scratch {
    Band band;
    std::vector<std::int16_t> ring;
    std::vector<Edit> edits;
  };

  // Where an extension ends: after `length` symbols, before `phase` of the unit. `is_open` says
  // that the end of the range stopped it, rather than the X-drop.
  struct End {
    std::size_t length = 0;
    std::size_t phase = 0;
    bool is_open = false;
  };

  End extend(std::string_view unit, std::size_t phase, Interval range, bool leftward, Costs costs);

  // Completes `begun`, an alignment that starts at `first_phase` of `unit`. scratch_.edits has its
  // edits up to range.start, where the unit is at begun.end_phase. From there it is extended
  // through `range`.
  Row to_the_right(Row begun, std::string_view unit, std::size_t first_phase, Interval range,
                   Costs costs, std::vector<Edit>* edits);
  [[nodiscard]] Scoring scoring_of(Costs costs) const;
  void traceback(const BandTask& task, std::size_t first);

  Bytes text_;
  const Rules& rules_;
  Scratch& scratch_;
};

}  // namespace lyndon::approximate
