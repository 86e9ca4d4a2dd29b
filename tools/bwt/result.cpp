#include "tools/bwt/result.hpp"

#include <stdexcept>

#include "tools/common/writing/records.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/unicode.hpp"

namespace lyndon::tools {
namespace {

// Whether reading `line` gives the same symbols again. The reader would drop a byte order mark at
// the start, and would take bytes that happen to be valid UTF-8 for characters.
bool reads_back(Text line, io::Encoding encoding) {
  if (line.empty() || encoding == io::Encoding::integers) return true;
  if (encoding == io::Encoding::unicode) return line[0] != U'\ufeff';
  return io::is_ascii(bytes_of(line)) || !io::decode_utf8(bytes_of(line));
}

}  // namespace

void put_line(Text result, io::Kind kind, io::Encoding encoding, io::Output& out) {
  if (kind != io::Kind::raw && !reads_back(result, encoding)) {
    throw std::runtime_error(
        "a line cannot hold the result: it would start with a byte order mark, or turn from other "
        "bytes into UTF-8 (use --input raw)");
  }
  put_bare_symbols(result, encoding, out);
  if (kind != io::Kind::raw) out.put('\n');
}

void put_like(const io::Record& record, Text result, io::Output& out) {
  const io::Kind kind = record.origin->kind;
  if (io::has_names(kind)) {
    check_fasta(record, result);
    put_header(record, '>', out);
  }
  put_line(result, kind, record.encoding, out);
}

}  // namespace lyndon::tools
