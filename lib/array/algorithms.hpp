// The table of algorithms.
#pragma once

#include <span>

#include "lyndon/array.hpp"

namespace lyndon {

// Fills `lambda` with lengths, by the algorithm that `options` names. Index is 32 or 64 bits wide.
template <class Index>
void run_algorithm(Text text, std::span<Index> lambda, const ArrayOptions& options, Team& team);

}  // namespace lyndon
