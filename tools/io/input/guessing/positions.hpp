// Finds the position numbers that come with sequence pasted from GenBank or EMBL.
//
// Only a line with a blank in it can have a position number, and the FASTA parser's fast path stops
// at a blank. So NumberedLine is given a line only from its first blank on, and recovers the word
// before the blank from the end of the record's symbols.
#pragma once

#include <string_view>

#include "tools/io/input/guessing/residues.hpp"

namespace lyndon::io {

class NumberedLine {
 public:
  // Call at a line's first blank, not counting leading blanks. `symbols` is the record so far.
  void start(std::string_view symbols);

  void add(std::string_view text) { line_.add(text); }

  [[nodiscard]] std::string_view view() const { return line_.view(); }

  // Whether the line is sequence with a number before or after it.
  [[nodiscard]] bool has_position() const;

 private:
  LineStart line_;
};

}  // namespace lyndon::io
