// Writing whole records: as FASTA, or the way they came, with header, case, line width and
// qualities.
#pragma once

#include <cstring>
#include <string>
#include <string_view>

#include "tools/io/input/batch.hpp"
#include "tools/io/output/output.hpp"

namespace lyndon::tools {

// Throws if the symbols of `line` would not be read back from a FASTA line as they were written.
void check_fasta(const io::Record& record, Text line);

// The name with '_' for each space, since a header's name ends at its first space. Only a name that
// is made from a file's name can have one.
std::string without_spaces(std::string_view name);

// Writes '>' and the name, and leaves the line open.
io::Output& put_fasta_name(std::string_view name, io::Output& out);

// The functions below need a record whose spelling the reader has kept.

// The symbols of `part` in the case that the input gave them, unless they are to `stay_folded`.
// Symbol has the record's width.
template <class Symbol>
std::basic_string<Symbol> spelled(const io::Record& record, Interval part,
                                  bool stay_folded = false) {
  std::basic_string<Symbol> symbols(part.size(), 0);
  if (part.size() == 0) return symbols;
  std::memcpy(symbols.data(), record.text.subtext(part.start, 0).data(),
              part.size() * sizeof(Symbol));
  if (!stay_folded) record.spelling->unfold(std::span(symbols), part.start);
  return symbols;
}

// The record's header line, after `mark`. Lines and raw input have no header, and get none.
void put_header(const io::Record& record, char mark, io::Output& out);

// Writes `symbols` in place of the record's own from position `first` on, and at 0 the header too.
void put_record_part(const io::Record& record, std::size_t first, Text symbols, io::Output& out);

// Ends the last line of symbols. For FASTQ, adds the '+' line and `qualities`.
void put_record_end(const io::Record& record, std::string_view qualities, io::Output& out);

}  // namespace lyndon::tools
