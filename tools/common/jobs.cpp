#include "common/jobs.hpp"

#include <utility>

namespace lyndon::tools {
namespace {

// In symbols. A job's text and results stay in the second-level cache.
constexpr std::size_t kJobSize = std::size_t{64} << 10;
constexpr std::size_t kLongRecord = 2 * kJobSize;

// Beside the record being read, only one of this size is kept in memory.
constexpr std::size_t kHugeRecord = std::size_t{4} << 20;

// What a record costs beside its symbols.
constexpr std::size_t kRecordWeight = 8;

}  // namespace

bool Jobs::is_heavy() {
  return load_batch(1) &&
         (weight_seen_ > 4 * kJobSize || batch_->weight(next_record_) > kLongRecord);
}

std::optional<Job> Jobs::next(unsigned threads) {
  if (!split_.parts && !load_batch(threads)) return std::nullopt;
  Job job = split_.parts ? std::move(split_) : take_records(threads);
  job.is_first = issued_++ == 0;
  if (job.parts && job.part + 1 < job.parts->count()) {
    split_ = job;
    ++split_.part;
    // The next record is read while this one is worked on.
    if (threads > 1 && may_read(false)) reader_->read_ahead();
  }
  return job;
}

void Jobs::done() {
  ++done_;
  done_.notify_one();
}

// Makes batch_ one with a record left.
bool Jobs::load_batch(unsigned threads) {
  while (!batch_) {
    may_read(true);
    if (std::unique_ptr<io::Batch> batch = reader_ ? reader_->next(threads) : nullptr) {
      batch->origin.follows_names = seen_names_;
      seen_names_ = seen_names_ || io::has_names(batch->origin.kind);
      batch_ = std::move(batch);
      next_record_ = 0;
      break;
    }
    if (next_file_ == files_.size()) return false;
    reader_.emplace(files_[next_file_++], options_);
  }
  return true;
}

bool Jobs::may_read(bool wait) {
  for (; huge_until_.size() > 1; huge_until_.pop_front()) {
    for (std::size_t done = 0; (done = done_) < huge_until_.front(); done_.wait(done)) {
      if (!wait) return false;
    }
  }
  return true;
}

Job Jobs::take_records(unsigned threads) {
  Job job{batch_, {next_record_, next_record_}, nullptr};
  std::size_t weight = 0;
  do {
    weight += batch_->weight(job.records.end++) + kRecordWeight;
  } while (job.records.end < batch_->size() && weight + batch_->weight(job.records.end) < kJobSize);
  weight_seen_ += weight;
  next_record_ = job.records.end;
  if (next_record_ == batch_->size()) batch_.reset();

  if (weight > kLongRecord) {
    const io::Record record = job.record();
    job.parts = on_record(record, [&] { return processor_.split(record, threads); });
  }
  if (weight > kHugeRecord) huge_until_.push_back(issued_ + (job.parts ? job.parts->count() : 1));
  return job;
}

}  // namespace lyndon::tools
