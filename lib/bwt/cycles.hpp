// Inverts the bijective Burrows-Wheeler transform. A row is an index into the sorted list of
// rotations. The LF mapping leads from each row to the row of the rotation that starts one symbol
// earlier. Each cycle of that permutation, followed from its least row, spells a Lyndon factor
// backwards. The factors never increase, so the cycles, taken in the order of their least rows,
// give the factors from last to first.
//
// Each step along a cycle is a cache miss, so several cursors, called walkers, step in turns. A
// free walker starts at the least row not yet seen, and stops before the first row that has been
// seen. The rows that it visits are called a chunk. LF is a permutation, so no walker can enter the
// middle of a chunk, and the row that stops a walker always starts a chunk. So a cycle is divided
// into chunks, of which the earliest starts at the cycle's least row. Each chunk is walked twice:
// first to measure it, and then, once the lengths have fixed its place in the output, to write its
// symbols.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "lib/core/memory.hpp"
#include "lib/sort/buckets.hpp"
#include "lib/sort/stage.hpp"

namespace lyndon::circles {

template <class Symbol, class Index>
class Cycles {
 public:
  // `last` is the transform: the last symbol of each sorted rotation. Its symbols are less than
  // `symbols`.
  Cycles(std::span<const Symbol> last, std::size_t symbols, const Stage& stage)
      : last_(last), stage_(stage), lf_(last.size()), place_(static_cast<Index>(last.size())) {
    std::vector<Index> cursors = bucket_edges<Index>(last, symbols);
    for (std::size_t row = 0; row < last.size(); ++row) lf_[row] = cursors[last[row]]++;
  }

  // Writes the original text to `out`, which must not overlap `last`.
  void spell(Symbol* out) {
    while (place_ > 0) {
      // A plain loop is faster than the walkers if the text fits the cache, and on cycles of one or
      // two rows.
      while (find_unseen() && (last_.size() < kLeastWalked || lf_[lf_[unseen_]] == unseen_)) {
        for (Index row = unseen_; lf_[row] < kSeen; row = mark_seen(row)) {
          out[--place_] = last_[row];
        }
      }
      measure_chunks();
      place_chunks();
      spell_chunks(out);
    }
  }

 private:
  static constexpr Index kSeen = Index{1} << (8 * sizeof(Index) - 1);
  static constexpr std::size_t kLeastWalked = std::size_t{1} << 14;
  // There are about as many walkers as the loads that a processor can have in flight.
  static constexpr std::size_t kWalkers = 24;
  // A round measures, places and writes at most this many chunks, which bounds the size of chunks_.
  static constexpr std::size_t kMostChunks = std::size_t{1} << 14;

  struct Chunk {
    Index start = 0;
    Index end = 0;  // the first row of the next chunk of the cycle
    Index length = 0;
    Index place = 0;  // where the chunk's symbols end in the output; 0 while that is unknown
  };

  // Moves unseen_ to the least row not yet seen, and returns false if there is none.
  bool find_unseen() {
    while (unseen_ < last_.size() && lf_[unseen_] >= kSeen) ++unseen_;
    return unseen_ < last_.size();
  }

  // Marks `row` as seen, and returns the next row of its cycle.
  Index mark_seen(Index row) { return std::exchange(lf_[row], lf_[row] | kSeen); }

  // Runs the walkers in turns. step(walker) moves a walker on, and returns false at the end of its
  // chunk. start(walker) then gives the walker a new chunk, and returns false if none is left.
  template <class Walker, class Start, class Step>
  void walk(const Start& start, const Step& step) {
    std::array<Walker, kWalkers> walkers{};
    std::size_t active = 0;
    while (active < kWalkers && start(walkers[active])) ++active;
    while (active > 0) {
      for (std::size_t k = 0; k < active; ++k) {
        if (!step(walkers[k]) && !start(walkers[k])) [[unlikely]] {
          walkers[k] = walkers[--active];
        }
        __builtin_prefetch(&lf_[walkers[k].row]);
      }
      if ((steps_ += active) % Stage::kStep < active) {
        stage_.reach(std::min(steps_, 2 * last_.size()), 2 * last_.size());
      }
    }
  }

  // Finds the chunks of one round, and their lengths. A walker stops only at the start of a chunk,
  // so the chunks of a round cover whole cycles.
  void measure_chunks() {
    struct Walker {
      Index row;
      Index chunk;
      Index length;
    };
    chunks_.clear();
    walk<Walker>(
        [&](Walker& walker) {
          if (chunks_.size() == kMostChunks || !find_unseen()) return false;
          walker = {mark_seen(unseen_), static_cast<Index>(chunks_.size()), 1};
          chunks_.push_back({.start = unseen_});
          return true;
        },
        [&](Walker& walker) {
          if (lf_[walker.row] >= kSeen) [[unlikely]] {
            chunks_[walker.chunk].end = walker.row;
            chunks_[walker.chunk].length = walker.length;
            return false;
          }
          walker.row = mark_seen(walker.row);
          ++walker.length;
          return true;
        });
  }

  void place_chunks() {
    const auto starts_before = [](const Chunk& chunk, Index row) { return chunk.start < row; };
    for (auto first = chunks_.begin(); first != chunks_.end(); ++first) {
      for (auto chunk = first; chunk->place == 0;) {
        chunk->place = std::exchange(place_, place_ - chunk->length);
        if (chunk->end == first->start) break;
        chunk = std::lower_bound(first, chunks_.end(), chunk->end, starts_before);
      }
    }
  }

  void spell_chunks(Symbol* out) {
    struct Walker {
      Index row;
      Index place;
      Index stop;
    };
    auto chunk = chunks_.begin();
    walk<Walker>(
        [&](Walker& walker) {
          if (chunk == chunks_.end()) return false;
          walker = {chunk->start, chunk->place, chunk->place - chunk->length};
          ++chunk;
          return true;
        },
        [&](Walker& walker) {
          out[--walker.place] = last_[walker.row];
          walker.row = lf_[walker.row] & ~kSeen;
          __builtin_prefetch(&last_[walker.row]);
          return walker.place > walker.stop;
        });
  }

  std::span<const Symbol> last_;
  Stage stage_;
  Uninitialized<Index> lf_;    // the LF mapping, with kSeen set for the rows that have been seen
  std::vector<Chunk> chunks_;  // the current round's chunks, sorted by their first rows
  Index unseen_ = 0;           // all rows before this one have been seen
  Index place_;                // the output is assigned from the back; [0, place_) is still free
  std::size_t steps_ = 0;
};

}  // namespace lyndon::circles
