#include "tools/runs/picture/labels.hpp"

#include <algorithm>
#include <set>

#include "lyndon/units.hpp"
#include "tools/common/writing/symbols.hpp"
#include "tools/io/text.hpp"

namespace lyndon::tools {
namespace {

// The arrays that are kept to choose from. Many turn out to be multiples of another's period, or
// find no room.
constexpr std::size_t kCandidates = 64;

// A longer unit would take the room of other labels.
constexpr std::size_t kLongestShownUnit = 8;

// Units of telomeres, as they are usually spelled, and as a chromosome's start has them. They are
// those of vertebrates, plants, Plasmodium, insects, nematodes and ciliates.
struct Telomere {
  std::string_view at_end;
  std::string_view at_start;
};
constexpr auto kTelomeres = std::to_array<Telomere>({{"TTAGGG", "CCCTAA"},
                                                     {"TTTAGGG", "CCCTAAA"},
                                                     {"TTCAGGG", "CCCTGAA"},
                                                     {"TTAGG", "CCTAA"},
                                                     {"TTAGGC", "GCCTAA"},
                                                     {"TTGGGG", "CCCCAA"}});

// The telomere that has this unit at the given end of a record, or null.
const Telomere* telomere_of(Text unit, bool is_at_end) {
  if (unit.size() > kLongestShownUnit) return nullptr;
  std::string twice = io::in_capitals(bytes_of(unit)) + io::in_capitals(bytes_of(unit));
  std::ranges::replace(twice, 'U', 'T');
  const auto* const found = std::ranges::find_if(kTelomeres, [&](const Telomere& known) {
    return known.at_end.size() == unit.size() &&
           twice.find(is_at_end ? known.at_end : known.at_start) != std::string::npos;
  });
  return found == kTelomeres.end() ? nullptr : found;
}

Label label_of(const RunRows& rows, std::size_t k, std::string_view unit) {
  Label label{rows.runs[k], std::to_string(rows.runs[k].period) + "-mer"};
  if (!unit.empty()) (label.text += ' ') += unit;
  if (!rows.alignments.empty()) {
    label.matches = rows.alignments[k].matches;
    label.columns = rows.alignments[k].columns;
    label.score = rows.alignments[k].score;
  }
  return label;
}

// Of arrays of one size, the earlier counts as larger.
bool is_larger(const Label& a, const Label& b) {
  return a.run.size() != b.run.size() ? a.run.size() > b.run.size() : a.run < b.run;
}

bool lies_mostly_in(const Run& part, const Run& whole) {
  return 2 * std::min(part.end, whole.end) > 2 * std::max(part.start, whole.start) + part.size();
}

}  // namespace

void Labels::add(const RunRows& rows, bool has_bases) {
  const std::size_t size = rows.record.text.size();
  // An assembly may start with a gap. A wider margin would name more arrays inside a chromosome.
  const std::size_t margin = size / 100;
  Units units(rows.record.text, rows.order);
  io::Output unit;
  for (std::size_t k = 0; k < rows.runs.size(); ++k) {
    const Run& run = rows.runs[k];
    for (const bool is_at_end : {false, true}) {
      const bool is_near = is_at_end ? run.end + margin >= size : run.start <= margin;
      // Fewer copies of a telomere's unit are there by chance.
      if (!is_near || !has_bases || rows.options.circular || run.size() < 4 * run.period) continue;
      std::optional<Label>& kept = telomeres_[is_at_end ? 1 : 0];
      const Telomere* const telomere = telomere_of(rows.unit(k), is_at_end);
      if (telomere == nullptr || (kept && kept->run.size() >= run.size())) continue;
      kept = label_of(rows, k, std::string(telomere->at_end) + ", telomere");
    }

    if (largest_.size() == kCandidates && run.size() <= largest_.front().run.size()) continue;
    if (has_bases && run.period == 1 && (rows.unit(k)[0] | 0x20) == 'n') continue;  // a gap
    unit.clear();
    if (run.period <= kLongestShownUnit) {
      put_symbols(units.forms(rows.unit(k)).canonical(), rows.record.encoding, unit);
    }
    largest_.push_back(label_of(rows, k, unit.view()));
    std::ranges::push_heap(largest_, is_larger);
    if (largest_.size() <= kCandidates) continue;
    std::ranges::pop_heap(largest_, is_larger);
    largest_.pop_back();
  }
}

std::vector<Label> Labels::by_importance() const {
  std::vector<Label> chosen;
  for (const std::optional<Label>& telomere : telomeres_) {
    if (telomere) chosen.push_back(*telomere);
  }
  std::vector<Label> by_size = largest_;
  std::ranges::sort(by_size, is_larger);
  std::vector<Label> further;
  std::set<std::string_view> kinds;
  for (const Label& label : by_size) {
    // Beside an array twenty times its size, an array would only distract.
    if (20 * label.run.size() < by_size[0].run.size()) break;
    // An array is named once: by its monomer, or among other periods by the best score.
    const auto stands_for_it = [&](const Label& other) {
      const auto [shorter, longer] = std::minmax(other.run.period, label.run.period);
      const bool by_score = 2 * longer < 3 * shorter && other.score != label.score;
      return (by_score ? other.score > label.score : other.run.period < label.run.period) &&
             lies_mostly_in(label.run, other.run);
    };
    const auto holds_it = [&](const Label& other) { return lies_mostly_in(label.run, other.run); };
    if (std::ranges::any_of(by_size, stands_for_it) || std::ranges::any_of(chosen, holds_it)) {
      continue;
    }
    (kinds.insert(label.text).second ? chosen : further).push_back(label);
  }
  chosen.insert(chosen.end(), further.begin(), further.end());
  return chosen;
}

}  // namespace lyndon::tools
