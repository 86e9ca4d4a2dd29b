// The search for tandem repeats with mismatches and gaps. A row is one repeat as it is reported: a
// stretch of text, its unit and their alignment. lyndon/repeats.hpp says what a row promises.
//
//   exact runs        which have to lie in rows                            runs/exact_runs.hpp
//   seeded/           candidates of any period, by a heuristic             seeded_search.hpp
//   complete/         in nucleotides, every unit of up to six bases        microsatellites.hpp
//   select.cpp        one row for each repeat, and none of a false period
//   the filters       which only remove                                    runs/sieve.hpp
//   max_chance        the last filter                                      chance.hpp
//
// With SearchOptions::align, complete/given_units.hpp takes the place of all but the filters. Both
// searches use the alignments of align/, and tuning.hpp has the numbers that the heuristic was
// tuned by.
#pragma once

#include <vector>

#include "lib/repeats/align/aligner.hpp"

namespace lyndon::approximate {

// Returns the rows that pass every option except `outermost`, sorted by start and then period.
// `size` is the length of the original text: for a circle, `text` is the longer, unrolled copy.
std::vector<Row> find_rows(Text text, std::size_t size, const RepeatOptions& options,
                           const SearchOptions& search, Team& team);

}  // namespace lyndon::approximate
