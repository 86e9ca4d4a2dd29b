// Walks the alignment of a repeat to its unit, a column at a time.
#pragma once

#include <cstddef>
#include <span>

#include "lyndon/repeats.hpp"

namespace lyndon::tools {

class Columns {
 public:
  Columns(const Run& run, const Trace& trace)
      : position_(run.start), end_(run.end), rest_(trace.differences) {}

  [[nodiscard]] bool is_done() const { return position_ == end_ && rest_.empty(); }

  // The position in the text of this column's symbol or, in a deletion, of the next symbol.
  [[nodiscard]] std::size_t position() const { return position_; }

  [[nodiscard]] bool is_match() const { return rest_.empty() || rest_[0].position() != position_; }
  [[nodiscard]] bool has_text() const { return !is(Difference::deletion); }
  [[nodiscard]] bool has_unit() const { return !is(Difference::insertion); }

  void advance() {
    const std::size_t step = has_text() ? 1 : 0;
    if (!is_match()) rest_ = rest_.subspan(1);
    position_ += step;
  }

 private:
  [[nodiscard]] bool is(Difference::Kind kind) const {
    return !is_match() && rest_[0].kind() == kind;
  }

  std::size_t position_;
  std::size_t end_;
  std::span<const Difference> rest_;
};

}  // namespace lyndon::tools
