#include "tools/common/pipeline/pipeline.hpp"

#include <deque>
#include <optional>
#include <utility>

#include "tools/common/console.hpp"
#include "tools/common/pipeline/turns.hpp"

namespace lyndon::tools {
namespace {

// Short records are gathered into jobs of about this many symbols, so that a job's text and results
// stay in the second-level cache.
constexpr std::size_t kJobSize = std::size_t{64} << 10;
// A record of more symbols is offered to Processor::split.
constexpr std::size_t kLongRecord = 2 * kJobSize;

// A record of more symbols is huge: beside the record being read, only one huge record is kept in
// memory.
constexpr std::size_t kHugeRecord = std::size_t{4} << 20;

// The fixed cost of a record, counted in symbols. It limits how many tiny records share a job.
constexpr std::size_t kRecordWeight = 8;

// An input of this many bytes gets threads at once. A smaller input, or a pipe, starts on the
// calling thread alone (see is_large), since scripts call the tools in loops on small inputs.
constexpr std::size_t kLargeInput = std::size_t{1} << 20;

// For long records and a quick processor, threads start after so many symbols. On 23 million, a
// second thread makes lyndon-factor 7% slower.
constexpr std::size_t kLargeForQuickWork = std::size_t{32} << 20;

// Reads the files, cuts their records into jobs, and runs the jobs. Turns orders the output.
class Pipeline {
 public:
  Pipeline(Session& session, Processor& processor)
      : session_(session), processor_(processor), turns_(session) {}

  void run() {
    while (fill_queue() && !is_large()) next_task()();
    if (!queue_.empty()) {
      turns_.share_among(session_.team().size());
      session_.team().stream([this] { return fill_queue() ? next_task() : nullptr; });
    }
    if (issued_ == 0) return processor_.end_of_nothing();
    turns_.run(issued_, [this](io::Output& out) { processor_.end(out, session_.team()); });
  }

 private:
  // Whether there is enough work to start threads: by the size of the files, by the symbols read so
  // far, or by the jobs that a long record was split into. The last job by itself is never enough.
  [[nodiscard]] bool is_large() const {
    const bool is_all_queued =
        !batch_ && next_file_ == session_.options().files.size() && reader_ && reader_->is_done();
    if (is_all_queued && !splits_) return false;
    if (is_long_ && processor_.is_quick() && weight_seen_ < kLargeForQuickWork) return false;
    return session_.input_bytes() >= kLargeInput || weight_seen_ > 4 * kJobSize ||
           queue_.size() > 2;
  }

  Team::Task next_task() {
    Job job = std::move(queue_.front());
    queue_.pop_front();
    return [this, number = issued_++, job = std::move(job)]() mutable {
      turns_.run(number, std::exchange(job, nullptr));
    };
  }

  // Refills an empty queue, and returns whether a job is left. An exception becomes a last job that
  // throws it again, so that every result before the fault is written first.
  bool fill_queue() {
    try {
      if (queue_.empty() && !ended_ && load_batch()) queue_records();
      // The next record is read while a long one is worked on.
      if (!queue_.empty() && splits_ && session_.team().size() > 1 && may_read(false)) {
        reader_->read_ahead();
      }
    } catch (...) {
      queue_.emplace_back([fault = std::current_exception()](io::Output& /*out*/) {
        std::rethrow_exception(fault);
      });
      ended_ = true;
    }
    return !queue_.empty();
  }

  // Makes sure that batch_ has a record not yet queued, by reading on or opening the next file.
  // Returns false at the end of the input.
  bool load_batch() {
    const std::vector<std::string>& files = session_.options().files;
    while (!batch_) {
      may_read(true);
      if (std::unique_ptr<io::Batch> batch = reader_ ? reader_->next() : nullptr) {
        batch->origin.follows_names = seen_names_;
        seen_names_ = seen_names_ || io::has_names(batch->origin.kind);
        names_.check(*batch, processor_.naming(batch->origin));
        batch_ = std::move(batch);
        next_record_ = 0;
      } else if (next_file_ < files.size()) {
        io::ReadOptions options = session_.read_options();
        processor_.adjust(options);
        reader_.emplace(files[next_file_++], std::move(options));
      } else {
        return false;
      }
    }
    return true;
  }

