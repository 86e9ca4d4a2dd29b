// Each rule checks enough of its format that a table or prose will not match by chance.
#include "tools/io/input/guessing/foreign.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "tools/io/input/guessing/residues.hpp"

namespace lyndon::io {
namespace {

// An optional field of SAM or GFA, such as LN:i:8.
bool is_tag(std::string_view field) {
  return field.size() >= 5 && is_letter(field[0]) && field[2] == ':' &&
         is_made_of(field.substr(3, 1), "AifZJHB") && field[4] == ':';
}

bool is_cigar(std::string_view field) {
  return field == "*" ||
         (is_made_of(field, "0123456789MIDNSHP=X") && is_digit(field[0]) && !is_number(field));
}

bool is_strand(std::string_view field) { return field == "+" || field == "-"; }

bool starts_gfa(std::string_view line) {
  const std::vector<std::string_view> fields = fields_of(line, '\t');
  if (fields[0] == "H") return fields.size() > 1 && is_tag(fields[1]);
  if (fields[0] == "L") {
    return fields.size() > 5 && is_strand(fields[2]) && is_strand(fields[4]) && is_cigar(fields[5]);
  }
  if (fields[0] != "S" || fields.size() < 3) return false;
  // Version 2 has a length before the sequence.
  const auto rest = std::span(fields).subspan(fields.size() > 3 && is_number(fields[2]) ? 3 : 2);
  if (rest.size() > 1) return is_tag(rest[1]);
  return (rest[0].size() >= 4 || is_number(fields[1])) && !is_number(rest[0]) &&
         is_sequence_line(rest[0]);
}

bool starts_sam(std::string_view line) {
  const std::vector<std::string_view> fields = fields_of(line, '\t');
  const bool is_cut = line.size() == LineStart::kLongest;
  if (fields.size() < (is_cut ? 6 : 11)) return false;
  if (!is_number(fields[1]) || !is_number(fields[3]) || !is_number(fields[4])) return false;
  return is_cigar(fields[5]) &&
         (fields.size() < 11 ||
          (is_number(fields[7]) && is_made_of(fields[8], "-0123456789") &&
           (fields[9] == "*" || is_made_of(in_capitals(fields[9]), "=.ACGTUMRSVWYHKDBN"))));
}

bool starts_vcf(std::string_view line) {
  return line.starts_with("##fileformat=VCF") ||
         line.starts_with("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO");
}

// Other aligners write Clustal format too, with their own name in place of "CLUSTAL".
bool starts_clustal(std::string_view line) {
  const std::string capitals = in_capitals(line);
  const bool has_version = std::any_of(line.begin(), line.end(), is_digit);
  const bool has_title = capitals.ends_with(" MULTIPLE SEQUENCE ALIGNMENT");
  if (line.starts_with("CLUSTAL")) {
    return line == "CLUSTAL" || line == "CLUSTAL W" || has_title ||
           capitals.starts_with("CLUSTAL FORMAT ") || (has_version && line.ends_with(')'));
  }
  constexpr std::array kAligners{"MUSCLE ", "PROBCONS ", "MSAPROBS ", "KALIGN ", "BIOPYTHON "};
  return has_title && has_version &&
         std::any_of(kAligners.begin(), kAligners.end(),
                     [&](const char* name) { return capitals.starts_with(name); });
}

bool starts_stockholm(std::string_view line) { return line.starts_with("# STOCKHOLM 1."); }

bool starts_web_page(std::string_view line) {
  const std::string capitals = in_capitals(line);
  const auto is_start = [](std::string_view text) {
    return text.starts_with("<!DOCTYPE HTML") || text.starts_with("<HTML>") ||
           text.starts_with("<HTML ");
  };
  const bool has_prologue = capitals.starts_with("<?XML ") || capitals.starts_with("<!--");
  return is_start(capitals) || (has_prologue && capitals.find("><!DOCTYPE HTML") < capitals.size());
}

constexpr std::array kForeignFormats{
    Foreign{"GFA", "convert it with 'gfatools gfa2fa'", starts_gfa},
    Foreign{"SAM", "convert it with 'samtools fasta'", starts_sam},
    Foreign{"VCF", "apply it to its reference with 'bcftools consensus'", starts_vcf},
    Foreign{"a Clustal alignment", "convert it with 'esl-reformat fasta'", starts_clustal},
    Foreign{"a Stockholm alignment", "convert it with 'esl-reformat fasta'", starts_stockholm},
    Foreign{"a web page", "download the file itself", starts_web_page},
};

}  // namespace

std::optional<Foreign> foreign_format(std::string_view line) {
  for (const Foreign& format : kForeignFormats) {
    if (format.starts(line)) return format;
  }
  return std::nullopt;
}

bool is_sam_header(std::string_view title) {
  if (title.starts_with("CO\t")) return true;
  const std::string_view type = title.substr(0, 3);
  return (type == "HD\t" || type == "SQ\t" || type == "RG\t" || type == "PG\t") &&
         title.size() > 5 && title[5] == ':';
}

}  // namespace lyndon::io
