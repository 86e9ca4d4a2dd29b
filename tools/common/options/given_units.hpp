// The units of --align and --align-file.
#pragma once

#include <string>
#include <vector>

#include "tools/common/options/common_options.hpp"

namespace lyndon::tools {

struct GivenUnit {
  std::string symbols;  // bytes, with their case not yet folded
  std::string label;    // the unit as typed, or the name of its record
  bool is_named;        // the unit is a record of --align-file
};

// Whether the command line has --align or --align-file.
bool has_given_units(const CommandLine& line);

// The units of --align, and then the records of --align-file. `inputs` are the other paths that the
// tool reads, since only one of them all can be standard input.
std::vector<GivenUnit> read_given_units(const CommandLine& line, const CommonOptions& common,
                                        const std::vector<std::string>& inputs);

}  // namespace lyndon::tools
