// The search for tandem repeats with mismatches and gaps. A row is one repeat as it is reported: a
// stretch of text, its unit and their alignment. lyndon/repeats.hpp says what a row promises.
//
//   exhaustive/     no heuristic: the whole table of an alignment, and rows taken best first
//     given_units     for the units of SearchOptions::align, in place of all the steps below
//     microsatellites in nucleotides, the complete search: for every unit of up to six bases
//   seeded_search   the other periods, by a heuristic
//     seeds           where the text resembles itself one period on    short_seeds, long_seeds
//     growth          a row from a seed, by alignment and consensus    aligner, band, consensus
//   joining         one row for an array that a long gap has cut in two
//   choice          one row for each repeat, and none with a false period
//   cover           a row for each exact run that is still left out
//   chance          the filter of SearchOptions::max_chance
#pragma once

#include <vector>

#include "repeats/align/aligner.hpp"

namespace lyndon::approximate {

// Returns the rows that pass every option except `outermost`, sorted by start and then period.
// `size` is the length of the original text: for a circle, `text` is the longer, unrolled copy.
std::vector<Row> find_rows(Text text, std::size_t size, const RepeatOptions& options,
                           const SearchOptions& search, Team& team);

}  // namespace lyndon::approximate
