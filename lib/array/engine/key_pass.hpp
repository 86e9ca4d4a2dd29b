// The key pass (engine.hpp) computes the Lyndon array at nearly all far positions of a block: the
// positions whose Lyndon words are longer than kNear. It compares suffixes by their keys, which are
// their first few symbols packed into an integer (keys.hpp).
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "lib/array/engine/far_list.hpp"
#include "lib/core/ranked.hpp"

namespace lyndon::engine {

// For each of list.offsets, writes the length of the Lyndon word there if keys decide it, and else
// a lower bound. Returns the undecided offsets, from right to left; they stay valid until this
// thread's next call. With `stops_at_ties`, keys decide only by their first kKeyLength (keys.hpp)
// symbols. The pass hardly touches main memory, so it also prefetches `upcoming`, the text of the
// block to be solved next. That gains a tenth in speed on genomes.
template <class Index>
std::span<const std::uint32_t> key_pass(std::size_t block_size, const Digits& digits,
                                        const Packed& packed, bool stops_at_ties,
                                        const FarList& list, Bytes upcoming, Index* lengths);

}  // namespace lyndon::engine
