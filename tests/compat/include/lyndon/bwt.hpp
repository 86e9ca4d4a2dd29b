// The bijective and the extended Burrows-Wheeler transform, in linear time.
//
//   std::string turned(6, ' ');
//   lyndon::bwt("banana", std::as_writable_bytes(std::span(turned)));  // annbaa
//
// Each function writes as many symbols as it reads, of the same width. `out` has to have exactly as
// many bytes as the input, and may be the input's own memory.
#pragma once

#include <cstddef>
#include <functional>
#include <span>

#include "lyndon/export.h"
#include "lyndon/text.hpp"

namespace lyndon {

struct BwtOptions {
  Order order{};
  // Called now and then for a long text, with the fraction of the work that is done, from 0 to 1.
  std::function<void(double)> on_progress{};
};

// The bijective transform (Gil and Scott). Sorts all rotations of the text's Lyndon factors, each
// as if repeated without end, and writes the last symbol of each rotation.
LYNDON_API void bwt(Text text, std::span<std::byte> out, const BwtOptions& options = {});

// Inverts the bijective transform. Every string is the transform of exactly one text.
LYNDON_API void inverse_bwt(Text text, std::span<std::byte> out, const BwtOptions& options = {});

// The extended transform (Mantaci, Restivo, Rosone and Sciortino), which sorts the rotations of any
// collection of words. `words` is their concatenation, and `ends` has the position just after each
// word; the last entry has to be words.size(). To get the words back, factorize the inverse_bwt of
// the result: the Lyndon factors are the words' least rotations, and a word that is a power comes
// as several copies of its primitive root.
LYNDON_API void extended_bwt(Text words, std::span<const std::size_t> ends,
                             std::span<std::byte> out, const BwtOptions& options = {});

}  // namespace lyndon
