// Teams: loops, streams, exceptions, and teams that change threads or processes.
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <latch>
#include <mutex>
#include <numeric>
#include <optional>
#include <set>
#include <thread>

#include "tests/support/fixtures.hpp"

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

std::size_t sum_below(std::size_t count, Team& team) {
  std::atomic<std::size_t> sum = 0;
  team.for_each(count, [&](std::size_t i) { sum += i; });
  return sum;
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
  EXPECT_EQ(sum_below(100, team), 4950);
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

TEST(Team, AStreamEndsWithTheExceptionOfATaskOrOfItsSource) {
  for (const bool in_task : {false, true}) {
    Team team(4);
    int issued = 0;
    const auto next = [&]() -> Team::Task {
      if (++issued == 50 && !in_task) throw std::length_error("source");
      return [fails = issued == 50] {
        if (fails) throw std::length_error("task");
      };
    };
    EXPECT_THROW(team.stream(next), std::length_error);
    EXPECT_EQ(sum_below(100, team), 4950);
  }
}

TEST(Team, StreamsNestInLoopsAndLoopsInTheSourceOfAStream) {
  Team team(3);
  std::atomic<std::size_t> total = 0;
  team.for_each(5, [&](std::size_t /*i*/) {
    int issued = 0;
    team.stream([&]() -> Team::Task {
      if (issued++ == 20) return nullptr;
      return [&total, sum = sum_below(10, team)] { total += sum; };
    });
  });
  EXPECT_EQ(total, 5 * 20 * 45);
}

TEST(Team, UsesAllOfItsThreadsAndNoMore) {
  Team team(3);
  std::latch together(3);
  team.for_each(3, [&](std::size_t /*i*/) { together.arrive_and_wait(); });
  EXPECT_LE(threads_of_a_loop(team), 3);
}

TEST(Team, OutlivesTheThreadThatUsedItFirst) {
  for (int round = 0; round < 20; ++round) {
    Team team(4);
    std::thread([&] { EXPECT_EQ(sum_below(100, team), 4950); }).join();
    std::thread([&] { EXPECT_EQ(sum_below(100, team), 4950); }).join();
    EXPECT_EQ(sum_below(100, team), 4950);
  }
}

// The sanitizers' own locks and threads do not survive a fork.
#ifndef LYNDON_SANITIZED
bool succeeds_in_a_child(const std::function<bool()>& work) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(60);
    _exit(work() ? 0 : 1);
  }
  int status = 0;
  return waitpid(child, &status, 0) == child && status == 0;
}

TEST(Team, WorksAndEndsInAForkedChild) {
  std::optional<Team> team(3);
  ASSERT_EQ(sum_below(100, *team), 4950);
  for (const bool uses_it : {false, true}) {
    EXPECT_TRUE(succeeds_in_a_child([&] {
      std::latch together(3);
      if (uses_it) team->for_each(3, [&](std::size_t /*i*/) { together.arrive_and_wait(); });
      team.reset();
      return true;
    }));
  }
}

TEST(Team, AChildForkedWhileOtherThreadsUseTheLibraryCanUseItToo) {
  Random random(31);
  const std::string text = random_string(random, 300'000, "ACGT");
  const Array expected = array_by_definition(text);
  const auto is_right = [&](unsigned threads) {
    Array array(text.size());
    Team team(threads);
    lyndon_array(text, std::span(array), {}, team);
    return array == expected;
  };
  std::vector<std::jthread> busy(3);
  for (std::jthread& thread : busy) {
    thread = std::jthread([&](const std::stop_token& stop) {
      while (!stop.stop_requested()) EXPECT_TRUE(is_right(4));
    });
  }
  for (int child = 0; child < 300; ++child) {
    ASSERT_TRUE(succeeds_in_a_child([&] { return is_right(2); }));
  }
}

TEST(Team, LeavesSignalsToTheThreadsOfTheProgram) {
  EXPECT_TRUE(succeeds_in_a_child([] {
    Team team(4);
    const bool has_helpers = threads_of_a_loop(team) > 1;
    sigset_t wanted;
    sigset_t before;
    sigemptyset(&wanted);
    sigaddset(&wanted, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &wanted, &before);
    kill(getpid(), SIGTERM);
    int got = 0;
    sigwait(&wanted, &got);
    return has_helpers && got == SIGTERM && sigismember(&before, SIGTERM) == 0;
  }));
}

TEST(Team, DoesAllTheWorkIfTheSystemRefusesEveryThread) {
  EXPECT_TRUE(succeeds_in_a_child([] {
    // No stack of this size can be mapped.
    pthread_attr_t huge;
    pthread_attr_init(&huge);
    pthread_attr_setstacksize(&huge, std::size_t{1} << 60);
    pthread_setattr_default_np(&huge);
    Team team(4);
    int issued = 0;
    int done = 0;
    team.stream([&] { return issued++ < 10 ? Team::Task([&] { ++done; }) : nullptr; });
    return done == 10 && sum_below(100, team) == 4950 && threads_of_a_loop(team) == 1;
  }));
}
#endif

}  // namespace
}  // namespace lyndon::testing
