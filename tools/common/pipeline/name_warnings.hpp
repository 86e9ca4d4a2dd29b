// Warns of record names that we write as asked, but that other programs (bedtools, tabix) would
// drop, split or mix up.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "tools/io/input/batch.hpp"
#include "tools/io/text.hpp"

namespace lyndon::tools {

// How an output format uses a record's name: as a mere label, or as the name of a sequence in a
// genome, under the rules of BED, WIG or GFF3. raw_gff3 is GFF3 with --raw-names.
enum class Naming { label, bed, wig, gff3, raw_gff3 };

// Whether GFF3 allows this byte in a sequence's name without percent-encoding.
constexpr bool is_gff3_name_byte(char byte) {
  return io::is_letter(byte) || io::is_digit(byte) ||
         std::string_view(".:^*$@!+_?-|").find(byte) != std::string_view::npos;
}

// The hashes of the names seen so far, in at most 6 MB. The first quarter of a million names are
// kept for good. A later name is kept only until another name hashes to the same slot.
class SeenNames {
 public:
  // Adds `name`, and returns whether the name had been seen before.
  bool repeats(std::string_view name);

 private:
  // The slot of first_ that holds `hash`, or else the free slot where `hash` belongs.
  std::uint64_t& place_of(std::uint64_t hash);

  std::vector<std::uint64_t> first_ = std::vector<std::uint64_t>(64);  // 0 is a free slot
  std::size_t count_ = 0;
  std::vector<std::uint64_t> recent_;
};

// Checks the names of each batch. Each kind of warning is given only once.
class NameCheck {
 public:
  void check(const io::Batch& batch, Naming naming);

 private:
  void check_repeat(const io::Record& record);
  void check_spelling(const io::Record& record, Naming naming);

  SeenNames seen_;
  bool warned_of_repeat_ = false;
  bool warned_of_header_ = false;
  bool warned_of_space_ = false;
  bool warned_of_encoding_ = false;
};

}  // namespace lyndon::tools
