// The key pass: the far lengths that the suffixes' first symbols decide, which are nearly all.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "lib/array/engine/far_list.hpp"
#include "lib/core/ranked.hpp"

namespace lyndon::engine {

// Writes the lengths at list.offsets where keys decide them, and a lower bound at the other
// offsets. Returns those given-up offsets, right to left; they last until this thread's next call.
// With `stops_at_ties`, no length is decided by more than kKeyLength symbols. Memory is idle
// during this pass, so the pass prefetches `upcoming`: that gains a tenth on genomes.
template <class Index>
std::span<const std::uint32_t> key_pass(std::size_t block_size, const Digits& digits,
                                        const Packed& packed, bool stops_at_ties,
                                        const FarList& list, Bytes upcoming, Index* lengths);

}  // namespace lyndon::engine
