// Threads that several calls share. A function that is given a number of threads makes a team of
// its own for the call; a program that is parallel itself makes one and hands it down.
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

// The calling thread is one of the team, and the others start when there is work for them. One
// thread at a time may use a team, and so may the work that it gives to the team. A forked
// child may go on using a team that was idle at the fork.
class LYNDON_API Team {
 public:
  using Task = std::function<void()>;

  // Of up to `threads` threads; 0 means every processor that the process may use.
  explicit Team(unsigned threads);
  ~Team();
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;

  // The most threads that will work. If the system refuses some, the rest do their share.
  unsigned size();

  // Calls body(0) ... body(count - 1), in any order. If some throw, one of those is thrown here.
  template <class Body>
  void for_each(std::size_t count, const Body& body) {
    if (count > 1 && start()) return spread(count, std::cref(body));
    for (std::size_t i = 0; i < count; ++i) body(i);
  }

  // Calls `next`, one call at a time, until it returns no task. Each task starts at once on the
  // thread that got it, so it may wait for an earlier one.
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
