// A better unit from an alignment: each of its columns is put to the vote, gaps included.
#pragma once

#include <string>
#include <vector>

#include "runs/approximate/aligner.hpp"

namespace lyndon::approximate {

struct Consensus {
  std::string unit;        // no power of a shorter word
  std::size_t anchor = 0;  // a place in the text that faces its first symbol
  bool is_new = false;     // or else it is a rotation of the row's own
};

// `row` is not empty. The time follows its edits and its period, not its length.
Consensus vote(Bytes text, const Rules& rules, const Row& row, const std::vector<Edit>& edits);

}  // namespace lyndon::approximate
