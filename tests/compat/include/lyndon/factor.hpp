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
  cfl,       // into Lyndon words that never increase (Chen, Fox and Lyndon)
  icfl,      // the canonical inverse Lyndon factorization
  cfl_icfl,  // cfl, with each factor longer than `split` cut by icfl
};

struct FactorOptions {
  Factorization kind = Factorization::cfl;
  std::size_t split = 30;
  // Also cuts at n - c for each cut c of the reverse complement. Needs a text of bytes.
  bool both_strands = false;
  Order order{};
};

// Calls `visit` for each factor, left to right.
LYNDON_API void factorize(Text text, const std::function<void(Interval)>& visit,
                          const FactorOptions& options = {});

// The first position at which the least rotation of `text` starts; 0 for the empty text.
LYNDON_API std::size_t least_rotation(Text text, const Order& order = {});

// One spelling for a circle.
struct Rotation {
  std::size_t offset = 0;   // where it first starts, on its own strand
  bool is_reverse = false;  // that strand is the reverse complement
  std::size_t period = 0;   // the length of the shortest word of which the text is a power
  friend bool operator==(const Rotation&, const Rotation&) = default;
};

// The least rotation. With `both_strands`, which needs a text of bytes, it is that of the reverse
// complement if that is less.
LYNDON_API Rotation canonical_rotation(Text text, const Order& order = {},
                                       bool both_strands = false);

// The standard bracketing of each Lyndon factor: opens[i] brackets stand before symbol i and
// closes[i] after it. Both have the size of `text`. For aabab that gives [[a[ab]][ab]].
LYNDON_API void standard_bracketing(Text text, std::span<std::uint32_t> opens,
                                    std::span<std::uint32_t> closes, const Order& order = {});
LYNDON_API void standard_bracketing(Text text, std::span<std::uint64_t> opens,
                                    std::span<std::uint64_t> closes, const Order& order = {});

// Writes the reverse complement of `bases` to `out`, a separate buffer of the same size. It knows
// the IUPAC codes, keeps case, pairs A with U where there is a U but no T, and leaves other bytes.
LYNDON_API void reverse_complement(std::span<const std::uint8_t> bases,
                                   std::span<std::uint8_t> out);

}  // namespace lyndon
