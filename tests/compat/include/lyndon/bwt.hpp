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

// The one text that has this transform.
LYNDON_API void inverse_bwt(Text text, std::span<std::byte> out, const BwtOptions& options = {});

// The same for the rotations of any words (Mantaci, Restivo, Rosone and Sciortino). They stand in
// `words` one after another, and `ends` says where each ends; the last at the end of the text.
// The Lyndon factors of its inverse_bwt are their least rotations, a power as copies of its root.
LYNDON_API void extended_bwt(Text words, std::span<const std::size_t> ends,
                             std::span<std::byte> out, const BwtOptions& options = {});

}  // namespace lyndon
