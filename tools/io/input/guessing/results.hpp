// Recognises the results of these tools that no tool takes as input, and lists of integers. Piped
// into a tool, they would be read as lines of text.
#pragma once

#include <optional>
#include <string_view>

#include "tools/io/input/guessing/foreign.hpp"

namespace lyndon::io {

// The format of results whose first line is `line`, if any. `line` is not empty, and may be cut to
// LineStart::kLongest bytes.
std::optional<Foreign> result_format(std::string_view line);

// Whether `line` is a Lyndon factorization with tabs between its factors, perhaps in brackets. A
// Lyndon word is one, although a line with no tab is no evidence.
bool is_factorization(std::string_view line);

inline constexpr Foreign kFactors{
    "factors with tabs between them",
    "put each on a line with tr '\\t' '\\n', check them with 'lyndon-verify --what factors TEXT'",
    is_factorization};

// Whether `line` is two or more integers, with blanks or commas between them.
bool is_integer_list(std::string_view line);

}  // namespace lyndon::io
