// The vector loops of the parsers. They read and write up to Buffer::kSlack past their bounds.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace lyndon::io {

// The offset of the first LF or CR, or bytes.size() if there is none.
std::size_t find_line_end(std::string_view bytes);

// The last eight bytes of some input, the latest in the lowest byte.
struct LastBytes {
  std::uint64_t bits = 0;

  void add(std::string_view bytes) {
    bytes.remove_prefix(bytes.size() - std::min(bytes.size(), sizeof bits));
    for (const char byte : bytes) bits = bits << 8 | static_cast<unsigned char>(byte);
  }
  // Goes on with `count` bytes, of which `later` are the last.
  void add(LastBytes later, std::size_t count) {
    bits = count < sizeof bits ? bits << (8 * count) | later.bits : later.bits;
  }
};

struct Copied {
  std::size_t read;
  std::size_t written;
  std::size_t line_ends;
  LastBytes last{};  // of those read; set only by Parser::bypass

  void operator+=(const Copied& more) {
    last.add(more.last, more.read);
    read += more.read;
    written += more.written;
    line_ends += more.line_ends;
  }
};

// Copies sequence symbols to `out`, in upper case if `fold`, and drops LF and CRLF. Stops at the
// first other byte that needs the parser: one of > ; @ [ {, or any byte outside '$' to '~'.
Copied copy_plain_symbols(std::string_view bytes, char* out, bool fold);

}  // namespace lyndon::io
