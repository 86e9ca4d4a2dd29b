// The command line of Tandem Repeats Finder (TRF).
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "lyndon/repeats.hpp"
#include "tools/common/options/command_line.hpp"

namespace lyndon::tools {

struct TrfArguments {
  // Returns nothing if it has answered --help or --version. Throws UsageError.
  static std::optional<TrfArguments> parse(int argc, const char* const* argv);

  // The same search and output, as options of lyndon-runs.
  [[nodiscard]] CommandLine for_runs() const;

  // The scores, which that command line lacks: it cannot forbid an edit.
  [[nodiscard]] Scoring scoring() const;

  // The seven numbers, with `separator` between them.
  [[nodiscard]] std::string parameters(char separator) const;

  // The name of an output file, in the current folder.
  [[nodiscard]] std::string output_name(std::string_view suffix) const;

  std::string file;
  std::size_t match = 0;
  std::size_t mismatch = 0;
  std::size_t gap = 0;
  std::size_t pm = 0;
  std::size_t pi = 0;
  std::size_t min_score = 0;
  std::size_t max_period = 0;
  std::size_t threads = 1;
  bool writes_dat = false;
  bool writes_ngs = false;
  bool writes_mask = false;
  bool expects_pages = true;  // TRF would write web pages too
};

}  // namespace lyndon::tools
