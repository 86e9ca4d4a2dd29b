// The extension step of seed and extend: aligns the text around a given starting point, the anchor,
// to a unit repeated without end. The result is a Row, which is one repeat (row.hpp). A phase is a
// position in the unit.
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

  std::size_t position;  // a deletion has the position of the next symbol of the text
  std::uint32_t phase;   // an insertion has the phase of the next symbol of the unit
  Difference::Kind kind;
};

// The next positions in the text and in the unit after `edit`. The phase may equal the period,
// which means 0.
inline Place place_after(const Edit& edit) {
  return {edit.position + (edit.kind == Edit::deletion ? 0 : 1),
          edit.phase + (edit.kind == Edit::insertion ? 0U : 1U)};
}

// Which costs an alignment charges: `full` those of the user's scoring, `mild` the lower costs of
// kFirstTrial, and `milder` those of kSecondTrial (tuning.hpp).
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

  // Returns `row`, extended to the right up to the best score that is found within the X-drop.
  Row go_on(Row row);

 private:
  struct Scratch {
    Band band;
    std::vector<std::int16_t> ring;
    std::vector<Edit> edits;
  };

  // Where an extension ends. It has aligned `length` symbols of the text, and `phase` would come
  // next in the unit. `is_open` says that the extension stopped because it had no more text to
  // read, and not because of the X-drop.
  struct End {
    std::size_t length = 0;
    std::size_t phase = 0;
    bool is_open = false;
  };

  End extend(std::string_view unit, std::size_t phase, Interval range, bool leftward, Costs costs);

  // The last step of `align` and `go_on`: extends an alignment to the right through `range`, and
  // adds up the whole alignment as a Row. The alignment starts at `first_phase` of `unit`. `begun`
  // is its left part, which is already added up and may be empty. From the end of `begun` to
  // range.start, the text matches the unit except for the edits in scratch_.edits. The extension
  // starts at range.start, with begun.end_phase as its phase. `edits` is as in `align`.
  Row to_the_right(Row begun, std::string_view unit, std::size_t first_phase, Interval range,
                   Costs costs, std::vector<Edit>* edits);
  [[nodiscard]] Scoring scoring_of(Costs costs) const;
  void traceback(const BandTask& task, std::size_t first);

  Bytes text_;
  const Rules& rules_;
  Scratch& scratch_;
};

}  // namespace lyndon::approximate
