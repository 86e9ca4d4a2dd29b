// The options of every tool, and those that a tool shares with lyndon-verify.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "lyndon/lyndon.hpp"
#include "tools/common/options/command_line.hpp"
#include "tools/common/options/readings.hpp"
#include "tools/io/input/reader.hpp"

namespace lyndon::tools {

// The one of them that lyndon-gen has too.
void declare_output_option(CommandLine& line);

struct CommonOptions {
  static void declare(CommandLine& line);
  explicit CommonOptions(const CommandLine& line);

  std::vector<std::string> files;  // "-" if none was named
  io::Kind input;
  std::optional<std::string> output;
  bool with_filename;
  unsigned threads;
  io::SpillOptions spill;
  ByReading<Order> order;
  std::optional<bool> fold;      // --ignore-case or --keep-case; unset if neither was given
  std::optional<bool> progress;  // --progress or --no-progress; unset if neither was given
};

// The total size of the inputs in bytes; 0 if any of them is not a regular file.
std::uint64_t total_size(const std::vector<std::string>& inputs);

// Throws a Fault if the output is the same file as one of `inputs`.
void refuse_output_among(const CommonOptions& options, const std::vector<std::string>& inputs);

inline constexpr auto kValues = std::to_array<Choice<Values>>({
    {io::kValueNames[0], Values::length},
    {io::kValueNames[1], Values::end},
    {io::kValueNames[2], Values::nss},
    {io::kValueNames[3], Values::pss},
    {io::kValueNames[4], Values::inverse},
    {io::kValueNames[5], Values::sa},
    {io::kValueNames[6], Values::isa},
});

// Refuses an algorithm that cannot give these values.
void check_algorithm(const AlgorithmInfo& algorithm, Values values);

// The options of lyndon-factor that lyndon-verify takes too.
void declare_factor_options(CommandLine& line);
ByReading<FactorOptions> read_factor_options(const CommandLine& line, const CommonOptions& common);

}  // namespace lyndon::tools
