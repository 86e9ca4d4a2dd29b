// Strings for tests and benchmarks. The same seed gives the same string everywhere.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tools/gen/families.hpp"

namespace lyndon::testing {

using families::Random;

// Calls `visit` with every string over the first `letters` letters, of lengths 0 to `longest`.
void for_each_string(int letters, std::size_t longest,
                     const std::function<void(const std::string&)>& visit);

// The first `letters` letters from a on, or for 256 every byte.
std::string alphabet(std::size_t letters);

std::string random_string(Random& random, std::size_t size, std::string_view symbols);

// Repeats of repeats, with copies cut short and single symbols changed.
std::string nested_repeats(Random& random, std::size_t size, std::string_view symbols);

// Stretches that never fall, some of them repeated. `symbols` rise.
std::string rising_stretches(Random& random, std::size_t size, std::string_view symbols);

// Stretches that rise and stretches that fall, each over up to 250 different bytes.
std::string hills(Random& random, std::size_t size);

// The first `size` symbols of unit unit unit ...
std::string repeated(std::string_view unit, std::size_t size);

// Highly periodic or rising strings of about the size asked for.
struct Family {
  std::string_view name;
  std::string (*make)(std::size_t size);
};
const std::vector<Family>& periodic_families();

}  // namespace lyndon::testing
