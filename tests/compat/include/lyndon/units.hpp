// Canonical forms of a tandem repeat's unit, the word that is repeated. They depend neither on
// where the repeat starts nor on its strand.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lyndon/export.h"
#include "lyndon/text.hpp"

namespace lyndon {

// `rotation` and `other` point into the Units object that made them, and stay valid until its next
// call of forms() or match().
struct UnitForms {
  // The least rotation of the unit.
  Text rotation;
  // The least rotation of the unit's reverse complement. Empty unless the unit is nucleotides.
  Text other;
  // Whether `other` is smaller than `rotation`.
  bool is_reversed = false;

  [[nodiscard]] Text canonical() const { return is_reversed ? other : rotation; }
};

// A motif is a word that the caller is looking for. This says that a unit, or with `is_reversed`
// the unit's reverse complement, is a rotation of the motif with index `motif`.
struct MotifMatch {
  std::size_t motif = 0;
  bool is_reversed = false;
};

// Computes the forms of the units found in one text. Each thread needs its own object. A unit
// counts as nucleotides only if the unit and the first 256 symbols of the text are all IUPAC codes
// or gaps. The text is tested because a short protein unit can look like DNA.
class LYNDON_API Units {
 public:
  // `order` and `motifs` have to outlive this object.
  Units(Text text, const Order& order, std::span<const std::vector<std::int64_t>> motifs = {});

  // Whether the text counts as nucleotides.
  [[nodiscard]] bool has_bases() const { return has_bases_; }

  UnitForms forms(Text unit);

  // The first motif of which `unit` is a rotation. Failing that, the first motif of which the
  // unit's reverse complement is a rotation.
  std::optional<MotifMatch> match(Text unit);

 private:
  const Order* order_;
  std::span<const std::vector<std::int64_t>> motifs_;
  std::vector<std::vector<std::int64_t>> turned_motifs_;
  bool has_bases_;
  bool is_rna_;
  std::string rotation_;
  std::string complement_;
  std::string other_;
};

}  // namespace lyndon
