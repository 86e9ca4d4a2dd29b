// The command line of lyndon-gen.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "tools/common/options/command_line.hpp"

namespace lyndon::tools {

struct Family;

struct GenRequest {
  const Family* family;
  std::size_t shortest;
  std::size_t longest;
  std::vector<std::string> alphabet;  // each symbol as it is written
  std::size_t count;
  std::uint64_t seed;
  std::size_t height;

  static void declare(CommandLine& line);

  // Throws UsageError.
  explicit GenRequest(const CommandLine& line);
};

}  // namespace lyndon::tools
