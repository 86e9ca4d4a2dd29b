// Teams, and calls from a host that has oneTBB tasks of its own.
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <atomic>
#include <mutex>
#include <numeric>
#include <set>
#include <thread>

#include "lyndon/lyndon.h"
#include "support/fixtures.hpp"

namespace lyndon::testing {
namespace {

// The threads that a loop of slow steps runs on.
std::size_t threads_of_a_loop(Team& team) {
  std::mutex lock;
  std::set<std::thread::id> seen;
  team.for_each(64, [&](std::size_t /*i*/) {
    std::this_thread::sleep_for(std::chrono::microseconds(300));
    const std::lock_guard guard(lock);
    seen.insert(std::this_thread::get_id());
  });
  return seen.size();
}

TEST(Team, RunsEachStepOfNestedLoopsOnce) {
  for (const unsigned threads : {0U, 1U, 2U, 7U}) {
    Team team(threads);
    std::vector<int> visits(30 * 40);
    team.for_each(30, [&](std::size_t i) {
      team.for_each(40, [&](std::size_t j) { ++visits[40 * i + j]; });
    });
    EXPECT_EQ(visits, std::vector<int>(30 * 40, 1));
  }
}

TEST(Team, WorksOnAfterAnException) {
  Team team(3);
  const auto refuse = [](std::size_t i) {
    if (i == 50) throw std::length_error("50");
  };
  EXPECT_THROW(team.for_each(100, refuse), std::length_error);
  std::atomic<std::size_t> sum = 0;
  team.for_each(100, [&](std::size_t i) { sum += i; });
  EXPECT_EQ(sum, 4950);
}

TEST(Team, AStreamedTaskMayWaitForTheOneBefore) {
  for (const unsigned threads : {1U, 2U, 5U}) {
    Team team(threads);
    int issued = 0;
    std::atomic<int> turn = 0;
    std::vector<int> order;
    team.stream([&]() -> Team::Task {
      if (issued == 200) return nullptr;
      return [&, number = issued++] {
        team.for_each(3, [](std::size_t /*i*/) { std::this_thread::yield(); });
        for (int now = 0; (now = turn) != number;) turn.wait(now);
        order.push_back(number);
        ++turn;
        turn.notify_all();
      };
    });
    std::vector<int> expected(200);
    std::iota(expected.begin(), expected.end(), 0);
    EXPECT_EQ(order, expected);
  }
}

TEST(Host, ACancelledTaskGetsTheWholeResult) {
  Random random(31);
  const std::string text = random_string(random, 1 << 20, "ACGT");
  const lyndon_text bases{text.data(), text.size(), 1, 0, nullptr, 0, 0};
  Array array(text.size());
  std::size_t runs = 0;
  std::size_t checked_runs = 0;
  tbb::task_group group;
  group.run_and_wait([&] {
    group.cancel();
    EXPECT_EQ(lyndon_array_u32(static_cast<const std::uint8_t*>(bases.symbols), text.size(),
                               array.data(), 2),
              LYNDON_OK);
    const auto count = [](std::size_t, std::size_t, std::size_t, void* total) {
      ++*static_cast<std::size_t*>(total);
      return 0;
    };
    EXPECT_EQ(lyndon_runs(&bases, nullptr, 2, count, &runs), LYNDON_OK);
    checked_runs = reference_runs(text, {}, 2).size();
  });
  EXPECT_TRUE(array == array_by_definition(text));
  EXPECT_EQ(runs, reference_runs(text).size());
  EXPECT_EQ(checked_runs, runs);
}

TEST(Host, ACancellationInMidLoopDropsNoStep) {
  std::atomic<int> steps = 0;
  tbb::task_group group;
  group.run_and_wait([&] {
    Team(3).for_each(500, [&](std::size_t /*i*/) {
      if (++steps == 10) group.cancel();
    });
  });
  EXPECT_EQ(steps, 500);
}

TEST(Host, ItsArenaAddsNoThreads) {
  tbb::task_arena(8).execute([] {
    tbb::parallel_for(0, 4, [](int /*i*/) {
      Team team(2);
      EXPECT_LE(threads_of_a_loop(team), 2);
    });
  });
}

}  // namespace
}  // namespace lyndon::testing
