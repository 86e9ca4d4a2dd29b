// The bijective and the extended Burrows-Wheeler transform, in linear time.
//
//   std::string turned(6, ' ');
//   lyndon::bwt("banana", std::as_writable_bytes(std::span(turned)));  // annbaa
//
// Each function writes as many symbols as it reads, of the same width. `out` has exactly their
// size, and may be the text itself.
#pragma once

#include <cstddef>
#include <functional>
#include <span>

#include "lyndon/export.h"
#include "lyndon/text.hpp"

namespace lyndon {

struct BwtOptions {
  Order order{};
  // Called now and then for a long text, with the share of the work that is done: 0 to 1.
  std::function<void(double)> on_progress{};
};

// Sorts all rotations of the text's Lyndon factors, each as if repeated without end, and takes
// their last symbols (Gil and Scott).
LYNDON_API void bwt(Text text, std::span<std::byte> out, const BwtOptions& options = {});

// Inverts the bijective transform. Every string is the transform of exactly one text.
LYNDON_API void inverse_bwt(Text text, std::span<std::byte> out, const BwtOptions& options = {});

// The extended transform (Mantaci, Restivo, Rosone and Sciortino), which sorts the rotations of any
// collection of words. The words stand in `words` one after another, and `ends` says where each
// ends; the last has to end with the text. To get them back, factorize the inverse_bwt of the
// result: the Lyndon factors are the words' least rotations, and a word that is a power comes as
// several copies of its root.
LYNDON_API void extended_bwt(Text words, std::span<const std::size_t> ends,
                             std::span<std::byte> out, const BwtOptions& options = {});

}  // namespace lyndon
