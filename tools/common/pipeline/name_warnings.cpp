#include "tools/common/pipeline/name_warnings.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "tools/common/console.hpp"
#include "tools/common/pipeline/session.hpp"

namespace lyndon::tools {
namespace {

// The names that SeenNames keeps for good, and its slots for later names.
constexpr std::size_t kKeptNames = std::size_t{1} << 18;
constexpr std::size_t kRecentNames = std::size_t{1} << 16;

// bedtools takes a row with such a name for a header and skips it, in upper or lower case.
bool looks_like_header(std::string_view name) {
  const std::string start = io::in_capitals(name.substr(0, 10));
  return start.starts_with('#') || start.starts_with('!') || start.starts_with("TRACK") ||
         start.starts_with("BROWSER") || start == "VISIBILITY" || start == "CHROM";
}

void warn_once(bool& warned, const io::Record& record, std::string_view cause) {
  warned = true;
  report(place_of(record).append(": warning: ").append(cause));
}

}  // namespace

std::uint64_t& SeenNames::place_of(std::uint64_t hash) {
  std::size_t k = hash >> 1;
  for (; first_[k &= first_.size() - 1] != 0 && first_[k] != hash; ++k) continue;
  return first_[k];
}

bool SeenNames::repeats(std::string_view name) {
  const std::uint64_t hash = std::hash<std::string_view>()(name) | 1;
  if (place_of(hash) == hash) return true;
  if (count_ == kKeptNames) {
    recent_.resize(kRecentNames);
    return std::exchange(recent_[(hash >> 1) % kRecentNames], hash) == hash;
  }
  if (2 * ++count_ > first_.size()) {
    for (const std::uint64_t old :
         std::exchange(first_, std::vector<std::uint64_t>(2 * first_.size()))) {
      if (old != 0) place_of(old) = old;
    }
  }
  place_of(hash) = hash;
  return false;
}

void NameCheck::check(const io::Batch& batch, Naming naming) {
  // Lines are named by their numbers, and a number misleads no program.
  const bool numbered = io::is_line_input(batch.origin.kind) && batch.origin.name_prefix.empty();
  if (naming == Naming::label || numbered) return;
  for (std::size_t k = 0; k < batch.size(); ++k) {
    const io::Record record = batch[k];
    check_repeat(record);
    if (naming != Naming::wig) check_spelling(record, naming);
  }
}

// FASTQ is exempt: the two reads of a pair often share a name, and reads are not masked by name as
// the sequences of a genome are.
void NameCheck::check_repeat(const io::Record& record) {
  if (warned_of_repeat_ || !record.has_header || record.origin->kind == io::Kind::fastq) return;
  if (!seen_.repeats(record.name)) return;
  warn_once(warned_of_repeat_, record,
            "an earlier record has the same name, so other programs will mix up their rows; use -H "
            "if they are in different files, or make the first words of the headers differ");
}

void NameCheck::check_spelling(const io::Record& record, Naming naming) {
  const std::string_view name = record.name;
  if (!warned_of_header_ && looks_like_header(name) && (naming != Naming::gff3 || name[0] != '#')) {
    warn_once(
        warned_of_header_, record,
        "bedtools takes rows that start with this name for headers, and drops them; rename it, or "
        "use -H to put the file's name first");
  }
  // A name from a header ends at the first space, so a space can only come from a file's name.
  const bool has_file = !record.has_header || !record.origin->name_prefix.empty();
  if (naming == Naming::bed && !warned_of_space_ && has_file && name.find(' ') < name.size()) {
    warn_once(warned_of_space_, record,
              "programs that read BED may split its rows at the space in this name; rename the "
              "file, or give it as standard input");
  }
  if (naming == Naming::gff3 && !warned_of_encoding_ && record.has_header &&
      !std::all_of(name.begin(), name.end(), is_gff3_name_byte)) {
    warn_once(warned_of_encoding_, record,
              "GFF3 has this name percent-encoded, and bedtools and tabix will not match it with "
              "the FASTA; use --raw-names to write it as it is");
  }
}

}  // namespace lyndon::tools
