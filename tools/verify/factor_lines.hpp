// Factors in the formats `words` and `lengths`, which have a line for each record.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "tools/io/input/batch.hpp"

namespace lyndon::tools {

// Whether a result that starts with `head` is bed, words or lengths; nothing if it takes more of
// the result to know. `text` holds the first records, since factors of digits can look like any of
// these.
std::optional<io::Kind> detect_factor_format(std::string_view head, bool complete,
                                             const io::Batch& text);

// The factors that `line` claims for `record`. Throws WrongResult if the line is about another
// record, and a Fault if it cannot be parsed.
std::vector<Interval> claimed_factors(const io::Record& line, const io::Record& record);

}  // namespace lyndon::tools
