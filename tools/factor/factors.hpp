// The factors of a record, from its symbols or from its Lyndon array.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>

#include "lyndon/factor.hpp"
#include "lyndon/verify.hpp"
#include "tools/io/input/batch.hpp"

namespace lyndon::tools {

template <class Visit>
void for_each_factor(const io::Record& record, const FactorOptions& options, const Visit& visit) {
  if (record.origin->kind != io::Kind::array) {
    return factorize(record.text, std::cref(visit), options);
  }
  if (const auto wrong = check_array_shape(record.values)) {
    throw std::runtime_error("no string has this Lyndon array, as the value at position " +
                             std::to_string(*wrong + 1) +
                             " shows; if these numbers are the text, use --input ints; if their "
                             "digits are, --input lines");
  }
  for (Interval factor; factor.end < record.values.size(); factor.start = factor.end) {
    factor.end += static_cast<std::size_t>(record.values[factor.start]);
    visit(factor);
  }
}

}  // namespace lyndon::tools
