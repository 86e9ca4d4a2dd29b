#include "core/threads.hpp"

#include <sys/resource.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <deque>
#include <exception>
#include <thread>
#include <vector>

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

// Runs one step that follows the last step on its channel.
class Turn {
 public:
  explicit Turn(void* channel) : channel_(channel) { receive(channel); }
  ~Turn() { publish(channel_); }
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;

 private:
  void* channel_;
};

// A thread's stack and heap reserve some 75 MB of addresses. Under `ulimit -v`, as on many
// clusters, they get at most a quarter of the limit.
unsigned most_threads() {
  constexpr rlim_t kEach = rlim_t{300} << 20;
  constexpr rlim_t kMost = 1024;
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &limit);
  return static_cast<unsigned>(std::min(1 + limit.rlim_cur / kEach, kMost));
}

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
  tbb::task_group gate_;
  tbb::task_handle hold_;  // a task that never runs, and keeps gate_.wait() waiting
  std::thread thread_;
};

}  // namespace

void with_threads(unsigned threads, const std::function<void(unsigned)>& body) {
  threads = std::min(threads == 0 ? available_processors() : threads, most_threads());
  tbb::task_arena arena(static_cast<int>(threads), threads);
  arena.initialize();
  std::deque<Helper> helpers;
  try {
    while (helpers.size() + 1 < threads) helpers.emplace_back(arena);
  } catch (const std::exception&) {
    // Go on with the threads that there are.
  }
  arena.execute([&] { body(static_cast<unsigned>(helpers.size() + 1)); });
}

void spread_over_threads(std::size_t count, unsigned threads,
                         const std::function<void(std::size_t)>& body) {
  const auto loop = [&](unsigned /*threads*/) {
    char started = 0;
    char finished = 0;
    publish(&started);
    // Isolated, a waiting thread takes no outer task, which might block on input.
    tbb::this_task_arena::isolate([&] {
      tbb::parallel_for(std::size_t{0}, count, [&](std::size_t i) {
        receive(&started);
        body(i);
        publish(&finished);
      });
    });
    receive(&finished);
  };
  if (tbb::task::current_context() != nullptr) return loop(threads);
  if (threads == 0) threads = available_processors();
  with_threads(static_cast<unsigned>(std::min<std::size_t>(threads, count)), loop);
}

void run_pipeline(std::size_t slots, const PipelineStages& stages) {
  std::vector<char> channels(slots + 2);
  char* const producing = &channels[slots];
  char* const consuming = &channels[slots + 1];
  std::size_t produced = 0;
  publish(producing);
  // At most `slots` items are in flight and they leave in order, so the next slot is free.
  const auto produce = [&](tbb::flow_control& control) {
    const Turn stage(producing);
    const std::size_t slot = produced++ % slots;
    const Turn item(&channels[slot]);
    if (!stages.produce(slot)) control.stop();
    return slot;
  };
  const auto work = [&](std::size_t slot) {
    const Turn item(&channels[slot]);
    stages.work(slot);
    return slot;
  };
  const auto consume = [&](std::size_t slot) {
    const Turn stage(consuming);
    const Turn item(&channels[slot]);
    stages.consume(slot);
  };
  using Mode = tbb::filter_mode;
  tbb::parallel_pipeline(slots,
                         tbb::make_filter<void, std::size_t>(Mode::serial_in_order, produce) &
                             tbb::make_filter<std::size_t, std::size_t>(Mode::parallel, work) &
                             tbb::make_filter<std::size_t, void>(Mode::serial_in_order, consume));
  receive(producing);
  receive(consuming);
}

}  // namespace lyndon
