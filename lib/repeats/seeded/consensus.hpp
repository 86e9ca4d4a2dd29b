// Computes a consensus unit from an alignment, by majority vote: the copies vote on each symbol of
// the unit, and on insertions and deletions too.
#pragma once

#include <string>
#include <vector>

#include "lib/repeats/align/aligner.hpp"

namespace lyndon::approximate {

struct Consensus {
  std::string unit;        // the unit is never a power of a shorter word
  std::size_t anchor = 0;  // a position in the text that is aligned with unit[0]
  bool is_new = false;     // if false, `unit` is only a rotation of the old unit
};

// The consensus of the copies in the repeat `row`, which must not be empty. `edits` are the edits
// of its alignment. The time depends on the number of edits and on the period, not on the repeat's
// length. If exactly half of the copies insert a symbol, they count as a majority only if
// `longer_in_tie` is set. Neither choice is always better: the longer unit gives more matches, and
// the shorter unit gives more copies.
Consensus vote(Bytes text, const Rules& rules, const Row& row, const std::vector<Edit>& edits,
               bool longer_in_tie);

}  // namespace lyndon::approximate
