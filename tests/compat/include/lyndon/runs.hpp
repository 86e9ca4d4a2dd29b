// Finds runs. A run is a stretch of text with smallest period p and length at least 2p that cannot
// be extended with that period. All runs are found, at any period, in linear time.
//
//   lyndon::find_runs("mississippi", [](const lyndon::Run& run) { ... });  // ississi ss ss pp
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <vector>

#include "lyndon/export.h"
#include "lyndon/team.hpp"
#include "lyndon/text.hpp"

namespace lyndon {

// Positions [start, end), counted from 0. Runs sort by start, then period.
struct Run {
  std::size_t start = 0;
  std::size_t end = 0;
  std::size_t period = 0;

  [[nodiscard]] std::size_t size() const { return end - start; }
  friend bool operator==(const Run&, const Run&) = default;
  friend bool operator<(const Run& a, const Run& b) {
    return a.start != b.start ? a.start < b.start : a.period < b.period;
  }
};

// Which runs are wanted. All bounds are inclusive. A run's number of copies is its length divided
// by its period.
struct RunFilter {
  std::size_t min_period = 1;
  std::size_t max_period = std::numeric_limits<std::size_t>::max();
  std::size_t min_length = 0;
  double min_copies = 2;
  // Maps a period to its least number of copies. If the map is not empty, only the periods in it
  // are wanted.
  std::map<std::size_t, double> min_copies_by_period{};
  // Runs that contain one of these symbols are dropped.
  std::vector<std::int64_t> exclude{};
};

// Calls `visit` for each wanted run, by start and then period, on the calling thread.
LYNDON_API void find_runs(Text text, const std::function<void(const Run&)>& visit,
                          const RunFilter& filter = {}, unsigned threads = 1);

// Finds the runs of find_runs one block at a time. A block is an interval of the text, and a run
// belongs to the block in which it starts. Blocks may be computed in any order and from any number
// of threads.
class LYNDON_API RunBlocks {
 public:
  // `text` has to outlive this object.
  explicit RunBlocks(Text text, const RunFilter& filter = {}, unsigned threads = 1);
  RunBlocks(Text text, const RunFilter& filter, Team& team);
  ~RunBlocks();
  RunBlocks(RunBlocks&& other) noexcept;
  RunBlocks& operator=(RunBlocks&& other) noexcept;

  [[nodiscard]] std::size_t count() const;

  // Replaces the content of `out` with the runs of `block`, sorted.
  void compute(std::size_t block, std::vector<Run>& out) const;

 private:
  class __attribute__((visibility("hidden"))) State;
  std::unique_ptr<const State> state_;
};

}  // namespace lyndon
