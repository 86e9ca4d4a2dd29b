#include "tools/common/writing/symbols.hpp"

#include <algorithm>

#include "tools/io/escape.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::tools {

void append_symbol(std::int64_t symbol, io::Encoding encoding, std::string& out) {
  switch (encoding) {
    case io::Encoding::bytes:
      return io::append_escaped_byte(static_cast<unsigned char>(symbol), out);
    case io::Encoding::unicode:
      return io::append_escaped_character(static_cast<char32_t>(symbol), out);
    case io::Encoding::integers:
      out += std::to_string(symbol);
  }
}

// This goes by the larger blocks of Unicode.
std::size_t columns_of(std::int64_t symbol, io::Encoding encoding, std::string_view printed) {
  if (encoding != io::Encoding::unicode || symbol < 0xA0) return printed.size();
  const auto in = [=](std::int64_t low, std::int64_t high) {
    return symbol >= low && symbol <= high;
  };
  if (in(0x300, 0x36F) || in(0x200B, 0x200F) || in(0xFE00, 0xFE0F)) return 0;
  const bool wide = in(0x1100, 0x115F) || in(0x2E80, 0xA4CF) || in(0xAC00, 0xD7A3) ||
                    in(0xF900, 0xFAFF) || in(0xFF00, 0xFF60) || in(0x1F300, 0x1FAFF) ||
                    in(0x20000, 0x3FFFD);
  return wide ? 2 : 1;
}

void put_symbols(Text text, io::Encoding encoding, io::Output& out) {
  std::string symbol;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (encoding == io::Encoding::bytes) {
      const std::string_view rest = bytes_of(text).substr(i);
      const std::string_view plain(rest.begin(), std::find_if(rest.begin(), rest.end(), [](char c) {
                                     return io::needs_escape(static_cast<unsigned char>(c));
                                   }));
      out.put(plain);
      if ((i += plain.size()) == text.size()) break;
    }
    symbol = i > 0 && encoding == io::Encoding::integers ? " " : "";
    append_symbol(text[i], encoding, symbol);
    out.put(symbol);
  }
}

void put_bare_symbols(Text text, io::Encoding encoding, io::Output& out) {
  if (encoding == io::Encoding::integers) return put_symbols(text, encoding, out);
  if (encoding == io::Encoding::bytes) {
    out.put(bytes_of(text));
    return;
  }
  std::string bytes;
  for (std::size_t i = 0; i < text.size(); ++i) {
    bytes.clear();
    io::append_utf8(static_cast<char32_t>(text[i]), bytes);
    out.put(bytes);
  }
}

io::Output& put_name(std::string_view name, io::Output& out) {
  std::string storage;
  return out.put(io::plain_name(name, storage));
}

}  // namespace lyndon::tools
