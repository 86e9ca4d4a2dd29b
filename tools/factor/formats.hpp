// The output formats of lyndon-factor. Each is a file in formats/, and a row of kFactorFormats.
#pragma once

#include <array>
#include <string_view>

#include "lyndon/factor.hpp"
#include "tools/common/pipeline/name_warnings.hpp"
#include "tools/io/input/batch.hpp"
#include "tools/io/output/output.hpp"

namespace lyndon::tools {

// Each of these factorizes a record and writes the factors. write_bed and write_lengths need no
// symbols, so their record may be a bare array.
void write_words(const io::Record& record, const FactorOptions& options, io::Output& out);
void write_bed(const io::Record& record, const FactorOptions& options, io::Output& out);
void write_lengths(const io::Record& record, const FactorOptions& options, io::Output& out);
void write_fasta(const io::Record& record, const FactorOptions& options, io::Output& out);
void write_tree(const io::Record& record, const FactorOptions& options, io::Output& out);

// For --rotate: each of these writes a record's least rotation, or where that rotation starts.
void write_bare_rotation(const io::Record& record, const Rotation& least, io::Output& out);
void write_fasta_rotation(const io::Record& record, const Rotation& least, io::Output& out);
void write_turned_record(const io::Record& record, const Rotation& least, io::Output& out);
void write_offset(const io::Record& record, const Rotation& least, io::Output& out);

// `write` is null if the format needs --rotate; `write_rotation` is null if the format cannot go
// with --rotate.
struct FactorFormat {
  std::string_view name;
  void (*write)(const io::Record&, const FactorOptions&, io::Output&);
  bool needs_symbols;
  Naming naming = Naming::label;
  void (*write_rotation)(const io::Record&, const Rotation&, io::Output&) = nullptr;
  std::string_view header{};
};

inline constexpr auto kFactorFormats = std::to_array<FactorFormat>({
    {"words", write_words, true},
    {"bed", write_bed, false, Naming::bed},
    {"lengths", write_lengths, false},
    {"fasta", write_fasta, true, Naming::label, write_fasta_rotation},
    {"tree", write_tree, true},
    {"record", nullptr, true, Naming::label, write_turned_record},
    {"offset", nullptr, true, Naming::label, write_offset,
     "#name\tlength\toffset\tstrand\tperiod\n"},
});

}  // namespace lyndon::tools
