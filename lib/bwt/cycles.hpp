// Undoes the transform. Sorting its symbols stably leads from each rotation to the one that starts
// a symbol earlier, so each cycle of that permutation spells a Lyndon factor, backwards from its
// least row. The cycles with the least such rows are the last factors.
//
// A step of a cycle waits for memory, so many walkers step in turns. A free walker starts a leg at
// the least row not yet seen, and the leg ends at a row that has been seen: the start of a leg. So
// a cycle's first leg starts at its least row. Legs are walked twice: to measure them, and then,
// with their places known, to spell them.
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
  // The symbols of `last` are less than `symbols`.
  Cycles(std::span<const Symbol> last, std::size_t symbols, const Stage& stage)
      : last_(last), stage_(stage), earlier_(last.size()), place_(static_cast<Index>(last.size())) {
    std::vector<Index> cursors = bucket_edges<Index>(last, symbols);
    for (std::size_t row = 0; row < last.size(); ++row) earlier_[row] = cursors[last[row]]++;
  }

  // `out` is not `last`.
  void spell(Symbol* out) {
    while (place_ > 0) {
      // One walker alone is faster in a text that fits the cache, and on cycles of a step or two.
      while (find_unseen() &&
             (last_.size() < kLeastWalked || earlier_[earlier_[unseen_]] == unseen_)) {
        for (Index row = unseen_; earlier_[row] < kSeen; row = mark_seen(row)) {
          out[--place_] = last_[row];
        }
      }
      measure_legs();
      place_legs();
      spell_legs(out);
    }
  }

 private:
  static constexpr Index kSeen = Index{1} << (8 * sizeof(Index) - 1);
  static constexpr std::size_t kLeastWalked = std::size_t{1} << 14;
  // More walkers than the processor has loads in flight gain nothing.
  static constexpr std::size_t kWalkers = 24;
  // Legs are taken in rounds of so many, which bounds their memory. Smaller rounds would more often
  // end with few walkers at work.
  static constexpr std::size_t kMostLegs = std::size_t{1} << 14;

  struct Leg {
    Index start = 0;
    Index end = 0;  // the start of the next leg of the cycle
    Index length = 0;
    Index place = 0;  // its symbols go to the places before this one; 0 while that is unknown
  };

  // Moves unseen_ to the least row not yet seen, and returns false if there is none.
  bool find_unseen() {
    while (unseen_ < last_.size() && earlier_[unseen_] >= kSeen) ++unseen_;
    return unseen_ < last_.size();
  }

  // Returns the next row.
  Index mark_seen(Index row) { return std::exchange(earlier_[row], earlier_[row] | kSeen); }

  // Calls `step` with each walker until that returns false, and then `start` to give the walker new
  // work, until that returns false too.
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
        __builtin_prefetch(&earlier_[walkers[k].row]);
      }
      if ((steps_ += active) % Stage::kStep < active) {
        stage_.reach(std::min(steps_, 2 * last_.size()), 2 * last_.size());
      }
    }
  }

  // Walks one round of legs. Every cycle that has one of them is then seen whole.
  void measure_legs() {
    struct Walker {
      Index row;
      Index leg;
      Index length;
    };
    legs_.clear();
    walk<Walker>(
        [&](Walker& walker) {
          if (legs_.size() == kMostLegs || !find_unseen()) return false;
          walker = {mark_seen(unseen_), static_cast<Index>(legs_.size()), 1};
          legs_.push_back({.start = unseen_});
          return true;
        },
        [&](Walker& walker) {
          if (earlier_[walker.row] >= kSeen) [[unlikely]] {
            legs_[walker.leg].end = walker.row;
            legs_[walker.leg].length = walker.length;
            return false;
          }
          walker.row = mark_seen(walker.row);
          ++walker.length;
          return true;
        });
  }

  void place_legs() {
    const auto starts_before = [](const Leg& leg, Index row) { return leg.start < row; };
    for (auto first = legs_.begin(); first != legs_.end(); ++first) {
      for (auto leg = first; leg->place == 0;) {
        leg->place = std::exchange(place_, place_ - leg->length);
        if (leg->end == first->start) break;
        leg = std::lower_bound(first, legs_.end(), leg->end, starts_before);
      }
    }
  }

  void spell_legs(Symbol* out) {
    struct Walker {
      Index row;
      Index place;
      Index stop;
    };
    auto leg = legs_.begin();
    walk<Walker>(
        [&](Walker& walker) {
          if (leg == legs_.end()) return false;
          walker = {leg->start, leg->place, leg->place - leg->length};
          ++leg;
          return true;
        },
        [&](Walker& walker) {
          out[--walker.place] = last_[walker.row];
          walker.row = earlier_[walker.row] & ~kSeen;
          __builtin_prefetch(&last_[walker.row]);
          return walker.place > walker.stop;
        });
  }

  std::span<const Symbol> last_;
  Stage stage_;
  Uninitialized<Index> earlier_;  // for each row, that of the rotation one symbol earlier
  std::vector<Leg> legs_;         // of this round, in the order of their starts
  Index unseen_ = 0;              // all rows before it have been seen
  Index place_;                   // the places from here on are taken
  std::size_t steps_ = 0;
};

}  // namespace lyndon::circles
