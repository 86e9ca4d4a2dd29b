// Makes a better unit from an alignment: the copies vote on each position of the unit, and on
// insertions and deletions too.
#pragma once

#include <string>
#include <vector>

#include "lib/repeats/align/aligner.hpp"

namespace lyndon::approximate {

struct Consensus {
  std::string unit;        // never a power of a shorter word
  std::size_t anchor = 0;  // a position in the text that faces unit[0]
  bool is_new = false;     // if false, `unit` is only a rotation of the row's unit
};

// `row` must not be empty, and `edits` are its edits. The time depends on the number of edits and
// on the period, not on the row's length. Where half of the copies insert a symbol, the longer unit
// has one more match, and the shorter one more copies.
Consensus vote(Bytes text, const Rules& rules, const Row& row, const std::vector<Edit>& edits,
               bool longer_in_tie);

}  // namespace lyndon::approximate
