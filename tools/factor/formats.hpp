// The output formats of lyndon-factor. Each is a file in formats/, and a row of kFactorFormats.
#pragma once

#include <array>
#include <string_view>

#include "common/names.hpp"
#include "io/input/batch.hpp"
#include "io/output/output.hpp"
#include "lyndon/factor.hpp"

namespace lyndon::tools {

// A record may be a bare array in the formats that need no symbols.
void write_words(const io::Record& record, const FactorOptions& options, io::Output& out);
void write_bed(const io::Record& record, const FactorOptions& options, io::Output& out);
void write_lengths(const io::Record& record, const FactorOptions& options, io::Output& out);
void write_fasta(const io::Record& record, const FactorOptions& options, io::Output& out);
void write_tree(const io::Record& record, const FactorOptions& options, io::Output& out);

// For --rotate.
void write_rotation(const io::Record& record, const Order& order, bool as_fasta, io::Output& out);

struct FactorFormat {
  std::string_view name;
  void (*write)(const io::Record&, const FactorOptions&, io::Output&);
  bool needs_symbols;
  Naming naming = Naming::label;
};

inline constexpr auto kFactorFormats = std::to_array<FactorFormat>({
    {"words", write_words, true},
    {"bed", write_bed, false, Naming::bed},
    {"lengths", write_lengths, false},
    {"fasta", write_fasta, true},
    {"tree", write_tree, true},
});

}  // namespace lyndon::tools
