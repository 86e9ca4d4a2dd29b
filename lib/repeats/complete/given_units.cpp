#include "lib/repeats/complete/given_units.hpp"

#include <algorithm>
#include <stdexcept>

#include "lib/repeats/complete/best_first.hpp"
#include "lib/repeats/complete/hits.hpp"

namespace lyndon::approximate {
namespace {

// The IUPAC code at index i stands for the bases whose bits are in i: A is 1, C 2, G 4 and T 8.
constexpr std::string_view kIupac = "-ACMGRSVTWYHKDBN";

// The set of bases that an IUPAC code stands for: in bits 0 to 3 for a capital, and in bits 4 to 7
// for a small letter. Returns 0 for '-' and '.', and nothing if the symbol is no IUPAC code.
std::optional<SymbolSet> bases_of(char symbol) {
  const bool is_small = symbol >= 'a' && symbol <= 'z';
  const auto capital = static_cast<char>(is_small ? symbol - 'a' + 'A' : symbol);
  const std::size_t bits = kIupac.find(capital == 'U' ? 'T' : capital == '.' ? '-' : capital);
  return bits < kIupac.size() ? std::optional(static_cast<SymbolSet>(bits << (is_small ? 4 : 0)))
                              : std::nullopt;
}

// The reverse complement of IUPAC codes. The complement of A is U if the unit has a U, else T.
std::string other_strand(std::string_view unit) {
  constexpr std::string_view kCodes = "ACGTURYKMBVDHacgturykmbvdh";
  const std::string_view partners = unit.find_first_of("Uu") < unit.size()
                                        ? "UGCAAYRMKVBHDugcaayrmkvbhd"
                                        : "TGCAAYRMKVBHDtgcaayrmkvbhd";
  std::string other(unit.rbegin(), unit.rend());
  for (char& code : other) {
    code = kCodes.find(code) < kCodes.size() ? partners[kCodes.find(code)] : code;
  }
  return other;
}

// The bit mask of each byte of the text, for aligning to units of IUPAC codes. Only A, C, G, T and
// U, in either case, match anything: an N in the text is no evidence of a repeat.
Codes base_codes(const Rules& rules) {
  Codes codes{};
  codes.fill(kMatchesNothing);
  for (const char base : std::string_view("ACGTUacgtu")) {
    const auto byte = static_cast<std::uint8_t>(base);
    if (rules.codes[byte] != Rules::kExcluded) codes[byte] = bases_of(base).value_or(0);
  }
  return codes;
}

class GivenUnits : public PatternSet {
 public:
  GivenUnits(Bytes text, std::span<const std::string> units, const Rules& rules, Team& team)
      : text_(text),
        scoring_(rules.scoring),
        team_(team),
        plain_codes_(plain_codes(rules)),
        base_codes_(base_codes(rules)) {
    for (std::size_t k = 0; k < units.size(); ++k) {
      const std::string& unit = units[k];
      if (!rules.has_bases ||
          !std::ranges::all_of(unit, [](char c) { return bases_of(c).has_value(); })) {
        plain_.emplace_back(Pattern::of(unit, plain_codes_)).number = 2 * k;
        continue;
      }
      add_bases(unit, 2 * k);
      add_bases(other_strand(unit), 2 * k + 1);
    }
  }

  void scan(Interval window, ScoreTrack& track) override {
    if (!of_bases_.empty()) scan_for(of_bases_, window, track);
    if (!plain_.empty()) scan_for(plain_, window, track);
  }

  const Pattern& pattern(std::size_t number) override {
    const auto found = std::ranges::lower_bound(plain_, number, {}, &Pattern::number);
    if (found != plain_.end() && found->number == number) return *found;
    return *std::ranges::lower_bound(of_bases_, number, {}, &Pattern::number);
  }

  [[nodiscard]] std::vector<Pattern> all() const {
    std::vector<Pattern> patterns = plain_;
    patterns.insert(patterns.end(), of_bases_.begin(), of_bases_.end());
    return patterns;
  }

 private:
  void add_bases(const std::string& unit, std::size_t number) {
    Pattern& pattern = of_bases_.emplace_back(Pattern{unit, {}, &base_codes_, number});
    for (const char symbol : unit) pattern.sets.push_back(bases_of(symbol).value_or(0));
  }

  void scan_for(std::span<const Pattern> patterns, Interval window, ScoreTrack& track) const {
    // A window shorter than this is aligned whole, without the filter find_hits. Each vector lane
    // of that filter first has to read some text before its own (hits.cpp), which in a short window
    // would be most of the work.
    constexpr std::size_t kShortWindow = 512;
    // Each thread searches this many symbols at a time.
    constexpr std::size_t kPart = std::size_t{1} << 20;
    const auto level = static_cast<int>(std::min(scoring_.min_score, kByteScore));
    std::vector<std::vector<std::vector<Interval>>> parts(window.size() / kPart + 1);
    team_.for_each(parts.size(), [&](std::size_t k) {
      const Interval part{window.start + k * kPart,
                          std::min(window.end, window.start + (k + 1) * kPart)};
      parts[k].resize(patterns.size());
      if (window.size() < kShortWindow) return parts[k].assign(patterns.size(), {window});
      find_hits(text_, patterns, scoring_, level, window, part, parts[k]);
    });
    for (std::size_t k = 0; k < patterns.size(); ++k) {
      std::vector<Interval> hits;
      for (const auto& part : parts) hits.insert(hits.end(), part[k].begin(), part[k].end());
      follow_hits(text_, patterns[k], scoring_, hits, level, window, track);
    }
  }

  Bytes text_;
  const Scoring& scoring_;
  Team& team_;
  Codes plain_codes_;
  Codes base_codes_;
  // The patterns in which a symbol matches only itself, sorted by Pattern::number. A unit gets such
  // a pattern unless both the unit and the text are nucleotides.
  std::vector<Pattern> plain_;
  // The patterns of the other units, whose symbols are read as IUPAC codes: one for each unit and
  // one for its reverse complement. They are sorted by Pattern::number too.
  std::vector<Pattern> of_bases_;
};

}  // namespace

double share_of_code(char symbol, const std::array<double, 256>& shares) {
  const auto share = [&](char byte) { return shares[static_cast<std::uint8_t>(byte)]; };
  const SymbolSet set = bases_of(symbol).value_or(0);
  double sum = 0;
  for (std::size_t bit = 0; bit < 8; ++bit) {
    if ((set >> bit & 1) != 0) sum += share("ACGTacgt"[bit]);
  }
  return set != 0 ? sum : share(symbol);
}

std::vector<Row> align_to_units(Bytes text, std::span<const std::string> units, const Rules& rules,
                                Team& team) {
  if (std::ranges::any_of(units, &std::string::empty)) {
    throw std::invalid_argument("a unit to align to is empty");
  }
  if (2 * units.size() > TrackEntry::kMostPatterns) {
    throw std::length_error("there are over two million units to align to");
  }
  GivenUnits patterns(text, units, rules, team);
  const auto search = [&](Interval window) {
    ScoreTrack track(window);
    patterns.scan(window, track);
    return take_best_first(text, patterns, rules.scoring, window, track, 0, nullptr);
  };
  std::vector<Row> rows =
      rules.is_circle ? around_circle(text, rules, search,
                                      [&](std::int64_t /*score*/) { return patterns.all(); })
                      : search({0, rules.size});
  if (rules.keeps_traces) {
    team.for_each(rows.size(), [&](std::size_t k) {
      add_traceback(text, patterns.pattern(rows[k].pattern), rules.scoring, rows[k]);
    });
  }
  return rows;
}

}  // namespace lyndon::approximate
