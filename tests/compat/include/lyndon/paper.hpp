// Traces the steps, and counts the work, of the algorithms in the paper "Algorithms to Compute the
// Lyndon Array" by Franek, Islam, Rahman and Smyth. lyndon-paper(7) explains the steps alongside
// the paper.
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
  // The number of comparisons of two letters, two entries of Parikh vectors, or two ranks.
  std::uint64_t letters = 0;
  // The number of pairs of ranges (maximal non-decreasing substrings) that the paper's procedure
  // MATCH compared.
  std::optional<std::uint64_t> matches{};
  // The greatest depth of the stack or the recursion.
  std::optional<std::uint64_t> depth{};
};

// One line of the trace, as `lyndon-array -f steps` prints it: either a table that the algorithm
// built, or one step of the algorithm. Positions count from 1, as in the paper.
struct Step {
  std::string_view kind;
  std::vector<std::string> fields;
};

// Runs options.algorithm, which has to be one of the paper's, and returns its counts.
// options.values has to be Values::length. If `visit` is given, it gets the algorithm's tables,
// then each step, then the Lyndon array as a table of kind "length". Symbols and positions are
// widened to 64 bits, so every text needs about as much memory as a text of 64-bit symbols.
LYNDON_API Counts watch_algorithm(Text text, const ArrayOptions& options,
                                  const std::function<void(const Step&)>& visit = {});

}  // namespace lyndon
