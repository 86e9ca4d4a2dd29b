// Runs jobs on any thread, and writes their results in the order of their numbers.
//
// The job whose turn it is writes as it goes. A later one keeps its results, and waits for its turn
// only if they grow large; if it ends first, they are written by the job before it.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <map>
#include <memory>
#include <mutex>
#include <vector>

#include "tools/common/pipeline/processor.hpp"

namespace lyndon::tools {

class Turns {
 public:
  explicit Turns(Session& session) : session_(session) {}

  // So many threads will call `run`, which decides how many results may wait.
  void share_among(unsigned threads) { most_ahead_ = 2 * threads + 2; }

  // Every earlier job has to be running or done. If this one throws, the process ends at its turn.
  void run(std::size_t number, Job job) noexcept;

  // Whether all jobs before this one are written, and gone from memory.
  [[nodiscard]] bool has_come(std::size_t number) const { return current_ >= number; }
  void wait_for(std::size_t number);

 private:
  std::unique_ptr<io::Output> take_spare();
  void hand_in(std::size_t number, std::unique_ptr<io::Output> out);
  void write(io::Output& out) noexcept;

  Session& session_;
  std::size_t most_ahead_ = 1;
  std::mutex lock_;
  std::condition_variable advanced_;
  std::atomic<std::size_t> current_ = 0;
  std::map<std::size_t, std::unique_ptr<io::Output>> waiting_;
  std::vector<std::unique_ptr<io::Output>> spare_;  // the last is the likeliest to be in a cache
};

}  // namespace lyndon::tools