  // Whether at most one huge record is still in memory, so that reading may go on. That one has to
  // leave room for a next record of --buffer-size. With `wait`, blocks until the jobs of the other
  // huge records are written, and returns true.
  bool may_read(bool wait) {
    for (; huge_until_.size() > (fills_memory_ ? 0 : 1); huge_until_.pop_front()) {
      if (!wait && !turns_.has_come(huge_until_.front())) return false;
      turns_.wait_for(huge_until_.front());
    }
    return true;
  }

  // Queues one job for many short records, or many jobs for one long record.
  void queue_records() {
    const std::shared_ptr<const io::Batch> batch = batch_;
    Interval records{next_record_, next_record_};
    std::size_t weight = 0;
    do {
      weight += batch->weight(records.end++) + kRecordWeight;
    } while (records.end < batch->size() && weight + batch->weight(records.end) < kJobSize);
    weight_seen_ += weight;
    next_record_ = records.end;
    if (next_record_ == batch->size()) batch_.reset();

    const bool is_first = issued_ == 0;
    is_long_ = weight > kLongRecord;
    splits_ = is_long_ && queue_parts(batch, records.start);
    if (!splits_) {
      queue_.emplace_back([this, batch, records](io::Output& out) {
        processor_.process(*batch, records, out);
        session_.count_records(records.size());
      });
    }
    if (is_first) queue_.emplace_front([this](io::Output& out) { processor_.begin(out); });
    if (weight <= kHugeRecord) return;
    huge_until_.push_back(issued_ + queue_.size());
    const std::size_t bytes = batch->symbols.buffer().size() + batch->values.buffer().size();
    fills_memory_ = bytes > session_.options().spill.limit() / 4;
  }

  // Queues a job for each part of record k. Returns false if the processor does not split the
  // record.
  bool queue_parts(const std::shared_ptr<const io::Batch>& batch, std::size_t k) {
    const io::Record record = (*batch)[k];
    std::vector<Job> parts =
        on_record(record, [&] { return processor_.split(record, session_.team()); });
    for (Job& part : parts) {
      const bool is_last = &part == &parts.back();
      queue_.emplace_back([this, batch, k, is_last, part = std::move(part)](io::Output& out) {
        on_record((*batch)[k], [&] { part(out); });
        if (is_last) session_.count_records(1);
      });
    }
    return !parts.empty();
  }

  Session& session_;
  Processor& processor_;
  Turns turns_;
  std::size_t next_file_ = 0;
  std::optional<io::Reader> reader_;
  std::shared_ptr<const io::Batch> batch_;
  std::size_t next_record_ = 0;
  NameCheck names_;
  bool seen_names_ = false;
  bool ended_ = false;
  std::deque<Job> queue_;
  bool is_long_ = false;  // the queue holds a long record,
  bool splits_ = false;   // as a job for each part
  std::size_t issued_ = 0;
  std::size_t weight_seen_ = 0;
  // For each huge record in memory, the number of the job that follows the record's last job.
  std::deque<std::size_t> huge_until_;
  bool fills_memory_ = false;  // the last of them takes over a quarter of --buffer-size
};

}  // namespace

void run_pipeline(const CommonOptions& common, Processor& processor) {
  Session session(common, common.files, processor.is_binary());
  processor.attach(session);
  Pipeline(session, processor).run();
  session.finish();
}

int run_filter(const Filter& filter, int argc, char** argv) {
  return run_tool(filter.name, [&] {
    CommandLine line(filter.help);
    filter.declare_options(line);
    CommonOptions::declare(line);
    if (!line.parse(argc, argv)) return 0;

    const CommonOptions common(line);
    run_pipeline(common, *filter.make_processor(line, common));
    return 0;
  });
}

}  // namespace lyndon::tools
