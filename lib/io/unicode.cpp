#include "io/unicode.hpp"

#include <array>
#include <bit>

namespace lyndon::io {
namespace {

// The least character that takes each number of bytes.
constexpr std::array<char32_t, 5> kLeast{0, 0, 0x80, 0x800, 0x10000};

}  // namespace

std::optional<char32_t> take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto ones = static_cast<std::size_t>(std::countl_one(lead));
  const std::size_t size = ones == 0 ? 1 : ones;
  if (ones == 1 || size > 4 || size > text.size()) return std::nullopt;
  char32_t character = lead & (0x7FU >> ones);
  for (const char byte : text.substr(1, size - 1)) {
    if ((byte & 0xC0) != 0x80) return std::nullopt;
    character = character << 6 | static_cast<char32_t>(byte & 0x3F);
  }
  const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
  if (character < kLeast[size] || character > 0x10FFFF || surrogate) return std::nullopt;
  text.remove_prefix(size);
  return character;
}

std::optional<std::u32string> decode_utf8(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) {
    const std::optional<char32_t> character = take_character(text);
    if (!character) return std::nullopt;
    characters += *character;
  }
  return characters;
}

void append_utf8(char32_t character, std::string& out) {
  std::size_t size = 1;
  while (size < 4 && character >= kLeast[size + 1]) ++size;
  const unsigned lead = size == 1 ? 0 : 0xFF00U >> size;
  out += static_cast<char>(lead | character >> (6 * --size));
  while (size > 0) out += static_cast<char>(0x80 | ((character >> (6 * --size)) & 0x3F));
}

bool is_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char byte : text) bits |= static_cast<unsigned char>(byte);
  return bits < 0x80;
}

}  // namespace lyndon::io
