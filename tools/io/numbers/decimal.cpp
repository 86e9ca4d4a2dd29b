#include "tools/io/numbers/decimal.hpp"

#include <algorithm>
#include <charconv>

#include "tools/io/numbers/short_numbers.hpp"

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

constexpr std::uint64_t kNoBase = std::uint64_t{1} << 63;

template <class Value>
char* write_all(char* out, std::span<const Value> values, char separator) {
  const Cells& cells = separator == ' ' ? kWithSpace : kWithNewline;
  // Positions mostly differ from the last in their final four digits alone.
  std::uint64_t base = kNoBase;
  std::uint64_t prefix = 0;
  std::size_t prefix_size = 0;
  for (const Value value : values) {
    if (value - base < 10'000 && (sizeof value < 8 || base != kNoBase)) {
      std::memcpy(out, &prefix, sizeof prefix);
      std::memcpy(out + prefix_size, &kFourDigits[value - base], 4);
      out[prefix_size + 4] = separator;
      out += prefix_size + 5;
    } else if (value < cells.size()) {
      const std::size_t size = cells[value].size;
      std::memcpy(out, &cells[value], sizeof(Cell));
      out += size;
    } else {
      char* const end = write_number(out, value);
      if (value >= 10'000 && end - out <= 12) {
        base = value - value % 10'000;
        std::memcpy(&prefix, out, sizeof prefix);
        prefix_size = static_cast<std::size_t>(end - out) - 4;
      }
      *end = separator;
      out = end + 1;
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
  for (std::size_t groups = 1; !values.empty();) {
    const std::size_t written = write_short_numbers(out, values, separator);
    values = values.subspan(written);
    // Long lengths come a few groups in a row, and positions are never short.
    groups = written > 0 ? 1 : std::min<std::size_t>(2 * groups, 32);
    const std::size_t others = std::min(values.size(), groups * kShortGroup);
    out = write_all(out, values.first(others), separator);
    values = values.subspan(others);
  }
  return out;
}

char* write_numbers(char* out, std::span<const std::uint64_t> values, char separator) {
  return write_all(out, values, separator);
}

}  // namespace lyndon::io
