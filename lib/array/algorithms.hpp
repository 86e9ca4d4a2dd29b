// The table of algorithms.
#pragma once

#include <span>

#include "core/ranked.hpp"
#include "lyndon/array.hpp"

namespace lyndon {

// Fills `lambda` with lengths, by the algorithm that `options` names. Index is 32 or 64 bits wide.
template <class Index>
void run_algorithm(const RankedText& text, std::span<Index> lambda, const ArrayOptions& options,
                   Team& team);

}  // namespace lyndon
