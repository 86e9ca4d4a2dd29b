// The key pass settles the far positions for which the first few symbols of each suffix, its key,
// decide every comparison. Those are nearly all.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "lib/array/engine/far_list.hpp"
#include "lib/core/ranked.hpp"

namespace lyndon::engine {

// Writes the length at each of list.offsets if keys decide it, and else a lower bound. Returns the
// undecided offsets, from right to left; they stay valid until this thread's next call. With
// `stops_at_ties`, no comparison reads more than kKeyLength symbols. The pass hardly touches main
// memory, so it also prefetches `upcoming`, the text of the next block, which gains a tenth on
// genomes.
template <class Index>
std::span<const std::uint32_t> key_pass(std::size_t block_size, const Digits& digits,
                                        const Packed& packed, bool stops_at_ties,
                                        const FarList& list, Bytes upcoming, Index* lengths);

}  // namespace lyndon::engine
