// A team is a pool of threads that several calls can share. A function that is given a number of
// threads makes a team of its own for the call. A program that is parallel itself should make one
// team, and pass it to the library.
//
//   lyndon::Team team(8);
//   const lyndon::ArrayBlocks blocks(text, {}, team);
//   team.for_each(blocks.count(), [&](std::size_t block) { ... });
#pragma once

#include <cstddef>
#include <functional>
#include <memory>

#include "lyndon/export.h"

namespace lyndon {

// The calling thread is one of the team, and the other threads start when there is work for them.
// Only one thread from outside may use a team at a time, but calls may nest: work that runs on the
// team may itself use the team. A forked child may go on using a team that was idle at the fork.
// Asynchronous signals, such as SIGINT and SIGTERM, are blocked in the threads that a team starts.
class LYNDON_API Team {
 public:
  using Task = std::function<void()>;

  // A team of up to `threads` threads; 0 means every processor that the process may use.
  explicit Team(unsigned threads);
  ~Team();
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;

  // The most threads that will work. If the system refuses to start some threads, the others do all
  // the work.
  unsigned size();

  // Calls body(0) ... body(count - 1), in any order. If any calls throw, the remaining calls may be
  // skipped, and one of the exceptions is rethrown here.
  template <class Body>
  void for_each(std::size_t count, const Body& body) {
    if (count > 1 && start()) return spread(count, std::cref(body));
    for (std::size_t i = 0; i < count; ++i) body(i);
  }

  // Fetches tasks from `next` and runs them, until `next` returns an empty task. Only one thread at
  // a time calls `next`. Each task starts immediately on the thread that fetched it, so a task may
  // safely wait for an earlier task.
  void stream(const std::function<Task()>& next);

 private:
  bool start();  // says whether there is more than one thread
  void spread(std::size_t count, const std::function<void(std::size_t)>& body);

  class __attribute__((visibility("hidden"))) State;
  unsigned wanted_;
  unsigned size_ = 0;
  std::unique_ptr<State> state_;
};

}  // namespace lyndon
