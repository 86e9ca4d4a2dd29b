// Implements Team, a pool of threads. A team has a list of jobs, and helper threads that work on
// the newest job with work left. Each call of for_each or stream is one job. The caller works on
// its job too, so the job ends even if no helper ever joins in. Teams share nothing, so a forked
// child can always make a new team.
#include "lyndon/team.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <csignal>
#include <exception>
#include <mutex>
#include <thread>
#include <tuple>
#include <vector>

#include "lib/core/limits.hpp"
#include "lyndon/text.hpp"

namespace lyndon {
namespace {

// The most threads that fit the process's limits. Each thread reserves about 75 MB of address
// space, which counts against `ulimit -v`, and uses about 15 MB of `ulimit -d`. Threads may take a
// quarter of either limit.
unsigned most_threads() {
  const auto within = [](auto resource, rlim_t each) {
    rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(resource, &limit);
    return 1 + limit.rlim_cur / (4 * each);
  };
  constexpr rlim_t kMost = 1024;
  return static_cast<unsigned>(
      std::min({within(RLIMIT_AS, 75 << 20), within(RLIMIT_DATA, 15 << 20), kMost}));
}

// Blocks asynchronous signals while this object lives. A new thread inherits the signal mask, so
// helper threads started meanwhile leave those signals to the program's own threads. Synchronous
// signals, such as SIGSEGV, stay unblocked, and so does the profilers' SIGPROF.
class AsynchronousSignalsBlocked {
 public:
  AsynchronousSignalsBlocked() {
    sigset_t signals;
    sigfillset(&signals);
    for (const int own :
         {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS, SIGABRT, SIGPIPE, SIGXFSZ, SIGPROF}) {
      sigdelset(&signals, own);
    }
    pthread_sigmask(SIG_BLOCK, &signals, &before_);
  }
  ~AsynchronousSignalsBlocked() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }
  AsynchronousSignalsBlocked(const AsynchronousSignalsBlocked&) = delete;
  AsynchronousSignalsBlocked& operator=(const AsynchronousSignalsBlocked&) = delete;

 private:
  sigset_t before_{};
};

}  // namespace

class Team::State {
 public:
  // One call of for_each, which sets `body`, or of stream, which sets `next`. The team's lock
  // guards every field.
  struct Job {
    const std::function<void(std::size_t)>* body = nullptr;
    Interval steps{};  // the indices of for_each that no thread has taken
    const std::function<Team::Task()>* next = nullptr;  // becomes null when the stream ends
    bool is_asking = false;                             // a thread is inside `next`
    unsigned workers = 0;
    std::exception_ptr failure{};

    [[nodiscard]] bool has_work() const {
      return steps.size() > 0 || (next != nullptr && !is_asking);
    }
    [[nodiscard]] bool is_done() const { return workers == 0 && !has_work(); }
  };

  explicit State(unsigned size) : size_(size) {}

  ~State() {
    {
      const Lock lock(lock_);
      is_ending_ = true;
      announce(size_);
    }
    for (std::thread& helper : helpers_) helper.join();
  }

  // A forked child has this object, but none of its threads.
  [[nodiscard]] bool is_from_parent() const { return process_ != getpid(); }

  // Runs `job` on up to `threads` threads, the caller included, and returns once the job is done.
  void run(Job job, std::size_t threads) {
    hire(threads);
    Lock lock(lock_);
    // Only the outermost caller helps with other jobs while it waits. A nested caller is in the
    // middle of an outer job's work, and the other jobs might be waiting for that work to finish.
    const bool helps_others = jobs_.empty();
    jobs_.push_back(&job);
    announce(threads - 1);
    while (!job.is_done()) {
      if (job.has_work()) {
        work_on(job, lock);
      } else {
        helps_others ? help_or_wait(lock) : wait(job_ended_, lock);
      }
    }
    std::erase(jobs_, &job);
    if (job.failure) std::rethrow_exception(job.failure);
  }

 private:
  using Lock = std::unique_lock<std::mutex>;

  void hire(std::size_t threads) {
    const Lock lock(hiring_);
    try {
      while (!is_refused_ && helpers_.size() + 1 < threads) {
        const AsynchronousSignalsBlocked blocked;
        helpers_.emplace_back([this] { help(); });
      }
    } catch (const std::exception&) {
      is_refused_ = true;
    }
  }

