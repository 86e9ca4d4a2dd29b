// What kind of input this is, from its first lines. lyndon-formats(5) states the rules.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "tools/io/errors.hpp"
#include "tools/io/input/batch.hpp"

namespace lyndon::io {

// The most input that detection looks at: the longest header, and as much of what follows.
inline constexpr std::size_t kLookahead = std::size_t{2} << 20;

// When a first record of nothing but integers is taken for a bare array.
enum class ArrayGuess {
  never,
  // If all the integers are positive, and the last is 1. With no header and one integer a line,
  // they also have to be the Lyndon array of some string.
  strict,
  // Also for anything like numbers or parentheses: lyndon-verify must not take a wrong array for
  // text.
  lenient,
};

// `head` is the input so far, from its first line that is not blank; `complete` says that the input
// ends there. Returns nothing if it takes more input to know. Throws WrongKind for a
// format that no tool reads.
std::optional<Kind> detect_kind(std::string_view head, bool complete, ArrayGuess guess);

// Whether to go on waiting although the input pauses after the whole lines of `head`, since those
// are probably the start of an array. An array has no result before its end anyway.
bool may_be_array_in_pause(std::string_view head, ArrayGuess guess);

// A warning, if input of the detected kind looks as if it was meant as another.
std::optional<Doubt> doubt_about(Kind kind, std::string_view head);

// Like detect_kind, for input that is known to be an array: chooses among tsv, bp and array.
std::optional<Kind> detect_array_format(std::string_view head, bool complete);

}  // namespace lyndon::io
