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

// As lyndon_array, but the quadratic algorithms call `poll` now and then, which lets the caller
// interrupt them.
template <class Index>
void fill_array(Text text, std::span<Index> out, const ArrayOptions& options, Team& team,
                Poll poll = nullptr);

// As watch_algorithm, with the same `poll`.
Counts observe_algorithm(Text text, const ArrayOptions& options,
                         const std::function<void(const Step&)>& visit, Poll poll);

}  // namespace lyndon
