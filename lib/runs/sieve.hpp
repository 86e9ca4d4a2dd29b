// Tests a finished repeat, exact or approximate, against the bounds and motifs of RepeatOptions.
#pragma once

#include <cstddef>

#include "lyndon/repeats.hpp"
#include "lyndon/units.hpp"

namespace lyndon::runs {

// The longest period that `options` allow in a text of `size` symbols.
std::size_t longest_period(const RepeatOptions& options, std::size_t size);

// Checks a repeat's period, length, number of copies and motif. Each thread needs its own Sieve.
// `size` is the length of the original text. For a circular text, `text` is longer: the circle
// written out more than once.
class Sieve {
 public:
  Sieve(Text text, std::size_t size, const RepeatOptions& options);
  Sieve(const Sieve&) = delete;
  Sieve& operator=(const Sieve&) = delete;

  bool passes(const Run& run, Text unit);

 private:
  const RepeatOptions& options_;
  std::size_t longest_period_;
  Order order_;
  Units units_;
};

}  // namespace lyndon::runs
