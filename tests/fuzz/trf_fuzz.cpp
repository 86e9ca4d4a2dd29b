// Any command line of lyndon-trf is refused with a UsageError, or else gives a search that
// lyndon-runs accepts and files in the current folder.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <vector>

#include "tools/common/options/repeat_options.hpp"
#include "tools/trf/arguments.hpp"

using namespace lyndon::tools;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  // Half the inputs start with good numbers, so that they reach the options.
  std::string bytes = size % 2 == 0 ? "lyndon-trf " : "lyndon-trf a/b.fa 2 7 7 80 10 50 500 ";
  bytes.append(data, data + size);
  std::replace(bytes.begin(), bytes.end(), ' ', '\0');
  std::vector<const char*> words;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (i == 0 || bytes[i - 1] == '\0') words.push_back(&bytes[i]);
  }

  // These print, and then close standard output, which a process can do only once.
  for (const std::string_view word : words) {
    for (const char* prints : {"--help", "--version", "-u", "-U", "-v", "-V"}) {
      if (word == prints) return 0;
    }
  }

  std::optional<TrfArguments> arguments;
  try {
    arguments = TrfArguments::parse(static_cast<int>(words.size()), words.data());
  } catch (const UsageError&) {
    return 0;
  }
  if (!arguments) return 0;
  if (!arguments->writes_dat && !arguments->writes_ngs && !arguments->writes_mask) std::abort();
  if (arguments->output_name(".dat").find('/') != std::string::npos) std::abort();
  const CommandLine line = arguments->for_runs();
  const CommonOptions common(line);
  read_repeat_options(line, common, arguments->scoring());
  return 0;
}
