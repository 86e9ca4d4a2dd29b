#include "tools/io/unicode.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace lyndon::io {
namespace {

// kLeast[n] is the smallest character that takes n bytes, for n from 2 to 4.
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

std::optional<std::size_t> decode_utf8(std::string_view text, char32_t* out) {
  // A fast path for text whose characters all take one or two bytes, such as Greek or Cyrillic. The
  // two sizes alternate at every space, so a branch on the size would often be mispredicted, and
  // this loop has none. Any other text is decoded again by the second loop.
  std::size_t count = 0;
  unsigned other = 0;  // set by a longer character, or by invalid UTF-8
  unsigned before = 0;
  for (const char own : text) {
    const unsigned byte = static_cast<unsigned char>(own);
    const unsigned follows = byte >> 6 == 2 ? 1 : 0;
    other |= follows ^ (before >= 0xC0 ? 1U : 0U);
    other |= follows & (before - 0xC2 >= 0x1E ? 1U : 0U);
    out[count] = byte + ((0U - follows) & (((before & 0x1F) << 6) - 0x80));
    count += byte < 0xC0 ? 1 : 0;
    before = byte;
  }
  if (other == 0 && before < 0xC0) return count;
  for (count = 0; !text.empty(); ++count) {
    const std::optional<char32_t> character = take_character(text);
    if (!character) return std::nullopt;
    out[count] = *character;
  }
  return count;
}

std::optional<std::u32string> decode_utf8(std::string_view text) {
  std::u32string characters(text.size(), 0);
  const std::optional<std::size_t> count = decode_utf8(text, characters.data());
  return count ? std::optional(characters.substr(0, *count)) : std::nullopt;
}

void append_utf8(char32_t character, std::string& out) {
  std::size_t size = 1;
  while (size < 4 && character >= kLeast[size + 1]) ++size;
  const unsigned lead = size == 1 ? 0 : 0xFF00U >> size;
  out += static_cast<char>(lead | character >> (6 * --size));
  while (size > 0) out += static_cast<char>(0x80 | ((character >> (6 * --size)) & 0x3F));
}

bool is_ascii(std::string_view text) {
  std::uint64_t bits = 0;
  for (std::size_t i = 0; text.size() >= 8 && i < text.size(); i += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, &text[std::min(i, text.size() - 8)], sizeof word);
    bits |= word;
  }
  for (std::size_t i = 0; text.size() < 8 && i < text.size(); ++i) {
    bits |= static_cast<unsigned char>(text[i]);
  }
  return (bits & 0x8080808080808080) == 0;
}

}  // namespace lyndon::io
