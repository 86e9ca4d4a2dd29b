// The search for tandem repeats with mismatches and gaps. A row is one repeat as it is reported: a
// stretch of text, its unit and their alignment. lyndon/repeats.hpp has the guarantees. The steps:
//
//   1. runs/exact_runs.hpp            finds the exact runs, each of which has to lie in some row;
//   2. seeded/seeded_search.hpp       finds candidates of any period, by seed and extend;
//   3. complete/microsatellites.hpp   aligns nucleotides to every unit of up to six bases;
//   4. select.hpp                     keeps one row for each repeat, and none of a false period;
//   5. runs/sieve.hpp and chance.hpp  apply the user's filters, which only remove rows.
//
// With SearchOptions::align, complete/given_units.hpp replaces steps 1 to 4. The code that aligns
// is in align/, and tuning.hpp has the heuristic's tuned numbers.
#pragma once

#include <vector>

#include "lib/repeats/align/aligner.hpp"

namespace lyndon::approximate {

// Returns the rows that pass every option except `outermost`, sorted by start and then period.
// `size` is the length of the original text: for a circle, `text` is the longer, unrolled copy.
std::vector<Row> find_rows(Text text, std::size_t size, const RepeatOptions& options,
                           const SearchOptions& search, Team& team);

}  // namespace lyndon::approximate
