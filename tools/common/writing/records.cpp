#include "tools/common/writing/records.hpp"

#include <algorithm>
#include <stdexcept>

#include "tools/common/writing/symbols.hpp"
#include "tools/io/text.hpp"

namespace lyndon::tools {

void check_fasta(const io::Record& record, Text line) {
  const auto is_symbol = [](char byte) { return byte > ' ' && byte <= '~' && byte != '>'; };
  const std::string_view bytes = record.encoding == io::Encoding::bytes ? bytes_of(line) : " ";
  if (line.empty()) return;
  if (io::starts_comment(bytes[0]) || (!io::is_sequence_input(record.origin->kind) &&
                                       !std::all_of(bytes.begin(), bytes.end(), is_symbol))) {
    throw std::runtime_error(
        "FASTA cannot hold these symbols: a line would start like a comment, or have a byte that "
        "no sequence has");
  }
}

std::string without_spaces(std::string_view name) {
  std::string word(name);
  std::replace(word.begin(), word.end(), ' ', '_');
  return word;
}

io::Output& put_fasta_name(std::string_view name, io::Output& out) {
  return put_name(without_spaces(name), out.put('>'));
}

void put_header(const io::Record& record, char mark, io::Output& out) {
  const io::Origin& origin = *record.origin;
  if (origin.kind == io::Kind::tsv) {
    check_fasta(record, record.text);
    put_fasta_name(record.name, out).put('\n');
  }
  if (!io::is_sequence_input(origin.kind)) return;
  out.put(mark);
  std::string_view header = record.spelling->header;
  if (!origin.name_prefix.empty()) {
    put_name(without_spaces(record.name), out);
    header = io::trimmed(header);
    header.remove_prefix(std::min(header.size(), header.find_first_of(" \t")));
  }
  out.put(header).put('\n');
}

void put_record_part(const io::Record& record, std::size_t first, Text symbols, io::Output& out) {
  const bool is_fastq = record.origin->kind == io::Kind::fastq;
  if (first == 0 && is_fastq && !symbols.empty() && (symbols[0] == '+' || symbols[0] == '@')) {
    throw std::runtime_error(
        "FASTQ cannot hold these symbols: a sequence line would start with '+' or '@'");
  }
  if (first == 0) put_header(record, is_fastq ? '@' : '>', out);
  const std::size_t width = record.spelling->line_width;
  if (width == 0) return put_bare_symbols(symbols, record.encoding, out);
  for (std::string_view rest = bytes_of(symbols); !rest.empty();) {
    const std::string_view some = rest.substr(0, width - first % width);
    // A line that started like a comment would be lost, so there the line before goes on.
    if (first > 0 && first % width == 0 && !io::starts_comment(some[0])) out.put('\n');
    out.put(some);
    first += some.size();
    rest.remove_prefix(some.size());
  }
}

void put_record_end(const io::Record& record, std::string_view qualities, io::Output& out) {
  const io::Kind kind = record.origin->kind;
  if (kind == io::Kind::raw || (kind == io::Kind::fasta && record.text.empty())) return;
  out.put('\n');
  if (kind != io::Kind::fastq) return;
  // With -H the name has changed, and the header's copy on the '+' line would not match.
  const bool repeats = record.origin->name_prefix.empty();
  out.put('+')
      .put(repeats ? record.spelling->second_header : "")
      .put('\n')
      .put(qualities)
      .put('\n');
}

}  // namespace lyndon::tools
