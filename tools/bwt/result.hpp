// Writing a transform so that it reads back as the same symbols.
#pragma once

#include "io/input/batch.hpp"
#include "io/output/output.hpp"

namespace lyndon::tools {

// As one line, or for raw input as bare bytes.
void put_line(Text result, io::Kind kind, io::Encoding encoding, io::Output& out);

// In the record's own kind; as FASTA if it has a name.
void put_like(const io::Record& record, Text result, io::Output& out);

}  // namespace lyndon::tools
