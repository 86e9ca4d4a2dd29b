// Cuts the input into jobs of about equal size: many short records, or a part of a long one.
#pragma once

#include <atomic>
#include <cstddef>
#include <deque>
#include <memory>
#include <optional>

#include "common/processor.hpp"
#include "io/input/reader.hpp"

namespace lyndon::tools {

struct Job {
  std::shared_ptr<const io::Batch> batch;
  Interval records;
  std::shared_ptr<const Parts> parts;  // of the one record, if it is split
  std::size_t part = 0;
  bool is_first = false;

  [[nodiscard]] io::Record record() const { return (*batch)[records.start]; }
};

class Jobs {
 public:
  Jobs(const std::vector<std::string>& files, io::ReadOptions options, const Processor& processor)
      : files_(files), options_(std::move(options)), processor_(processor) {}

  // Whether enough work has shown up to start threads for. It may read input.
  bool is_heavy();

  // Nothing at the end of the input. `threads` is how many are at work.
  std::optional<Job> next(unsigned threads);

  // Says that one more job has been written and let go. Any thread may call it.
  void done();

 private:
  bool load_batch(unsigned threads);
  bool may_read(bool wait);
  Job take_records(unsigned threads);

  const std::vector<std::string>& files_;
  io::ReadOptions options_;
  const Processor& processor_;
  std::size_t next_file_ = 0;
  std::optional<io::Reader> reader_;
  std::shared_ptr<const io::Batch> batch_;
  std::size_t next_record_ = 0;
  bool seen_names_ = false;
  Job split_;  // the next part of a long record
  std::size_t weight_seen_ = 0;
  std::size_t issued_ = 0;
  std::atomic<std::size_t> done_ = 0;
  std::deque<std::size_t> huge_until_;  // for each huge record in memory, the jobs up to its last
};

}  // namespace lyndon::tools
