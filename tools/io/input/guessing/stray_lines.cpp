#include "tools/io/input/guessing/stray_lines.hpp"

#include <algorithm>
#include <utility>

#include "tools/io/text.hpp"

namespace lyndon::io {

// Sequence may come in blocks, but has no punctuation. J and O are all but absent from proteins,
// and seven more letters from nucleotides.
bool is_message(std::string_view line, std::string_view symbols) {
  constexpr std::size_t kSample = 8;
  const std::string_view rest =
      trimmed(line.substr(std::min(line.find_first_of(" \t"), line.size())));
  if (rest.empty()) return false;
  if (line.find_first_of("[]():,=/_%\"'") < line.size()) return true;
  const bool has_bases = is_made_of(symbols.substr(0, kSample), "ACGTUNacgtun");
  return in_capitals(rest).find_first_of(has_bases ? "JOEFILPQZ" : "JO") < rest.size();
}

std::optional<GrepSeparators::Found> GrepSeparators::end_record(std::string_view name,
                                                                std::string_view symbols,
                                                                std::uint64_t last_bytes,
                                                                std::size_t next_line) {
  constexpr std::uint64_t kWithFeed = 0x0A'2D'2D'0A;  // LF - - LF
  constexpr std::uint64_t kWithReturn = 0x0A'2D'2D'0D'0A;
  if (undecided_ && undecided_->size != symbols.size()) return std::exchange(undecided_, {});
  const bool is_separator =
      (last_bytes << 32 >> 32 == kWithFeed || last_bytes << 24 >> 24 == kWithReturn) &&
      symbols.find('-') + 2 == symbols.size();
  if (!is_separator) {
    undecided_.reset();
  } else if (!undecided_) {
    undecided_ = {next_line - 1, std::string(name), symbols.size()};
  }
  return std::nullopt;
}

}  // namespace lyndon::io
