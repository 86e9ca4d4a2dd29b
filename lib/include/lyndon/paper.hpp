// The algorithms of Franek, Islam, Rahman and Smyth at work: their steps, and how many they take.
// lyndon-paper(7) reads the steps beside the paper.
//
//   const lyndon::Counts counts = lyndon::watch_algorithm("banana", {lyndon::Algorithm::npnsv});
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lyndon/array.hpp"
#include "lyndon/export.h"

namespace lyndon {

// The work that an algorithm did. A count is missing if it has no meaning for the algorithm.
struct Counts {
  std::uint64_t letters = 0;               // pairs of letters, counts or ranks that were compared
  std::optional<std::uint64_t> matches{};  // pairs of ranges that MATCH compared
  std::optional<std::uint64_t> depth{};    // the greatest depth of the stack or the recursion
};

// A line of lyndon-array -f steps: a table, or a step. Positions count from 1, as in the paper.
struct Step {
  std::string_view kind;
  std::vector<std::string> fields;
};

// Runs options.algorithm, which has to be one of the paper's, and returns its counts.
// options.values has to be `length`. If there is a `visit`, it gets the algorithm's tables, then
// each step, then the table `length`. The memory needed is about that of 64-bit symbols and
// positions.
LYNDON_API Counts watch_algorithm(Text text, const ArrayOptions& options,
                                  const std::function<void(const Step&)>& visit = {});

}  // namespace lyndon
