// Decides which texts the search for repeats treats as nucleotides, and gives a warning for a text
// or a repeat unit that narrowly fails the test.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace lyndon {

// This many symbols at the start of a text decide whether the text counts as nucleotides.
inline constexpr std::size_t kNucleotideSample = 256;

// Whether every byte is an IUPAC code of nucleotides, in either case, or a gap.
inline bool are_nucleotide_codes(std::string_view bytes) {
  static constexpr auto kIsCode = [] {
    std::array<bool, 256> table{};
    for (const char code : std::string_view("ACGTUNRYKMBVDHSWacgtunrykmbvdhsw-.")) {
      table[static_cast<std::uint8_t>(code)] = true;
    }
    return table;
  }();
  return std::ranges::all_of(bytes,
                             [](char byte) { return kIsCode[static_cast<std::uint8_t>(byte)]; });
}

// Whether each of the first kNucleotideSample symbols is a nucleotide code, or is one of the
// `excluded` symbols, which the user has ruled out of repeats.
inline bool counts_as_nucleotides(std::string_view text, std::span<const std::int64_t> excluded) {
  return std::ranges::all_of(text.substr(0, kNucleotideSample), [&](const char& byte) {
    return are_nucleotide_codes({&byte, 1}) || std::ranges::count(excluded, byte) > 0;
  });
}

// Whether a person would take the text for DNA or RNA. The test reads up to kNucleotideSample
// symbols from the start, skipping N and X. At least 20 of them must be bases, of at least three
// kinds, and at most a tenth may be other symbols. That rules out peptides and strings such as
// aaaz, but not short reads.
inline bool looks_like_nucleotides(std::string_view text) {
  constexpr std::string_view kMasks = "NXnx";
  constexpr std::string_view kBases = "AaCcGgTtUu";
  std::array<bool, kBases.size() / 2> has_kind{};
  std::size_t bases = 0;
  std::size_t others = 0;
  for (const char symbol : text) {
    if (const std::size_t k = kBases.find(symbol); k < kBases.size()) {
      has_kind[k / 2] = true;
      ++bases;
    } else if (kMasks.find(symbol) == std::string_view::npos) {
      ++others;
    }
    if (bases + others == kNucleotideSample) break;
  }
  return bases >= 20 && 9 * others <= bases && std::ranges::count(has_kind, true) >= 3;
}

// For a message: describes the first byte that is no IUPAC code, as "symbol 3 is 'X', which is no
// IUPAC code". There has to be such a byte.
inline std::string first_foreign_symbol(std::string_view bytes) {
  std::size_t i = 0;
  while (are_nucleotide_codes(bytes.substr(i, 1))) ++i;
  const auto byte = static_cast<std::uint8_t>(bytes[i]);
  return "symbol " + std::to_string(i + 1) + " is " +
         (byte >= ' ' && byte <= '~' ? std::string{'\'', bytes[i], '\''}
                                     : "byte " + std::to_string(byte)) +
         ", which is no IUPAC code";
}

// Returns a warning if the text looks like nucleotides, but the text or one of `units` does not
// count as nucleotides. `units` are the repeat units that the user wants aligned to the text. Such
// a text or unit has no reverse complement, so the repeats of the other strand are lost.
inline std::optional<std::string> doubt_about_nucleotides(std::string_view text,
                                                          std::span<const std::string> units) {
  const bool counts = are_nucleotide_codes(text.substr(0, kNucleotideSample));
  const auto foreign = std::ranges::find_if_not(units, are_nucleotide_codes);
  if ((counts && foreign == units.end()) || !looks_like_nucleotides(text)) return std::nullopt;
  if (!counts) {
    return first_foreign_symbol(text) +
           ", so the sequence is searched as plain text with one strand; write N for an unknown "
           "base";
  }
  return "in unit " + std::to_string(foreign - units.begin() + 1) + " to align to, " +
         first_foreign_symbol(*foreign) + ", so that unit is matched as plain text on one strand";
}

}  // namespace lyndon
