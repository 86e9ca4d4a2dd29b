#include "io/output/decimal.hpp"

#include <algorithm>
#include <charconv>

#include "io/output/short_numbers.hpp"

namespace lyndon::io {
namespace {

// A small value's digits and separator, and how many bytes those are.
struct Cell {
  char text[7];
  std::uint8_t size;
};
using Cells = std::array<Cell, 1024>;

constexpr Cells make_cells(char separator) {
  Cells cells{};
  for (unsigned value = 0; value < cells.size(); ++value) {
    Cell& cell = cells[value];
    for (unsigned unit = 1000; unit > 0; unit /= 10) {
      if (value >= unit || unit == 1) {
        cell.text[cell.size++] = static_cast<char>('0' + value / unit % 10);
      }
    }
    cell.text[cell.size++] = separator;
  }
  return cells;
}

constexpr Cells kWithSpace = make_cells(' ');
constexpr Cells kWithNewline = make_cells('\n');

template <class Value>
char* write_all(char* out, std::span<const Value> values, char separator) {
  const Cells& cells = separator == ' ' ? kWithSpace : kWithNewline;
#pragma GCC unroll 8
  for (const Value value : values) {
    if (value < cells.size()) [[likely]] {
      const std::size_t size = cells[value].size;
      std::memcpy(out, &cells[value], sizeof(Cell));
      out += size;
    } else {
      out = write_number(out, value);
      *out++ = separator;
    }
  }
  return out;
}

}  // namespace

constexpr std::array<std::uint32_t, 10'000> kFourDigits = [] {
  std::array<std::uint32_t, 10'000> table{};
  for (std::uint32_t k = 0; k < table.size(); ++k) {
    table[k] = 0x30303030 | k / 1000 | (k / 100 % 10) << 8 | (k / 10 % 10) << 16 | (k % 10) << 24;
  }
  return table;
}();

char* write_large_number(char* out, std::uint64_t value) {
  return std::to_chars(out, out + kNumberSize, value).ptr;
}

char* write_numbers(char* out, std::span<const std::uint32_t> values, char separator) {
  while (!values.empty()) {
    values = values.subspan(write_short_numbers(out, values, separator));
    const std::size_t others = std::min(values.size(), kShortGroup);
    out = write_all(out, values.first(others), separator);
    values = values.subspan(others);
  }
  return out;
}

char* write_numbers(char* out, std::span<const std::uint64_t> values, char separator) {
  return write_all(out, values, separator);
}

}  // namespace lyndon::io
