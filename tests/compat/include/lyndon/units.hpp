// The unit of a repeat in the spellings that do not depend on where it starts, or on its strand.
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

// The texts last until the next call to the Units that made them.
struct UnitForms {
  Text rotation;             // its least rotation
  Text other;                // that of its reverse complement; empty outside nucleotides
  bool is_reversed = false;  // `other` is the lesser

  [[nodiscard]] Text canonical() const { return is_reversed ? other : rotation; }
};

// Which motif a unit is a rotation of, or else its reverse complement is.
struct MotifMatch {
  std::size_t motif = 0;
  bool is_reversed = false;
};

// For the units of one text, on one thread. A unit is of nucleotides if it and the first 256
// symbols of the text are all IUPAC bases or gaps, since protein shares its letters with DNA.
class LYNDON_API Units {
 public:
  // `order` and `motifs` have to outlive this object.
  Units(Text text, const Order& order, std::span<const std::vector<std::int64_t>> motifs = {});

  // Whether the text starts like nucleotides.
  [[nodiscard]] bool has_bases() const { return has_bases_; }

  UnitForms forms(Text unit);

  // The first motif that fits on the unit's own strand, or else on the other.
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