  void help() {
    for (Lock lock(lock_); !is_ending_;) help_or_wait(lock);
  }

  // The newest job goes first, since an older job may be waiting for the newer one.
  void help_or_wait(Lock& lock) {
    const auto found = std::find_if(jobs_.rbegin(), jobs_.rend(), std::mem_fn(&Job::has_work));
    if (found == jobs_.rend()) return wait(work_came_, lock);
    Job& job = **found;
    work_on(job, lock);
    if (!job.is_done()) return;
    job_ended_.notify_all();
    // The oldest job's caller sleeps on work_came_, as the helpers do. To reach that caller, all of
    // them have to be woken.
    announce(&job == jobs_.front() ? size_ : 0);
  }

  void work_on(Job& job, Lock& lock) {
    ++job.workers;
    try {
      job.body != nullptr ? run_steps(job, lock) : run_task(job, lock);
      lock.lock();
    } catch (...) {
      lock.lock();
      job.failure = std::current_exception();
      job.steps = {};
      job.next = nullptr;
    }
    --job.workers;
  }

  // Runs one batch of a for_each's indices: about 1 / (8 * size_) of those that are left. Large
  // batches at first keep threads off each other's memory pages, and single indices at the end let
  // the threads finish together. This function and run_task return with the lock released.
  void run_steps(Job& job, Lock& lock) const {
    const std::size_t first = job.steps.start;
    const std::size_t end = job.steps.start += 1 + job.steps.size() / (std::size_t{8} * size_);
    lock.unlock();
    for (std::size_t i = first; i < end; ++i) (*job.body)(i);
  }

  void run_task(Job& job, Lock& lock) {
    const std::function<Task()>& next = *job.next;
    job.is_asking = true;
    lock.unlock();
    const Task task = next();
    lock.lock();
    job.is_asking = false;
    if (!task) job.next = nullptr;
    announce(task ? 1 : 0);
    lock.unlock();
    if (task) task();
  }

  // Announces that the jobs have changed. The threads that are still yielding in `wait` see
  // changes_ grow. Of the threads asleep on work_came_, one is woken if `sleepers` is 1, and all if
  // it is more.
  void announce(std::size_t sleepers) {
    ++changes_;
    if (sleepers > 1) work_came_.notify_all();
    if (sleepers == 1) work_came_.notify_one();
  }

  // Waits for `event`. Waking a thread takes about as long as a short task, so the thread yields a
  // few times before it sleeps.
  void wait(std::condition_variable& event, Lock& lock) {
    constexpr int kYields = 100;
    const std::size_t seen = changes_;
    lock.unlock();
    for (int k = 0; k < kYields && changes_ == seen; ++k) std::this_thread::yield();
    lock.lock();
    if (changes_ == seen) event.wait(lock);
  }

  const unsigned size_;
  const pid_t process_ = getpid();
  std::mutex lock_;
  std::vector<Job*> jobs_;  // the oldest job comes first
  std::condition_variable work_came_;
  std::condition_variable job_ended_;
  std::atomic<std::size_t> changes_ = 0;
  bool is_ending_ = false;
  std::mutex hiring_;  // guards the two fields below
  std::vector<std::thread> helpers_;
  bool is_refused_ = false;
};

Team::Team(unsigned threads) : wanted_(threads) {}

// A forked child has none of the parent's threads to join, so the child leaks the State rather than
// destroy it.
Team::~Team() {
  if (state_ && state_->is_from_parent()) std::ignore = state_.release();
}

// The number of processors is looked up only here, on first need, since the look-up takes longer
// than a whole call of the library on a short text.
unsigned Team::size() {
  if (wanted_ == 1) return 1;
  if (size_ == 0) size_ = std::min(wanted_ == 0 ? available_processors() : wanted_, most_threads());
  return size_;
}

bool Team::start() {
  if (state_ && state_->is_from_parent()) std::ignore = state_.release();
  if (size() > 1 && !state_) state_ = std::make_unique<State>(size());
  return size() > 1;
}

void Team::spread(std::size_t count, const std::function<void(std::size_t)>& body) {
  state_->run({.body = &body, .steps = {0, count}}, std::min<std::size_t>(count, size()));
}

void Team::stream(const std::function<Task()>& next) {
  if (start()) return state_->run({.next = &next}, size());
  while (const Task task = next()) task();
}

}  // namespace lyndon
