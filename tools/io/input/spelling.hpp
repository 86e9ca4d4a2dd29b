// What parsing drops from a record, kept for the formats that write the record as it came.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "lyndon/text.hpp"
#include "tools/io/buffer.hpp"

namespace lyndon::io {

class Spelling {
 public:
  std::string header;          // after the '>' or '@'
  std::size_t line_width = 0;  // in FASTA, the number of symbols in the record's first line
  std::string second_header;   // in FASTQ, after the '+'
  std::string qualities;

  // Turns the ASCII letters among `count` symbols of 1 or 4 bytes to upper case, and notes where.
  // If the symbols are in a `file`, the notes go to a file beside it.
  void fold(char* symbols, std::size_t count, std::size_t width, const SpillFile* file);

  // Undoes `fold` on `symbols`, a copy of the record's symbols from index `first` on.
  template <class Symbol>
  void unfold(std::span<Symbol> symbols, std::size_t first) const {
    for (std::size_t i = 0; folded_.size() > 0 && i < symbols.size(); ++i) {
      const unsigned was_lower =
          (static_cast<std::uint8_t>(folded_.data()[(first + i) / 8]) >> ((first + i) % 8)) & 1;
      symbols[i] |= static_cast<Symbol>(was_lower * ('a' - 'A'));
    }
  }

 private:
  Buffer folded_;  // a bit for each symbol; empty if none was folded
};

}  // namespace lyndon::io
