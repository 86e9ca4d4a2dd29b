// Tells a line of bases or amino acids from a line of words, where no header says which it is.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "tools/io/text.hpp"

namespace lyndon::io {

// `line` without the escape sequences that colour a terminal.
std::string without_colours(std::string_view line);

// Whether `line` is DNA, RNA, protein or a long string of digits. The line may be in blocks, and
// have a position number at either end. A few letters that could be a word count as a word.
bool is_sequence_line(std::string_view line);

// A weaker test, for use with other evidence: also accepts a single word, all in the same case.
bool may_be_sequence_line(std::string_view line);

// The first bytes of a line that comes in fragments.
class LineStart {
 public:
  static constexpr std::size_t kLongest = 2048;

  void add(std::string_view text) { text_ += text.substr(0, kLongest - text_.size()); }
  void clear() { text_.clear(); }
  [[nodiscard]] std::string_view view() const { return text_; }

 private:
  std::string text_;
};

}  // namespace lyndon::io
