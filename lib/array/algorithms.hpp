// The table of algorithms.
#pragma once

#include <span>

#include "lib/array/paper/work_meter.hpp"
#include "lyndon/paper.hpp"

namespace lyndon {

// Fills `lambda` with lengths, by the algorithm that `options` names. Index is 32 or 64 bits wide.
template <class Index>
void run_algorithm(Text text, std::span<Index> lambda, const ArrayOptions& options, Team& team,
                   Poll poll);

// lyndon_array, for a caller that has to be able to interrupt the quadratic algorithms.
template <class Index>
void fill_array(Text text, std::span<Index> out, const ArrayOptions& options, Team& team,
                Poll poll = nullptr);

// watch_algorithm, for such a caller.
Counts observe_algorithm(Text text, const ArrayOptions& options,
                         const std::function<void(const Step&)>& visit, Poll poll);

}  // namespace lyndon
