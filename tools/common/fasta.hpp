// Writing FASTA.
#pragma once

#include <string>

#include "io/input/batch.hpp"
#include "io/output/output.hpp"

namespace lyndon::tools {

// Refuses symbols that would not come back from a FASTA line as they went in.
void check_fasta(const io::Record& record, Text line);

// The start of a header line.
io::Output& put_fasta_name(std::string name, io::Output& out);

}  // namespace lyndon::tools
