// Writing a transform so that it reads back as the same symbols.
#pragma once

#include "tools/io/input/batch.hpp"
#include "tools/io/output/output.hpp"

namespace lyndon::tools {

// Writes `result` as one line, or for raw input as bare bytes. Throws if the line would read back
// as other symbols.
void put_line(Text result, io::Kind kind, io::Encoding encoding, io::Output& out);

// Writes `result` as put_line does, after a FASTA header if the record is from FASTA, FASTQ or tsv.
void put_like(const io::Record& record, Text result, io::Output& out);

}  // namespace lyndon::tools
