// What a tool tells the pipeline: how records become results.
#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

#include "tools/common/console.hpp"
#include "tools/common/pipeline/name_warnings.hpp"
#include "tools/common/pipeline/session.hpp"
#include "tools/io/input/batch.hpp"
#include "tools/io/output/output.hpp"

namespace lyndon::tools {

// A unit of work, done once on some thread. The outputs of jobs are written in the order of the
// jobs. Jobs run at the same time, so a job calls out.take_turn() before touching any state that it
// shares with other jobs.
using Job = std::function<void(io::Output& out)>;

class Processor {
 public:
  virtual ~Processor() = default;

  // Sets what the tool needs of the reader, beyond the options of every tool.
  virtual void adjust(io::ReadOptions& /*reading*/) const {}

  [[nodiscard]] virtual bool is_binary() const { return false; }

  // Whether a long record takes less time to process than to read.
  [[nodiscard]] virtual bool is_quick() const { return false; }

  // How the output uses the names of records from `origin`, which decides the warnings about names.
  [[nodiscard]] virtual Naming naming(const io::Origin& /*origin*/) const { return Naming::label; }

  // Called before any input is read. The session outlives all jobs.
  virtual void attach(Session& /*session*/) {}

  // `begin` is called before the first record. `end` is called once every job is done, and writes
  // the results that belong to the whole input. If the input has no records, only `end_of_nothing`
  // is called.
  virtual void begin(io::Output& /*out*/) {}
  virtual void end(io::Output& /*out*/, Team& /*team*/) {}
  virtual void end_of_nothing() {}

  // Does one job: writes the results of some short records, or of a long record that was not split.
  virtual void process(const io::Batch& batch, Interval records, io::Output& out) = 0;

  // Prepares a long record, and returns a job for each of its parts. Returning no jobs leaves the
  // record to `process`.
  virtual std::vector<Job> split(const io::Record& /*record*/, Team& /*team*/) { return {}; }
};

// Returns `count` jobs, each of which calls work(part, out) for its own part. The jobs share
// `work`, and the last job to end frees it.
template <class Work>
std::vector<Job> jobs_for(std::size_t count, Work work) {
  const auto shared = std::make_shared<Work>(std::move(work));
  std::vector<Job> jobs(count);
  for (std::size_t part = 0; part < count; ++part) {
    jobs[part] = [shared, part](io::Output& out) { (*shared)(part, out); };
  }
  return jobs;
}

// From a job: gives a warning about `record`, unless `warned` says that it has been given.
inline void warn_once(std::atomic<bool>& warned, const io::Record& record, const std::string& cause,
                      io::Output& out) {
  if (warned) return;
  out.take_turn();  // so that the warning names the first such record
  if (!warned.exchange(true)) report(place_of(record) + ": warning: " + cause);
}

// Calls work(record) for each of `records`. If a call throws, that record's output is taken back,
// as far as it is still in the buffer, and the error names the record.
template <class Work>
void for_each_record(const io::Batch& batch, Interval records, io::Output& out, const Work& work) {
  for (std::size_t k = records.start; k < records.end; ++k) {
    const io::Record record = batch[k];
    const std::uint64_t start = out.position();
    try {
      on_record(record, [&] { work(record); });
    } catch (const std::exception&) {
      out.rewind(start);
      throw;
    }
  }
}

}  // namespace lyndon::tools
