// Symbols and names, as results print them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "tools/io/input/batch.hpp"
#include "tools/io/output/output.hpp"

namespace lyndon::tools {

// The symbols of a record of bytes.
inline std::string_view bytes_of(Text text) {
  return {static_cast<const char*>(text.data()), text.size()};
}

// One symbol, escaped.
void append_symbol(std::int64_t symbol, io::Encoding encoding, std::string& out);

// The columns that a symbol takes in a terminal. `printed` is what append_symbol gives for it.
std::size_t columns_of(std::int64_t symbol, io::Encoding encoding, std::string_view printed);

// Symbols as one field, escaped; integers have spaces between them.
void put_symbols(Text text, io::Encoding encoding, io::Output& out);

// Symbols without escapes: bytes as they are, characters in UTF-8, integers with spaces between.
void put_bare_symbols(Text text, io::Encoding encoding, io::Output& out);

// Writes a name for a header line or a BED row. Only control characters are escaped.
io::Output& put_name(std::string_view name, io::Output& out);

}  // namespace lyndon::tools
