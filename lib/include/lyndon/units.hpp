// Canonical forms of a repeat's unit, which depend neither on where the repeat starts nor on its
// strand.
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

// The texts stay valid until the next call of the Units object that made them.
struct UnitForms {
  Text rotation;             // the unit's least rotation
  Text other;                // that of its reverse complement; empty unless nucleotides
  bool is_reversed = false;  // `other` is smaller than `rotation`

  [[nodiscard]] Text canonical() const { return is_reversed ? other : rotation; }
};

// The motif of which a unit, or with `is_reversed` its reverse complement, is a rotation.
struct MotifMatch {
  std::size_t motif = 0;
  bool is_reversed = false;
};

// Computes the forms of the units found in one text. Use one object on each thread. A unit counts
// as nucleotides only if the first 256 symbols of the text are IUPAC codes or gaps too, since a
// short protein unit can look like DNA.
class LYNDON_API Units {
 public:
  // `order` and `motifs` have to outlive this object.
  Units(Text text, const Order& order, std::span<const std::vector<std::int64_t>> motifs = {});

  // Whether the text counts as nucleotides.
  [[nodiscard]] bool has_bases() const { return has_bases_; }

  UnitForms forms(Text unit);

  // The first motif of which the unit is a rotation; failing that, the first of which its reverse
  // complement is.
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
