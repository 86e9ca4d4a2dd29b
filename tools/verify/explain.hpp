// What --explain prints after a `wrong:` line: the text around the place, marks beneath it, and a
// sentence on why.
//
//   text     abaabab
//   claimed    [-]
//   right      [---]
//   The right word is longer, and is smaller than each of its proper suffixes too.
#pragma once

#include <optional>
#include <string>

#include "lyndon/runs.hpp"
#include "lyndon/verify.hpp"
#include "tools/io/input/batch.hpp"

namespace lyndon::tools {

// The values of `wrong` count from 1. `first` is the number of the first position in the sentence.
std::string explain_value(const io::Record& record, Values values, const Mismatch& wrong,
                          std::size_t first);

// A factor is a Run with period 0. The result may have no row where `right` is due, and the
// reverse.
std::string explain_row(const io::Record& record, const std::optional<Run>& claimed,
                        const std::optional<Run>& right);

// An approximate repeat, with the `cause` that its check gave.
std::string explain_repeat(const io::Record& record, const Run& claimed, const std::string& cause);

// A record whose suffix at `smaller` shows that it is no Lyndon word.
std::string explain_word(const io::Record& record, std::size_t smaller);

}  // namespace lyndon::tools
