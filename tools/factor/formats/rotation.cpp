// The least rotation of a record: bare, as FASTA, or as the record came.
#include <algorithm>

#include "tools/common/writing/records.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/factor/formats.hpp"

namespace lyndon::tools {
namespace {

// The strand of `text` that has the least rotation. A reverse complement is kept in `storage`.
Text strand_of(Text text, const Rotation& least, std::vector<std::uint8_t>& storage) {
  if (!least.is_reverse) return text;
  storage.resize(text.size());
  reverse_complement({static_cast<const std::uint8_t*>(text.data()), text.size()}, storage);
  return storage;
}

void put_rotation(const io::Record& record, const Rotation& least, bool as_fasta, io::Output& out) {
  std::vector<std::uint8_t> storage;
  const Text strand = strand_of(record.text, least, storage);
  const Text front = strand.subtext(least.offset, strand.size() - least.offset);
  if (as_fasta) {
    check_fasta(record, front);
    if (!io::is_sequence_input(record.origin->kind)) check_fasta(record, strand);
    put_fasta_name(record.name, out).put('\n');
  }
  put_bare_symbols(front, record.encoding, out);
  if (least.offset > 0 && record.encoding == io::Encoding::integers) out.put(' ');
  put_bare_symbols(strand.subtext(0, least.offset), record.encoding, out);
  out.put('\n');
}

template <class Symbols>
void turn(Symbols& symbols, std::size_t offset) {
  std::rotate(symbols.data(), symbols.data() + offset, symbols.data() + symbols.size());
}

template <class Symbol>
void put_turned(const io::Record& record, const Rotation& least, io::Output& out) {
  std::basic_string<Symbol> symbols = spelled<Symbol>(record, {0, record.text.size()});
  std::string qualities = record.spelling->qualities;
  // The symbols are turned first and complemented later, so a reverse offset counts from the end.
  const std::size_t offset = least.is_reverse ? symbols.size() - least.offset : least.offset;
  turn(symbols, offset);
  if (!qualities.empty()) turn(qualities, offset);
  if (least.is_reverse) std::reverse(qualities.begin(), qualities.end());
  std::vector<std::uint8_t> storage;
  const Text turned = strand_of(symbols, least, storage);
  if (io::has_names(record.origin->kind)) check_fasta(record, turned);
  put_record_part(record, 0, turned, out);
  put_record_end(record, qualities, out);
}

}  // namespace

void write_bare_rotation(const io::Record& record, const Rotation& least, io::Output& out) {
  put_rotation(record, least, false, out);
}

void write_fasta_rotation(const io::Record& record, const Rotation& least, io::Output& out) {
  put_rotation(record, least, true, out);
}

void write_turned_record(const io::Record& record, const Rotation& least, io::Output& out) {
  if (record.encoding == io::Encoding::integers) return write_bare_rotation(record, least, out);
  record.encoding == io::Encoding::bytes ? put_turned<char>(record, least, out)
                                         : put_turned<char32_t>(record, least, out);
}

}  // namespace lyndon::tools
