#include "tools/io/input/guessing/titles.hpp"

#include "tools/io/escape.hpp"
#include "tools/io/input/guessing/residues.hpp"

namespace lyndon::io {

void Titles::add(std::string_view text, std::size_t line) {
  if (lost_) return;
  if (without_colours(text).starts_with('>')) {
    lost_ = {line, false,
             "the first FASTA header has colour codes before its '>'; remove them, as with grep "
             "--color=never"};
  } else if (!junk_.empty() && may_be_sequence_line(text)) {
    lost_ = {last_, false,
             "the first FASTA header has " + quoted(junk_) + " before its '>'; remove that"};
  } else if (is_sequence_line(text)) {
    lost_ = {line, true,
             "sequence comes before the first FASTA header; put a '>name' line above it"};
  }
  const std::size_t mark = text.find('>');
  junk_ = text.substr(0, mark < text.size() ? mark : 0);
  if (first_ == 0) first_ = line;
  last_ = line;
}

}  // namespace lyndon::io
