#include "tools/io/escape.hpp"

#include <algorithm>
#include <charconv>

#include "tools/io/text.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::io {
namespace {

constexpr std::string_view kNamedBytes = "\t\n\r\\";
constexpr std::string_view kNames = "tnr\\";

void append_hex(std::string_view prefix, unsigned byte, std::string& out) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  out += prefix;
  out += kDigits[byte / 16];
  out += kDigits[byte % 16];
}

}  // namespace

void append_escaped_byte(unsigned char byte, std::string& out) {
  if (!needs_escape(byte)) {
    out += static_cast<char>(byte);
  } else if (const std::size_t k = kNamedBytes.find(static_cast<char>(byte)); k < kNames.size()) {
    out += '\\';
    out += kNames[k];
  } else {
    append_hex("\\x", byte, out);
  }
}

void append_escaped_character(char32_t character, std::string& out) {
  if (character < 0x80) return append_escaped_byte(static_cast<unsigned char>(character), out);
  if (character < 0xA0) return append_hex("\\u00", character, out);
  append_utf8(character, out);
}

std::string escaped(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    if (const std::optional<char32_t> character = take_character(text)) {
      append_escaped_character(*character, out);
    } else {
      append_escaped_byte(static_cast<unsigned char>(text[0]), out);
      text.remove_prefix(1);
    }
  }
  return out;
}

std::string escaped_start(std::string_view text) {
  std::size_t size = 80;
  if (text.size() <= size) return escaped(text);
  // In UTF-8, up to three bytes of the form 10xxxxxx continue a character.
  for (int k = 0; k < 3 && (text[size] & 0xC0) == 0x80; ++k) --size;
  return escaped(text.substr(0, size)) + "...";
}

std::string_view plain_name(std::string_view name, std::string& storage) {
  if (std::none_of(name.begin(), name.end(), is_control)) return name;
  storage.clear();
  for (const char byte : name) {
    if (is_control(byte)) {
      append_escaped_byte(static_cast<unsigned char>(byte), storage);
    } else {
      storage += byte;
    }
  }
  return storage;
}

std::optional<std::string> unescaped(std::string_view text) {
  std::string out;
  for (std::size_t slash = 0; (slash = text.find('\\')) != std::string_view::npos;) {
    out += text.substr(0, slash);
    if (slash + 1 == text.size()) return std::nullopt;
    const char kind = text[slash + 1];
    text.remove_prefix(slash + 2);
    if (const std::size_t k = kNames.find(kind); k < kNames.size()) {
      out += kNamedBytes[k];
      continue;
    }
    const std::size_t digits = kind == 'x' ? 2 : 4;
    unsigned code = 0;
    if ((kind != 'x' && kind != 'u') || text.size() < digits ||
        std::from_chars(text.data(), text.data() + digits, code, 16).ptr != text.data() + digits) {
      return std::nullopt;
    }
    if (kind == 'x') {
      out += static_cast<char>(code);
    } else {
      append_utf8(code, out);
    }
    text.remove_prefix(digits);
  }
  return out += text;
}

}  // namespace lyndon::io
