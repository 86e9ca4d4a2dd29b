// Jobs are made one at a time, worked on in parallel, and written in order. A fault takes its
// place in that order, so every result before it is written first.
#include <deque>

#include "common/console.hpp"
#include "common/jobs.hpp"
#include "core/threads.hpp"

namespace lyndon::tools {
namespace {

// A job's output waits for its turn up to this size.
constexpr std::size_t kMostWaiting = std::size_t{6} << 20;

// When it is a job's turn, its output goes out in pieces of this size.
constexpr std::size_t kWriteSize = std::size_t{256} << 10;

constexpr std::size_t kLargeInput = std::size_t{1} << 20;

struct Overflow {};

struct Slot {
  Job job;
  io::Output out{kMostWaiting, [](io::Output& /*full*/) { throw Overflow(); }};
  Parts::Sequel sequel;
  bool worked = false;  // if not, the job is done when its turn comes
  std::exception_ptr failure;
};

class Pipeline {
 public:
  Pipeline(Session& session, const Processor& processor, io::ArrayGuess arrays)
      : session_(session),
        processor_(processor),
        jobs_(session.options().files, session.read_options(arrays), processor) {}

  // Small inputs never start a thread, since scripts call the tools in loops.
  void run() {
    while (session_.input_bytes() < kLargeInput && !jobs_.is_heavy()) {
      if (!run_one()) return;
    }
    const unsigned wanted = session_.options().threads;
    if (wanted == 1) return run_on(1);
    with_threads(wanted, [this](unsigned threads) { run_on(threads); });
  }

 private:
  void run_on(unsigned threads) {
    if (threads == 1) {
      while (run_one()) continue;
      return;
    }
    std::deque<Slot> slots(2 * threads + 2);
    run_pipeline(slots.size(),
                 {.produce = [&](std::size_t k) { return produce(slots[k], threads); },
                  .work = [&](std::size_t k) { work(slots[k]); },
                  .consume = [&](std::size_t k) { consume(slots[k]); }});
  }

  bool run_one() {
    if (!produce(only_slot_, 1)) return false;
    consume(only_slot_);
    return true;
  }

  bool produce(Slot& slot, unsigned threads) {
    try {
      std::optional<Job> job = failed_ ? std::nullopt : jobs_.next(threads);
      if (!job) return false;
      slot.job = *std::move(job);
      return true;
    } catch (...) {
      slot.failure = std::current_exception();
      return failed_ = true;
    }
  }

  void work(Slot& slot) const {
    try {
      slot.worked = true;
      if (!slot.failure) slot.sequel = process(slot.job, slot.out);
    } catch (const Overflow&) {
      slot.worked = false;
      slot.out.clear();
    } catch (...) {
      slot.failure = std::current_exception();
    }
  }

  void consume(Slot& slot) {
    try {
      finish(slot);
      flush(direct_);
    } catch (...) {
      die(std::current_exception());
    }
    if (!slot.job.parts || slot.job.part + 1 == slot.job.parts->count()) {
      session_.count_records(slot.job.records.size());
    }
    slot.sequel = nullptr;
    slot.job = {};
    slot.worked = false;
    jobs_.done();
  }

  void finish(Slot& slot) {
    flush(slot.out);
    if (slot.failure) std::rethrow_exception(slot.failure);
    try {
      if (!slot.worked) slot.sequel = process(slot.job, direct_);
      if (slot.sequel) on_record(slot.job.record(), [&] { slot.sequel(direct_); });
    } catch (const std::exception&) {
      flush(direct_);  // the records before the fault
      throw;
    }
  }

  void flush(io::Output& out) {
    try {
      session_.write(out.view());
    } catch (...) {
      die(std::current_exception());
    }
    out.clear();
  }

  Parts::Sequel process(const Job& job, io::Output& out) const {
    if (job.is_first) processor_.header(out);
    if (job.parts) {
      return on_record(job.record(), [&] { return job.parts->process(job.part, out); });
    }
    processor_.process(*job.batch, job.records, out);
    return nullptr;
  }

  Session& session_;
  const Processor& processor_;
  Jobs jobs_;
  io::Output direct_{kWriteSize, [this](io::Output& full) { flush(full); }};
  Slot only_slot_;
  bool failed_ = false;
};

}  // namespace

void run_processor(Session& session, const Processor& processor, io::ArrayGuess arrays) {
  Pipeline(session, processor, arrays).run();
  session.finish();
}

}  // namespace lyndon::tools
