// The least rotation of a record, bare or as FASTA.
#include "common/fasta.hpp"
#include "common/symbols.hpp"
#include "factor/formats.hpp"

namespace lyndon::tools {

void write_rotation(const io::Record& record, const Order& order, bool as_fasta, io::Output& out) {
  const std::size_t start = least_rotation(record.text, order);
  const Text front = record.text.subtext(start, record.text.size() - start);
  if (as_fasta) {
    check_fasta(record, front);
    if (!io::is_sequence_input(record.origin->kind)) check_fasta(record, record.text);
    put_fasta_name(record.name, out).put('\n');
  }
  put_bare_symbols(front, record.encoding, out);
  if (start > 0 && record.encoding == io::Encoding::integers) out.put(' ');
  put_bare_symbols(record.text.subtext(0, start), record.encoding, out);
  out.put('\n');
}

}  // namespace lyndon::tools
