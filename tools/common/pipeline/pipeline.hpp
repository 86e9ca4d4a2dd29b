// The `main` of a tool that turns records into results. lib/README.md follows a record through it.
#pragma once

#include <memory>

#include "tools/common/pipeline/processor.hpp"

namespace lyndon::tools {

// What a tool's `main` hands to run_filter.
struct Filter {
  const char* name;
  Help help;
  void (*declare_options)(CommandLine& line);  // the tool's own, not the CommonOptions
  std::unique_ptr<Processor> (*make_processor)(const CommandLine& line,
                                               const CommonOptions& common);
};

// Runs `processor` on all the input, and commits the output.
void run_pipeline(const CommonOptions& common, Processor& processor);

// Parses the command line, runs the tool on all its input, and returns the exit status.
int run_filter(const Filter& filter, int argc, char** argv);

}  // namespace lyndon::tools
