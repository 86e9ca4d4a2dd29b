// Factorizations, the least rotation and the standard bracketing, all in linear time.
//
//   lyndon::factorize("banana", [](lyndon::Interval factor) { ... });  // b an an a
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

#include "lyndon/export.h"
#include "lyndon/text.hpp"

namespace lyndon {

enum class Factorization {
  cfl,       // the factorization into non-increasing Lyndon words (Chen, Fox and Lyndon)
  icfl,      // the canonical inverse Lyndon factorization
  cfl_icfl,  // cfl, with each factor longer than FactorOptions::split cut again by icfl
};

struct FactorOptions {
  Factorization kind = Factorization::cfl;
  std::size_t split = 30;
  // If set, the reverse complement is factorized too. Each boundary c between its factors adds a
  // boundary at n - c in the text, whose length is n. Needs a text of bytes.
  bool both_strands = false;
  Order order{};
};

// Calls `visit` for each factor, left to right.
LYNDON_API void factorize(Text text, const std::function<void(Interval)>& visit,
                          const FactorOptions& options = {});

// The first position at which the least rotation of `text` starts; 0 for the empty text.
LYNDON_API std::size_t least_rotation(Text text, const Order& order = {});

// Describes a text's least rotation, which is the canonical form of a circular string.
struct Rotation {
  // The first position at which the least rotation starts: in the text or, if `is_reverse`, in its
  // reverse complement.
  std::size_t offset = 0;
  // Whether the least rotation is a rotation of the reverse complement.
  bool is_reverse = false;
  // The length of the shortest word of which the text is a power.
  std::size_t period = 0;
  friend bool operator==(const Rotation&, const Rotation&) = default;
};

// The least rotation. With `both_strands`, which needs a text of bytes, the rotations of the
// reverse complement count too.
LYNDON_API Rotation canonical_rotation(Text text, const Order& order = {},
                                       bool both_strands = false);

// The standard bracketing of each Lyndon factor: opens[i] brackets open before symbol i, and
// closes[i] brackets close after it. Both spans have the size of `text`. For aabab the result is
// [[a[ab]][ab]].
LYNDON_API void standard_bracketing(Text text, std::span<std::uint32_t> opens,
                                    std::span<std::uint32_t> closes, const Order& order = {});
LYNDON_API void standard_bracketing(Text text, std::span<std::uint64_t> opens,
                                    std::span<std::uint64_t> closes, const Order& order = {});

// Writes the reverse complement of `bases` to `out`, a separate buffer of the same size. IUPAC
// codes are complemented and keep their case; other bytes keep their value. If `bases` has a U but
// no T, A pairs with U. Otherwise A pairs with T, and any U stays U.
LYNDON_API void reverse_complement(std::span<const std::uint8_t> bases,
                                   std::span<std::uint8_t> out);

}  // namespace lyndon
