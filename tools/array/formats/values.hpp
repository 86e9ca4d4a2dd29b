// Printing values in decimal, for the formats row, column and wig.
#pragma once

#include <algorithm>
#include <span>

#include "tools/io/output/output.hpp"

namespace lyndon::tools {

// Each value in decimal, with `separator` after it.
template <class Index>
void put_values(char separator, std::span<const Index> values, io::Output& out) {
  // Room is reserved for this many values at a time.
  constexpr std::size_t kStride = 2048;
  while (!values.empty()) {
    const std::span<const Index> some = values.first(std::min(kStride, values.size()));
    out.commit(io::write_numbers(out.room(some.size() * (io::kNumberSize + 1)), some, separator));
    values = values.subspan(some.size());
  }
}

}  // namespace lyndon::tools
