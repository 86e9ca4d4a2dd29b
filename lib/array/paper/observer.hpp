// Each algorithm in this folder reports its comparisons and assignments to an observer. The Lyndon
// array is normally computed with Unobserved, whose functions compile to nothing. The output
// formats `steps` and `counts` of lyndon-array run the same code with Observer.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lib/array/paper/work_meter.hpp"
#include "lyndon/paper.hpp"

namespace lyndon {

// The observer that does nothing. Observer, below, documents each function.
struct Unobserved {
  WorkMeter meter;

  static void compared(std::size_t /*pairs*/ = 1) {}
  static void matched() {}
  static void push(std::size_t /*position*/) {}
  static void pop() {}
  static int stack() { return 0; }
  static void factor_at_level(std::size_t /*level*/, Interval /*factor*/) {}
  template <class... Fields>
  static void step(const Fields&... /*fields*/) {}
  template <class Make>
  static void table(const char* /*name*/, const Make& /*make*/) {}
};

class Observer {
 public:
  // A table is a whole array that an algorithm builds, such as the suffix array. Tables are shown
  // before the steps, but some are complete only at the end. So the algorithm is run once to show
  // its tables, and again to show its steps.
  enum class Show { nothing, tables, steps };

  Observer(WorkMeter own_meter, Counts start, Show show,
           const std::function<void(const Step&)>& visit)
      : meter(own_meter), counts_(start), show_(show), visit_(visit) {}

  WorkMeter meter;

  // These add to the Counts of lyndon/paper.hpp. `compared` counts pairs of letters, Parikh counts
  // or ranks. `matched` records that MATCH (see nsv_star.hpp) has compared one pair of ranges.
  void compared(std::size_t pairs = 1) { counts_.letters += pairs; }
  void matched() { counts_.matches = counts_.matches.value_or(0) + 1; }

  // These keep a copy of the algorithm's stack of positions, which count from 1.
  void push(std::size_t position);
  void pop() { stack_.pop_back(); }
  [[nodiscard]] std::span<const std::size_t> stack() const { return stack_; }

  // Records that rduval.hpp has found the Lyndon factor `factor` at this level of its recursion.
  void factor_at_level(std::size_t level, Interval factor);

  // Reports one step of the algorithm. In `format` a tab ends a field, and each {} stands for the
  // next of `values`.
  template <class... Values>
  void step(const char* kind, const char* format, const Values&... values) {
    if (show_ == Show::steps) show_step(kind, format, std::array{spelled(values)...});
  }

  // Reports a table whose cells are make(). That function is called only if tables are being shown.
  template <class Make>
  void table(std::string_view name, const Make& make) {
    if (show_ != Show::tables) return;
    Step line{name, {}};
    for (const auto& cell : make()) line.fields.push_back(spelled(cell));
    visit_(line);
  }

  // Call this once, after the algorithm. It reports the factors of each level, as tables.
  Counts finish();

 private:
  static std::string spelled(std::integral auto number) { return std::to_string(number); }
  static std::string spelled(const char* word) { return word; }
  static std::string spelled(Interval positions);
  static std::string spelled(std::span<const std::size_t> positions);

  void show_step(const char* kind, std::string_view format, std::span<const std::string> values);
  void reach_depth(std::size_t depth);

  Counts counts_;
  Show show_;
  const std::function<void(const Step&)>& visit_;
  std::vector<std::size_t> stack_;
  std::vector<std::vector<Interval>> levels_;
};

}  // namespace lyndon
