// A queue of checks, which are saved up and then run together on all threads. A short record alone
// has too little work to share among threads.
#pragma once

#include <algorithm>
#include <exception>
#include <functional>
#include <utility>
#include <vector>

#include "lyndon/team.hpp"

namespace lyndon::tools {

class Backlog {
 public:
  explicit Backlog(Team& team) : team_(team) {}

  // Queues `check`, or calls it at once if the team has one thread. Whatever `check` refers to has
  // to stay valid until the next call of `run`.
  template <class Check>
  void add(Check check) {
    team_.size() == 1 ? check() : void(checks_.emplace_back(std::move(check)));
  }

  // Runs the queued checks. If several fail, throws the exception of the earliest in the queue, so
  // that the verdict does not depend on the number of threads.
  void run() {
    const std::vector<std::function<void()>> checks = std::exchange(checks_, {});
    // Eight groups of checks for each thread keep the threads busy when the checks are uneven.
    const std::size_t parts = std::min(checks.size(), std::size_t{8} * team_.size());
    std::vector<std::exception_ptr> failures(parts);
    team_.for_each(parts, [&](std::size_t part) {
      try {
        const std::size_t end = checks.size() * (part + 1) / parts;
        for (std::size_t k = checks.size() * part / parts; k < end; ++k) checks[k]();
      } catch (...) {
        failures[part] = std::current_exception();
      }
    });
    for (const std::exception_ptr& failure : failures) {
      if (failure) std::rethrow_exception(failure);
    }
  }

 private:
  Team& team_;
  std::vector<std::function<void()>> checks_;
};

}  // namespace lyndon::tools
