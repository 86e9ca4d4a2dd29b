// Checks that wait until there are enough of them for every thread.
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

  // What `check` refers to has to last until the next run.
  template <class Check>
  void add(Check check) {
    team_.size() == 1 ? check() : void(checks_.emplace_back(std::move(check)));
  }

  // Throws what the first check to fail throws, as one thread would.
  void run() {
    const std::vector<std::function<void()>> checks = std::exchange(checks_, {});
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
