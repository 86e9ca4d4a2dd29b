// Keeps users' text from breaking a layout or a terminal.
//
// The escapes are \t, \n, \r, \\, \xHH for any other control or stray byte, and \u00HH for the
// control characters above ASCII.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace lyndon::io {

constexpr bool needs_escape(char32_t symbol) {
  return symbol < ' ' || symbol > '~' || symbol == '\\';
}

void append_escaped_byte(unsigned char byte, std::string& out);
void append_escaped_character(char32_t character, std::string& out);

// Escapes text in any encoding. Valid UTF-8 characters are kept, except controls and the backslash.
std::string escaped(std::string_view text);

// The same for the first 80 bytes, cut between characters, with "..." if there is more.
std::string escaped_start(std::string_view text);

// For messages: escaped, in quotes, and cut short if it is long.
// As a function, this would lose to std::quoted wherever the argument is a std::string and some
// header has included <iomanip>.
inline constexpr auto quoted = [](std::string_view text) {  // NOLINT(readability-identifier-naming)
  return '\'' + escaped_start(text) + '\'';
};

// A name for a header or a BED row, where other programs match it byte for byte: only ASCII
// control characters are escaped. The result may point into `storage`.
std::string_view plain_name(std::string_view name, std::string& storage);

// Undoes `escaped`. Returns nothing if `text` has an unknown escape.
std::optional<std::string> unescaped(std::string_view text);

}  // namespace lyndon::io
