// Runs the Lyndon array algorithm that the options name: the default engine (engine/), or one from
// the paper by Franek, Islam, Rahman and Smyth (paper/). algorithms.cpp has the table of them.
#pragma once

#include <span>

#include "lib/array/paper/work_meter.hpp"
#include "lyndon/paper.hpp"

namespace lyndon {

// Fills `lambda` with the Lyndon array, by the algorithm that `options` names. Index is 32 or 64
// bits wide.
template <class Index>
void run_algorithm(Text text, std::span<Index> lambda, const ArrayOptions& options, Team& team,
                   Poll poll);

// As lyndon_array (lyndon/array.hpp), but the quadratic algorithms call `poll` now and then, which
// lets the caller interrupt them.
template <class Index>
void fill_array(Text text, std::span<Index> out, const ArrayOptions& options, Team& team,
                Poll poll = nullptr);

// As watch_algorithm (lyndon/paper.hpp), but calls `poll` as fill_array does.
Counts observe_algorithm(Text text, const ArrayOptions& options,
                         const std::function<void(const Step&)>& visit, Poll poll);

}  // namespace lyndon
