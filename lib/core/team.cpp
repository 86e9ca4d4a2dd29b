// oneTBB schedules a team's work, and appears in no other file. A team has its own arena and its
// own task contexts, so nothing that a host program does with oneTBB, such as cancelling the task
// that calls the library, can reach it.
#include "lyndon/team.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <deque>
#include <exception>
#include <mutex>
#include <thread>

#include "core/limits.hpp"

#ifdef LYNDON_THREAD_SANITIZER
#include <sanitizer/tsan_interface.h>
#endif

namespace lyndon {
namespace {

// ThreadSanitizer cannot see into libtbb, so the orderings that oneTBB promises are declared to it:
// what precedes publish(x) on one thread precedes what follows a later receive(x) on another.
#ifdef LYNDON_THREAD_SANITIZER
void publish(void* channel) { __tsan_release(channel); }
void receive(void* channel) { __tsan_acquire(channel); }
#else
void publish(void* /*channel*/) {}
void receive(void* /*channel*/) {}
#endif

// A thread's stack and heap reserve some 75 MB of addresses. Under `ulimit -v`, as on many
// clusters, they get at most a quarter of the limit.
unsigned most_threads() {
  constexpr rlim_t kEach = rlim_t{300} << 20;
  constexpr rlim_t kMost = 1024;
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &limit);
  return static_cast<unsigned>(std::min(1 + limit.rlim_cur / kEach, kMost));
}

// oneTBB 2022 waits for ever on a lock of its own if memory runs out while it sets up an arena.
bool has_room_for_an_arena() {
  constexpr std::size_t kRoom = std::size_t{16} << 20;
  void* const trial =
      mmap(nullptr, kRoom, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return trial != MAP_FAILED && munmap(trial, kRoom) == 0;
}

}  // namespace

// A context that is never bound to the one of the task around it.
struct Apart : tbb::task_group_context {
  Apart() : task_group_context(isolated) {}
};

// A thread that runs an arena's tasks while this object lives. oneTBB's own workers would abort
// the process when the system refuses one, and never outnumber the processors.
class Helper {
 public:
  explicit Helper(tbb::task_arena& arena) : hold_(gate_.defer([] {})) {
    thread_ = std::thread([this, &arena] {
      try {
        arena.execute([this] { gate_.wait(); });
      } catch (const std::exception&) {
        // It could not join for lack of memory. The others do the work.
      }
    });
  }

  ~Helper() {
    hold_ = {};
    thread_.join();
  }

  Helper(const Helper&) = delete;
  Helper& operator=(const Helper&) = delete;

 private:
  Apart context_;
  tbb::task_group gate_{context_};
  tbb::task_handle hold_;  // a task that never runs, and keeps gate_.wait() waiting
  std::thread thread_;
};

class Team::State {
 public:
  explicit State(unsigned size) : arena_(static_cast<int>(size), size) { arena_.initialize(); }

  // Calls `work` in the arena, with `threads` there to take its tasks if the system allows it.
  template <class Work>
  void execute(std::size_t threads, const Work& work) {
    hire(threads);
    arena_.execute(work);
  }

 private:
  void hire(std::size_t threads) {
    const std::lock_guard lock(hiring_);
    try {
      while (!refused_ && helpers_.size() + 1 < threads) helpers_.emplace_back(arena_);
    } catch (const std::exception&) {
      refused_ = true;
    }
  }

  tbb::task_arena arena_;
  std::mutex hiring_;
  bool refused_ = false;
  std::deque<Helper> helpers_;
};

Team::Team(unsigned threads) : wanted_(threads) {}
Team::~Team() = default;

// Asking the system costs more than the whole of a call on a short text, so it waits until here.
unsigned Team::size() {
  if (wanted_ == 1) return 1;
  if (size_ == 0) size_ = std::min(wanted_ == 0 ? available_processors() : wanted_, most_threads());
  return size_;
}

bool Team::start() {
  if (size() > 1 && !state_ && !has_room_for_an_arena()) size_ = 1;
  if (size() > 1 && !state_) state_ = std::make_unique<State>(size());
  return size() > 1;
}

void Team::spread(std::size_t count, const std::function<void(std::size_t)>& body) {
  char started = 0;
  char finished = 0;
  publish(&started);
  const auto step = [&](std::size_t i) {
    receive(&started);
    body(i);
    publish(&finished);
  };
  state_->execute(std::min<std::size_t>(count, size()), [&] {
    // Isolated, a waiting thread takes no outer task, which might block.
    tbb::this_task_arena::isolate([&] {
      Apart context;
      tbb::parallel_for(std::size_t{0}, count, step, context);
    });
  });
  receive(&finished);
}

void Team::stream(const std::function<Task()>& next) {
  if (!start()) {
    while (const Task task = next()) task();
    return;
  }
  char asked = 0;
  char finished = 0;
  publish(&asked);
  state_->execute(size(), [&] {
    Apart context;
    tbb::task_group group(context);
    const Task step = [&] {
      receive(&asked);
      if (const Task task = next()) {
        publish(&asked);
        group.run([&] { step(); });
        task();
      }
      publish(&finished);
    };
    group.run_and_wait(step);
  });
  receive(&finished);
}

}  // namespace lyndon
