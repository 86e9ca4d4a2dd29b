// Implements lyndon/units.hpp: the least rotation of a repeat's unit on either strand, and the
// matching of units against motifs.
#include "lyndon/units.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "lib/core/nucleotides.hpp"
#include "lyndon/factor.hpp"

namespace lyndon {
namespace {

std::string_view storage_of(Text text) {
  return {static_cast<const char*>(text.data()), text.size() * text.width()};
}

bool has_only_bases(Text text) {
  return text.width() == 1 && are_nucleotide_codes(storage_of(text));
}

// Writes the least rotation of `unit` to `out`, and returns a view of `out`.
Text rotated(Text unit, const Order& order, std::string& out) {
  const std::string_view bytes = storage_of(unit);
  const std::size_t cut = unit.size() > 1 ? least_rotation(unit, order) * unit.width() : 0;
  out.assign(bytes.substr(cut)).append(bytes.substr(0, cut));
  return {out.data(), unit.size(), unit.width(), unit.is_signed()};
}

// The first position where `a` and `b` differ, or their length if they are equal. The two texts
// have the same length and type.
std::size_t first_difference(Text a, Text b) {
  std::size_t i = 0;
  while (i < a.size() && a[i] == b[i]) ++i;
  return i;
}

}  // namespace

Units::Units(Text text, const Order& order, std::span<const std::vector<std::int64_t>> motifs)
    : order_(&order), motifs_(motifs) {
  const Text sample = text.subtext(0, std::min(text.size(), kNucleotideSample));
  const auto has = [bytes = storage_of(sample)](char upper, char lower) {
    return bytes.find(upper) < bytes.size() || bytes.find(lower) < bytes.size();
  };
  has_bases_ = has_only_bases(sample);
  is_rna_ = has_bases_ && has('U', 'u') && !has('T', 't');
}

UnitForms Units::forms(Text unit) {
  UnitForms forms{rotated(unit, *order_, rotation_), {}};
  if (!has_bases_ || !has_only_bases(unit)) return forms;
  complement_.resize(unit.size());
  reverse_complement({static_cast<const std::uint8_t*>(unit.data()), unit.size()},
                     {reinterpret_cast<std::uint8_t*>(complement_.data()), unit.size()});
  for (char& base : complement_) {
    // reverse_complement pairs A with T in a unit that has no U, even if the text is RNA. Adding 1
    // turns that T into U.
    if (is_rna_ && (base == 'T' || base == 't')) ++base;
  }
  forms.other = rotated(complement_, *order_, other_);
  if (const std::size_t i = first_difference(forms.rotation, forms.other); i < unit.size()) {
    forms.is_reversed = least_rotation(std::array{rotation_[i], other_[i]}, *order_) != 0;
  }
  return forms;
}

std::optional<MotifMatch> Units::match(Text unit) {
  const auto as_long = [&](const auto& motif) { return motif.size() == unit.size(); };
  if (std::none_of(motifs_.begin(), motifs_.end(), as_long)) return std::nullopt;
  while (turned_motifs_.size() < motifs_.size()) {
    auto& motif = turned_motifs_.emplace_back(motifs_[turned_motifs_.size()]);
    // A motif is stored as int64_t, where unsigned symbols from 2^63 on turn negative. Reading the
    // motif as signed only if the unit is signed puts those symbols back in order.
    const Text symbols(motif.data(), motif.size(), 8, unit.is_signed());
    const auto cut = static_cast<std::ptrdiff_t>(least_rotation(symbols, *order_));
    std::rotate(motif.begin(), motif.begin() + cut, motif.end());
  }
  const UnitForms own = forms(unit);
  for (const bool is_reversed : {false, true}) {
    const Text strand = is_reversed ? own.other : own.rotation;
    for (std::size_t k = 0; k < motifs_.size() && !strand.empty(); ++k) {
      if (as_long(motifs_[k]) && first_difference(strand, turned_motifs_[k]) == unit.size()) {
        return MotifMatch{k, is_reversed};
      }
    }
  }
  return std::nullopt;
}

}  // namespace lyndon
