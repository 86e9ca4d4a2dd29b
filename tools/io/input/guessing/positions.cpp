#include "tools/io/input/guessing/positions.hpp"

#include <algorithm>

namespace lyndon::io {

void NumberedLine::start(std::string_view symbols) {
  constexpr std::size_t kBlock = 10;
  symbols.remove_prefix(symbols.size() - std::min(symbols.size(), kBlock));
  const auto before = std::find_if(symbols.rbegin(), symbols.rend(), [&](char byte) {
    return is_digit(byte) != is_digit(symbols.back());
  });
  line_.clear();
  line_.add({before.base(), symbols.end()});
}

bool NumberedLine::has_position() const {
  const std::string_view line = trimmed(line_.view());
  if (line.empty() || (!is_digit(line.front()) && !is_digit(line.back()))) return false;
  if (std::none_of(line.begin(), line.end(), is_letter)) return false;
  // The first word comes from the record, where it may have been turned to upper case. So the whole
  // line is tested in upper case.
  return is_sequence_line(in_capitals(line));
}

}  // namespace lyndon::io
